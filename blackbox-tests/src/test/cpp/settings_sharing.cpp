// Uses a settings file beside a Java program. The arguments are a command and a file.
#include <QLockFile>
#include <QSettings>
#include <QThread>
#include <cstdlib>
#include <cstdio>

static void print(const QString &line) { std::puts(line.toUtf8().constData()); }

int main(int argc, char **argv) {
  const QString command = argv[1], file = QString::fromLocal8Bit(argv[2]);
  if (command == "user") {
    print(QSettings(QSettings::IniFormat, QSettings::UserScope, file, argv[3]).fileName());
  } else if (command == "try") {
    print(QLockFile(file + ".lock").tryLock(200) ? "taken" : "busy");
  } else if (command == "die") {
    QLockFile lock(file + ".lock");
    if (!lock.lock()) return 1;
    std::_Exit(0);  // No destructor runs, as after a kill.
  } else if (command == "write") {
    for (int i = 0; i < 200; i++) {
      QSettings s(file, QSettings::IniFormat);
      s.setValue(QString("qt/key%1").arg(i), i);
      s.sync();
      if (s.status() != QSettings::NoError) return 1;
      QThread::msleep(2);
    }
  } else {
    QSettings s(file, QSettings::IniFormat);
    for (int i = 3; i < argc; i++) print(s.value(argv[i], "absent").toString());
  }
}
