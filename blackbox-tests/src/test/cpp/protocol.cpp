// Writes the message of ProtocolTest at the stream version and revision in its arguments.
#include <QBitArray>
#include <QDataStream>
#include <QFile>
#include <cstdio>
#include <cstdlib>

int main(int argc, char **argv) {
  QFile file;
  if (argc != 3 || !file.open(stdout, QIODevice::WriteOnly)) return 2;
  QDataStream out(&file);
  out.setVersion(std::atoi(argv[1]));

  out << quint32(0xCAFEF00D) << quint16(40000);
  out << "caf\xc3\xa9" << "" << static_cast<const char *>(nullptr);
  const char call[6] = "K1A";
  out.writeRawData(call, sizeof call);
  QBitArray bits(10);
  bits.setBit(0);
  bits.setBit(9);
  out << bits << QBitArray();
  out << quint8(2) << quint16(1) << quint16(65535);
  out << qint32(7) << qint32(8);
  out << quint16(3);
  out.writeRawData("\1\2\3", 3);
  out << quint8(1) << QString("k") << true;
  if (std::atoi(argv[2]) >= 2) out << QString("late");
  return out.status() == QDataStream::Ok ? 0 : 1;
}
