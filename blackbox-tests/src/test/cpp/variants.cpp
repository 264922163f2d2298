// The variant types that have a table of members. The arguments are a mode, a stream version, and
// optionally "little-single".
//   write   writes a QVariantMap of samples
//   check   reads such a map, and prints the keys that differ from the samples
//   show    reads a QVariantMap, and prints what Qt's getters say about each value
//   ini     with a file for the version: prints "same" if it holds the samples, else writes them
#include <QBitArray>
#include <QDataStream>
#include <QFile>
#include <QFont>
#include <QGuiApplication>
#include <QIcon>
#include <QKeySequence>
#include <QLocale>
#include <QMatrix4x4>
#include <QPen>
#include <QRegularExpression>
#include <QSettings>
#include <QSizePolicy>
#include <QVector2D>
#include <cstdio>

static int version = 7;
static bool littleSingle;

static void configure(QDataStream &stream) {
  stream.setVersion(version);
  if (littleSingle) {
    stream.setByteOrder(QDataStream::LittleEndian);
    stream.setFloatingPointPrecision(QDataStream::SinglePrecision);
  }
}

template <class T> static QByteArray bytesOf(const T &value) {
  QByteArray bytes;
  QDataStream out(&bytes, QIODevice::WriteOnly);
  configure(out);
  out << value;
  return bytes;
}

template <class T> static T parse(const QByteArray &bytes) {
  QDataStream in(bytes);
  configure(in);
  T value;
  in >> value;
  if (in.status() != QDataStream::Ok || !in.atEnd()) qFatal("Qt cannot read the stream");
  return value;
}

static QBrush withStops(QGradient gradient) {
  gradient.setColorAt(0, Qt::red);
  gradient.setColorAt(0.75, QColor::fromCmyk(10, 20, 30, 40));
  gradient.setSpread(QGradient::ReflectSpread);
  QBrush brush(gradient);
  brush.setTransform(QTransform::fromScale(2, 3));
  return brush;
}

static QVariantMap samples() {
  QBitArray bits(10);
  bits.setBit(0);
  bits.setBit(9);
  QFont font("Serif", 11, QFont::Bold, true);
  font.setStrikeOut(true);
  font.setStretch(150);
  font.setWordSpacing(2);
  font.setCapitalization(QFont::SmallCaps);
  QSizePolicy policy(QSizePolicy::Expanding, QSizePolicy::Minimum, QSizePolicy::Slider);
  policy.setHorizontalStretch(3);
  policy.setVerticalStretch(200);
  policy.setHeightForWidth(true);
  QImage image(3, 2, QImage::Format_ARGB32);
  image.fill(QColor(1, 2, 3));
  QPixmap pixmap = QPixmap::fromImage(image);
  QPen pen(QColor::fromHsv(200, 100, 50), 2.5, Qt::DashLine, Qt::RoundCap, Qt::RoundJoin);
  pen.setDashPattern({1, 2.5});
  pen.setDashOffset(0.5);
  return {
      {"bits", bits},
      {"noBits", QBitArray()},
      {"line", QLine(1, 2, 3, -4)},
      {"lineF", QLineF(0.5, 2, 3, 4)},
      {"polygon", QPolygon(QRect(1, 2, 3, 4))},
      {"polygonF", QPolygonF(QRectF(0.5, 2, 3, 4))},
      {"locale", QLocale("de_CH")},
      {"expression", QRegularExpression("a+", QRegularExpression::CaseInsensitiveOption)},
      {"key", QKeySequence("Ctrl+S")},
      {"keys", QKeySequence("Ctrl+K, Ctrl+C")},
      {"policy", policy},
      {"font", font},
      {"plainFont", QFont()},
      {"transform", QTransform(1, 2, 3, 4, 5, 6, 7, 8, 9.5)},
      {"vector2", QVector2D(1, 0.1f)},
      {"vector3", QVector3D(1, 2, 3)},
      {"vector4", QVector4D(1, 2, 3, 4)},
      {"quaternion", QQuaternion(1, 2, 3, 4)},
      {"matrix", QMatrix4x4(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16)},
      {"pen", pen},
      {"plainPen", QPen()},
      {"brush", QBrush(QColor(1, 2, 3, 4), Qt::CrossPattern)},
      {"deepBrush", QBrush(QColor::fromRgba64(1, 2, 3))},
      {"invalidBrush", QBrush(QColor())},
      {"linear", withStops(QLinearGradient(1, 2, 3, 4))},
      {"radial", withStops(QRadialGradient(1, 2, 3, 1.5, 2.5))},
      {"conical", withStops(QConicalGradient(1, 2, 30))},
      {"texture", QBrush(image)},
      {"image", image},
      {"noImage", QImage()},
      {"pixmap", pixmap},
      {"icon", QIcon(pixmap)},
      {"noIcon", QIcon()},
#if QT_VERSION_MAJOR == 5
      {"nullLine", QVariant(QVariant::Line)},
#else
      {"nullLine", QVariant(QMetaType(QMetaType::QLine))},
#endif
  };
}

static QString show(const QVariant &value) {
  QString name = value.typeName();
  if (name == "QFont") {
    QFont f = value.value<QFont>();
    return QString("%1 %2 bold=%3 italic=%4 kerning=%5")
        .arg(f.family()).arg(f.pointSize()).arg(f.bold()).arg(f.italic()).arg(f.kerning());
  } else if (name == "QPen") {
    QPen p = value.value<QPen>();
    return QString("%1 %2 %3").arg(p.color().name()).arg(p.widthF()).arg(int(p.style()));
  } else if (name == "QIcon") {
    QImage image = value.value<QIcon>().pixmap(22).toImage();
    return QString("%1 %2").arg(image.width()).arg(image.pixelColor(0, 0).name());
  }
  return name + " " + value.toString();
}

int main(int argc, char **argv) {
  qputenv("QT_QPA_PLATFORM", "offscreen");
  QGuiApplication application(argc, argv);
  QByteArray mode = argv[1];
  const QVariantMap all = samples();
  if (mode == "ini") {
    QSettings settings(argv[2], QSettings::IniFormat);
    bool fresh = settings.allKeys().isEmpty();
    for (const QString &key : all.keys()) {
      if (fresh) {
        settings.setValue(key, all[key]);
      } else if (key.startsWith("key")) {  // QSettings writes a key sequence as text.
        if (settings.value(key).toString() != all[key].toString()) qFatal("keys differ");
      } else if (bytesOf(settings.value(key)) != bytesOf(parse<QVariant>(bytesOf(all[key])))) {
        qFatal("%s differs", qPrintable(key));
      }
    }
    fputs(fresh ? "written" : "same", stdout);
    return 0;
  }
  version = atoi(argv[2]);
  littleSingle = argc > 3;
  if (mode == "write") {
    QByteArray bytes = bytesOf(all);
    fwrite(bytes.constData(), 1, bytes.size(), stdout);
    return 0;
  }
  QFile input;
  input.open(stdin, QIODevice::ReadOnly);
  const QVariantMap read = parse<QVariantMap>(input.readAll());
  if (mode == "show") {
    for (const QVariant &value : read) puts(qPrintable(show(value)));
    return 0;
  }
  for (const QString &key : read.keys()) {
    if (bytesOf(read[key]) != bytesOf(parse<QVariant>(bytesOf(all[key])))) puts(qPrintable(key));
  }
  return 0;
}
