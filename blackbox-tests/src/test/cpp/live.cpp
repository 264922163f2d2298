// The Qt side of LiveQtTest. Reads what Java wrote from standard input, asserts each value, and
// writes a changed one to standard output.
//
//   live CONTENT cbor
//   live CONTENT VERSION [little-single]
//
// CONTENT is basics, everything or variants. Each line of those functions gives a property's name,
// the value that Java must have sent, and the value that goes back.
#include <QBuffer>
#include <QCborArray>
#include <QCborMap>
#include <QColor>
#include <QDataStream>
#include <QDateTime>
#include <QFile>
#include <QRect>
#include <QSet>
#include <QTimeZone>
#include <QUrl>
#include <QUuid>
#include <QVariant>
#include <QVector3D>
#include <cstdio>
#include <limits>
#include <optional>

struct Pet {
  QString name;
  qint32 legs = 0;
};
Q_DECLARE_METATYPE(Pet)
QDataStream &operator<<(QDataStream &s, const Pet &p) { return s << p.name << p.legs; }
QDataStream &operator>>(QDataStream &s, Pet &p) { return s >> p.name >> p.legs; }

// A Circle has a radius; a Label has a text.
struct Shape {
  QString type;
  double radius = 0;
  QString text;
};
QDataStream &operator<<(QDataStream &s, const Shape &v) {
  s << v.type;
  return v.type == "Circle" ? s << v.radius : s << v.text;
}
QDataStream &operator>>(QDataStream &s, Shape &v) {
  s >> v.type;
  return v.type == "Circle" ? s >> v.radius : s >> v.text;
}

template <class T> QDataStream &operator<<(QDataStream &s, const std::optional<T> &v) {
  s << v.has_value();
  return v ? s << *v : s;
}
template <class T> QDataStream &operator>>(QDataStream &s, std::optional<T> &v) {
  bool present = false;
  s >> present;
  return present ? s >> v.emplace() : s;
}

enum class Mode : qint32 { Idle = 0, Sending = 40 };
enum class SmallMode : quint8 { Idle = 0, Sending = 40 };

// What each type is in CBOR.
const QCborValue null(nullptr);
template <class T> QCborValue cbor(const T &v) {
  if constexpr (std::is_enum_v<T>) return v == T::Idle ? "IDLE" : "SENDING";
  else if constexpr (std::is_integral_v<T> && !std::is_same_v<T, bool>) return qint64(v);
  else return QCborValue(v);
}
template <class T> QCborValue orNull(const T &v, const QCborValue &c) { return v.isNull() ? null : c; }
QCborValue cbor(QChar v) { return QString(v); }
QCborValue cbor(const QString &v) { return orNull(v, v); }
QCborValue cbor(const QByteArray &v) { return orNull(v, v); }
QCborValue cbor(const QDate &v) { return orNull(v, v.toString(Qt::ISODate)); }
QCborValue cbor(const QTime &v) { return orNull(v, v.toString(Qt::ISODateWithMs)); }
QCborValue cbor(const QDateTime &v) {
  if (v.timeSpec() != Qt::TimeZone) return orNull(v, QCborValue(v));
  return v.toString(Qt::ISODateWithMs) + "[" + v.timeZone().id() + "]";
}
QCborValue cbor(const QUrl &v) { return v.isEmpty() ? null : QCborValue(v); }
QCborValue cbor(const QTimeZone &v) { return QString(v.id()); }
QCborValue cbor(const QColor &v) {
  return v.isValid() ? v.name(v.alpha() == 255 ? QColor::HexRgb : QColor::HexArgb) : null;
}
QString pair(double a, const char *between, double b) {
  return QString::number(a) + between + QString::number(b);
}
QCborValue cbor(const QPointF &v) { return pair(v.x(), ",", v.y()); }
QCborValue cbor(const QPoint &v) { return cbor(QPointF(v)); }
QCborValue cbor(const QSizeF &v) { return pair(v.width(), "x", v.height()); }
QCborValue cbor(const QSize &v) { return cbor(QSizeF(v)); }
QCborValue cbor(const QRectF &v) { return pair(v.x(), ",", v.y()) + "," + pair(v.width(), "x", v.height()); }
QCborValue cbor(const QRect &v) { return cbor(QRectF(v)); }
QCborValue cbor(const QVector3D &v) { return pair(v.x(), ",", v.y()) + "," + QString::number(v.z()); }
QCborValue cbor(const QVariant &v) { return QCborValue::fromVariant(v); }
QCborValue cbor(const Pet &v) { return QCborMap{{"name", v.name}, {"legs", v.legs}}; }
QCborValue cbor(const Shape &v) {
  return v.type == "Circle" ? QCborMap{{"type", v.type}, {"radius", v.radius}}
                            : QCborMap{{"type", v.type}, {"text", v.text}};
}
template <class T> QCborValue cbor(const std::optional<T> &v) { return v ? cbor(*v) : null; }
template <class T> QCborValue cbor(const QList<T> &items) {
  QCborArray array;
  for (const T &item : items) array.append(cbor(item));
  return array;
}
template <class T> QCborValue cbor(const QSet<T> &set) {
  QList<T> items = set.values();
  std::sort(items.begin(), items.end());
  return cbor(items);
}
template <class K, class V> QCborValue cbor(const QMap<K, V> &entries) {
  QCborMap map;
  for (auto i = entries.begin(); i != entries.end(); ++i) map[QVariant(i.key()).toString()] = cbor(i.value());
  return map;
}

// Stricter than ==, which overlooks null against empty, the kind of a date-time, and the type in a
// variant.
template <class T> QByteArray describe(const T &v) {
  QByteArray bytes;
  QDataStream stream(&bytes, QIODevice::WriteOnly);
  stream << v;
  return bytes.toHex();
}
template <class T> QByteArray describe(const QSet<T> &v) { return cbor(v).toCbor().toHex(); }
QByteArray describe(const QTimeZone &v) { return v.id(); }

int failures = 0;

void expect(const char *name, const QByteArray &wanted, const QByteArray &found) {
  if (wanted == found) return;
  std::fprintf(stderr, "%s: expected %s, found %s\n", name, wanted.constData(), found.constData());
  failures++;
}

struct Exchange {
  bool isCbor = false;
  QDataStream in, out;
  QCborMap received, reply;

  template <class T> void streamed(const char *name, const T &wanted, const T &changed) {
    T found{};
    in >> found;
    expect(name, describe(wanted), describe(found));
    out << changed;
  }

  void keyed(const char *name, const QCborValue &wanted, const QCborValue &changed) {
    expect(name, wanted.toDiagnosticNotation().toUtf8(),
           received.take(QString(name)).toDiagnosticNotation().toUtf8());
    reply[QString(name)] = changed;
  }

  template <class T> void field(const char *name, const T &wanted, const T &changed) {
    isCbor ? keyed(name, cbor(wanted), cbor(changed)) : streamed(name, wanted, changed);
  }

  void text(const char *name, const QString &wanted, const QString &changed) { field(name, wanted, changed); }
};

const QDate leapDay(2024, 2, 29), moonDay(1969, 7, 20);
const QTime morning(8, 5, 0, 123), night(23, 59, 59, 999);
const QUuid firstId("{00112233-4455-6677-8899-aabbccddeeff}"), secondId("{ffeeddcc-bbaa-9988-7766-554433221100}");

void basics(Exchange &x) {
  x.field("flag", true, false);
  x.field<qint8>("int8", -128, 127);
  x.field<qint16>("int16", -12345, 12346);
  x.field<qint32>("int32", -123456789, 2147483647);
  x.field<qint64>("int64", std::numeric_limits<qint64>::min(), 9007199254740993);
  x.field("letter", QChar(0xe9), QChar(0x20ac));
  x.field("single", 1.5f, -0.25f);
  x.field("wide", 3.0, -1024.125);
  x.field<qint32>("boxed", 7, -8);
  x.field<quint8>("asUint8", 255, 128);
  x.field<quint16>("asUint16", 65535, 32768);
  x.field<quint32>("asUint32", 4294967295u, 2147483648u);
  x.field<quint64>("asUint64", 9223372036854775807u, 1);
  x.field<qint8>("asInt8", -1, -128);
  x.field<qint16>("asInt16", -2, -32768);
  x.field<qint32>("asInt32", -3, -2147483647);
  x.field<qint64>("asInt64", -4, 5);
  if (x.isCbor) x.text("asUtf8", "Grüße", "€");
  else x.streamed<QByteArray>("asUtf8", "Grüße", "€");
  x.field<QList<quint16>>("asUint16List", {1, 65535}, {40000});
  x.field("mode", Mode::Sending, Mode::Idle);
  x.field("smallMode", SmallMode::Idle, SmallMode::Sending);
  x.text("text", "Zoë 😀", "日本語 🎈");
  x.text("nullText", QString(), "");
  x.text("emptyText", "", QString());
  x.field("bytes", QByteArray("\0\1\xff", 3), QByteArray(""));
  x.field("nullBytes", QByteArray(), QByteArray("\x80"));
  x.field<std::optional<QString>>("present", "here", std::nullopt);
  x.field<std::optional<Pet>>("absent", std::nullopt, Pet{"Tweety", 2});
  x.field<std::optional<qint32>>("optionalInt", 1, std::nullopt);
  x.field<std::optional<qint64>>("optionalLong", std::nullopt, 2);
  x.field<std::optional<double>>("optionalDouble", 0.5, 4.0);
  x.field<QList<qint32>>("ints", {1, -2}, {});
  x.field<QList<qint64>>("longs", {}, {1LL << 40});
  x.field<QList<double>>("doubles", {0.5}, {1.0, -2.5});
  x.field<QList<QString>>("names", {"a", QString(), ""}, {QString(), "b"});
  x.field<QSet<qint32>>("set", {1, 2, 3}, {4, 5});
  x.field<QMap<QString, qint32>>("map", {{"a", 1}, {"b", 2}}, {{"c", 3}, {"d", 4}});
  x.field<QMap<qint32, QList<Pet>>>("owners", {{1, {{"Rex", 4}}}}, {{2, {}}, {3, {{"Nemo", 0}}}});
  x.field("pet", Pet{"Rex", 4}, Pet{"Polly", 2});
  x.field<QList<Shape>>("shapes", {{"Circle", 2.5, {}}, {"Label", 0, "hi"}},
                        {{"Label", 0, "bye"}, {"Circle", 5, {}}});
  x.field("date", leapDay, QDate());
  x.field("nullDate", QDate(), moonDay);
  x.field("time", morning, QTime());
  x.field("nullTime", QTime(), night);
  x.field("instant", QDateTime(leapDay, morning, Qt::UTC), QDateTime(moonDay, night, Qt::UTC));
  x.field("local", QDateTime(leapDay, morning), QDateTime(leapDay.addDays(150), night));
  x.field("nullInstant", QDateTime(), QDateTime(leapDay, night, Qt::UTC));
  x.field("legacyDate", QDateTime(leapDay, morning, Qt::UTC), QDateTime());
  x.field("url", QUrl("https://example.org/a%20b?q=1"), QUrl("https://example.org/c d#top"));
  x.field("nullUrl", QUrl(), QUrl("mailto:ada@example.org"));
  x.field("uuid", firstId, secondId);
  x.field("point", QPoint(1, -2), QPoint(-3, 4));
  x.field("pointF", QPointF(1.5, -2.5), QPointF(0.25, 4));
  x.field("size", QSize(640, 480), QSize(-1, -1));
  x.field("sizeF", QSizeF(1.5, 2.5), QSizeF(3, 0.75));
  x.field("rect", QRect(10, 20, 30, 40), QRect(-5, -6, 0, 8));
  x.field("rectF", QRectF(0.5, 1.5, 2.5, 3.5), QRectF(-1, -2, 3.25, 4));
  x.field("color", QColor(255, 128, 1, 64), QColor(1, 2, 3));
  x.field("nullColor", QColor(), QColor(4, 5, 6, 7));
  x.field("vector", QVector3D(0.5, 1.5, -2.5), QVector3D(3, 4, 5.25));
  x.field<QVariant>("variant", QVariantMap{{"a", QVariantList{1, 2.0, "x", true}}, {"b", firstId}},
                    QVariantList{QVariantMap{{"c", 3.0}}, QByteArray("y"), QUrl("https://example.org/")});
  if (x.isCbor) {
    x.keyed("bigInteger", {QCborKnownTags::PositiveBignum, QByteArray::fromHex("010000000000000000")},
            {QCborKnownTags::NegativeBignum, QByteArray::fromHex("010000000000000000")});
    x.keyed("bigDecimal", {QCborKnownTags::Decimal, QCborArray{-2, 1250}},
            {QCborKnownTags::Decimal, QCborArray{-3, -1}});
  } else {
    x.text("bigInteger", "18446744073709551616", "-18446744073709551617");
    x.text("bigDecimal", "12.50", "-0.001");
  }
  x.text("duration", "PT1H30M", "PT0.5S");
  x.text("period", "P1Y2M3D", "P7D");
  x.text("year", "2024", "1969");
  x.text("yearMonth", "2024-02", "1969-07");
  x.text("monthDay", "--02-29", "--07-20");
  x.text("offsetTime", "08:05:01+02:00", "23:59:59Z");
  x.text("locale", "de-CH", "pt-BR");
  x.text("path", "notes.txt", "other.txt");
}

// Adds what streams hold from version 15 on.
void everything(Exchange &x) {
  basics(x);
  const QTimeZone berlin("Europe/Berlin"), tokyo("Asia/Tokyo");
  x.field("offset", QDateTime(leapDay, morning, Qt::OffsetFromUTC, 19800),
          QDateTime(moonDay, night, Qt::OffsetFromUTC, -14400));
  x.field("zoned", QDateTime(leapDay, morning, berlin), QDateTime(leapDay, night, tokyo));
  x.field("zone", berlin, tokyo);
  x.field("fixedZone", QTimeZone(19800), QTimeZone(-12600));
}

// A QVariantList of the types that only a stream keeps apart.
void variants(Exchange &x) {
  const QList<QPair<QVariant, QVariant>> items{
      {QVariant(), false},
      {true, QVariant()},
      {1, 4294967295u},
      {2LL, -3},
      {1.5f, 2.5},
      {3.0, 0.25f},
      {QVariant::fromValue<short>(-4), 5LL},
      {QChar('c'), QChar('d')},
      {"text", QStringList{"a", "b"}},
      {QByteArray("x"), QVariantHash{{"k", 1}}},
      {leapDay, moonDay},
      {morning, night},
      {QDateTime(leapDay, morning, Qt::UTC), QDateTime(leapDay, night)},
      {QUrl("https://example.org/a"), QUrl("https://example.org/b")},
      {firstId, secondId},
      {QPoint(1, 2), QPointF(1.5, 2)},
      {QPointF(0.5, 1), QPoint(3, 4)},
      {QSize(1, 2), QSizeF(1.5, 2)},
      {QSizeF(0.5, 1), QSize(3, 4)},
      {QRect(1, 2, 3, 4), QRectF(0.5, 1, 2, 3)},
      {QRectF(1.5, 2, 3, 4), QRect(5, 6, 7, 8)},
      {QColor(1, 2, 3, 4), QVector3D(4, 5, 6)},
      {QVector3D(1, 2, 3), QColor(5, 6, 7, 8)},
      {QVariantMap{{"pet", QVariant::fromValue(Pet{"Rex", 4})}}, QVariant::fromValue(Pet{"Polly", 2})}};
  x.streamed<quint32>("type", QMetaType::QVariantList, QMetaType::QVariantList);
  x.streamed("null flag", false, false);
  x.streamed<quint32>("count", items.size(), items.size());
  for (int i = 0; i < items.size(); i++) {
    x.streamed(QByteArray::number(i).constData(), items[i].first, items[i].second);
  }
}

int main(int argc, char **argv) {
  if (argc < 3) {
    std::fputs("Usage: live CONTENT (cbor | VERSION [little-single])\n", stderr);
    return 2;
  }
  qRegisterMetaType<Pet>();
#if QT_VERSION_MAJOR == 5
  qRegisterMetaTypeStreamOperators<Pet>();
#endif
  const QByteArray content = argv[1], format = argv[2];
  QFile input, output;
  if (!input.open(stdin, QIODevice::ReadOnly) || !output.open(stdout, QIODevice::WriteOnly)) return 2;
  QBuffer received;
  received.setData(input.readAll());
  received.open(QIODevice::ReadOnly);

  Exchange x;
  x.isCbor = format == "cbor";
  if (x.isCbor) {
    QCborParserError error;
    x.received = QCborValue::fromCbor(received.data(), &error).toMap();
    expect("CBOR error", "", error.errorString().toUtf8());
  } else {
    x.in.setDevice(&received);
    x.out.setDevice(&output);
    for (QDataStream *stream : {&x.in, &x.out}) {
      stream->setVersion(format.toInt());
      if (argc > 3) {
        stream->setByteOrder(QDataStream::LittleEndian);
        stream->setFloatingPointPrecision(QDataStream::SinglePrecision);
      }
    }
  }

  (content == "basics" ? basics : content == "variants" ? variants : everything)(x);

  if (x.isCbor) {
    expect("keys left over", "0", QByteArray::number(x.received.size()));
    output.write(x.reply.toCborValue().toCbor());
  } else {
    expect("stream status", "0", QByteArray::number(int(x.in.status())));
    expect("bytes left over", "", received.readAll().toHex());
  }
  return failures == 0 ? 0 : 1;
}
