// Reads the settings file that SettingsVectorsTest wrote, asserts every value, and adds one.
#include <QColor>
#include <QDateTime>
#include <QRect>
#include <QSettings>
#include <QUrl>
#include <cstdio>
#include <cstdlib>
#include <limits>

#define CHECK(condition)                               \
  if (!(condition)) {                                  \
    std::fprintf(stderr, "failed: %s\n", #condition);  \
    std::exit(1);                                      \
  }

int main(int, char **argv) {
  QSettings s(QString::fromLocal8Bit(argv[1]), QSettings::IniFormat);
  const QDate day(2024, 2, 29);
  CHECK(s.status() == QSettings::NoError);
  CHECK(s.value("title").toString() == QString::fromUtf8(" Zoë1, \"日本\"; 😀=\n"));
  CHECK(s.value("on").toBool());
  CHECK(s.value("zoom").toDouble() == 1e-7);
  CHECK(s.value("big").toLongLong() == std::numeric_limits<qint64>::min());
  CHECK(s.value("recent").toStringList() == QStringList({"a,b", QString::fromUtf8("@é"), ""}));
  CHECK(s.value("one").toStringList() == QStringList("only"));
  CHECK(s.contains("none") && s.value("none").toStringList().isEmpty());
  CHECK(s.value("corner").toPoint() == QPoint(10, -20));
  CHECK(s.value("size").toSize() == QSize(640, 480));
  CHECK(s.value("area").toRect() == QRect(1, 2, 30, 40));
  CHECK(s.value("color").value<QColor>() == QColor(255, 128, 0, 64));
  CHECK(s.value("key").toByteArray() == QByteArray::fromHex("00012cff"));
  CHECK(s.value("day").toDate() == day);
  CHECK(s.value("seen").toDateTime() == QDateTime(day, QTime(8, 15, 30, 123), Qt::UTC));
  CHECK(s.value("seen").toDateTime().offsetFromUtc() == 19800);
  CHECK(s.value("url").toUrl() == QUrl("https://example.com/?a=1"));
  CHECK(s.value(QString::fromUtf8("general/größe %")).toString() == "x");
  CHECK(s.beginReadArray("servers") == 2);
  for (int i = 0; i < 2; i++) {
    s.setArrayIndex(i);
    CHECK(s.value("name").toString() == (i == 0 ? "a" : "b") && s.value("port").toInt() == i + 1);
  }
  s.endArray();
  std::printf("%d keys\n", int(s.allKeys().size()));

  s.setValue("reply/text", QString::fromUtf8("größer, 😀"));
  s.sync();
  CHECK(s.status() == QSettings::NoError);
}
