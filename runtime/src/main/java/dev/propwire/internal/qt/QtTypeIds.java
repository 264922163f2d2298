package dev.propwire.internal.qt;

import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.stream.QtLayout;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Translates the type ids of QVariant between Qt 6, whose ids variants remember, and older stream
 * versions.
 */
public final class QtTypeIds {
  private static final int QT_4_USER = 127;
  private static final int QT_5_USER = 1024;
  private static final int QT_5_FIRST_GUI = 64;
  private static final int QT_5_LAST_GUI = 87;
  private static final int QT_5_SIZE_POLICY = 121;
  private static final int GUI_SHIFT = 4032;
  private static final int SIZE_POLICY = 8192;

  /** Qt 4 has QSizePolicy here, which pushes the later GUI types up by one. */
  private static final int QT_4_SIZE_POLICY = 75;

  /** Qt 4 numbers the types from 31 to 55 this much higher. */
  private static final int QT_4_SHIFT = 97;

  /** The types that have a kind of variant or a value type, and other names for some of them. */
  private static final String BASIC =
      """
      1=bool 2=int 3=uint 4=qlonglong 5=qulonglong 6=double 7=QChar 8=QVariantMap 9=QVariantList \
      10=QString 11=QStringList 12=QByteArray 14=QDate 15=QTime 16=QDateTime 17=QUrl 19=QRect \
      20=QRectF 21=QSize 22=QSizeF 25=QPoint 26=QPointF 28=QVariantHash 30=QUuid 32=long 33=short \
      34=char 35=ulong 36=ushort 37=uchar 38=float 40=qint8 45=QJsonValue 46=QJsonObject \
      47=QJsonArray 48=QJsonDocument 49=QByteArrayList 53=QCborValue 4099=QColor 4115=QVector3D \
      2=qint32 3=quint32 4=qint64 5=quint64 6=qreal 33=qint16 36=quint16 37=quint8\
      """;

  /** The types that come from a table of members or from a registry, if at all. */
  private static final String OTHERS =
      """
      13=QBitArray 18=QLocale 23=QLine 24=QLineF 27=QRegExp 29=QEasingCurve 31=void* 39=QObject* \
      41=QVariant 42=QModelIndex 44=QRegularExpression 52=QCborSimpleType 54=QCborArray \
      55=QCborMap 56=char16_t 57=char32_t 58=QVariantPair 63=qfloat16 4096=QFont 4097=QPixmap \
      4098=QBrush 4100=QPalette 4101=QIcon 4102=QImage 4103=QPolygon 4104=QRegion 4105=QBitmap \
      4106=QCursor 4107=QKeySequence 4108=QPen 4109=QTextLength 4110=QTextFormat 4111=QMatrix \
      4112=QTransform 4113=QMatrix4x4 4114=QVector2D 4116=QVector4D 4117=QQuaternion \
      4118=QPolygonF 4119=QColorSpace 8192=QSizePolicy\
      """;

  private static final int REG_EXP = 27;
  private static final int MATRIX = 4111;
  private static final int POLYGON_F = 4118;
  private static final Map<String, Integer> IDS = new HashMap<>();
  private static final Map<Integer, String> OTHER_NAMES = new HashMap<>();

  static {
    for (String table : new String[] {BASIC, OTHERS}) {
      for (String entry : table.split(" ", 0)) {
        String[] halves = entry.split("=", 0);
        IDS.put(halves[1], Integer.valueOf(halves[0]));
        if (table.equals(OTHERS)) {
          OTHER_NAMES.put(Integer.valueOf(halves[0]), halves[1]);
        }
      }
    }
  }

  private QtTypeIds() {}

  /** Returns the id of a built-in type, or 0. */
  public static int idOf(String name) {
    return IDS.getOrDefault(name, 0);
  }

  /** Returns the name of a built-in type that has no kind of variant or value type, or null. */
  public static @Nullable String otherName(int id) {
    return OTHER_NAMES.get(id);
  }

  /** Returns whether a built-in type has no id at this version, and so goes as a user type. */
  public static boolean goesByName(int id, int version) {
    return version < QtLayout.QT_5_0
        ? id == QtTypes.UUID || id == POLYGON_F
        : version >= QtLayout.QT_6_0 && (id == REG_EXP || id == MATRIX);
  }

  public static int toStream(int id, int version) {
    if (version >= QtLayout.QT_6_0) {
      return id;
    }
    boolean qt4 = version < QtLayout.QT_5_0;
    if (id == QtTypes.USER) {
      return qt4 ? QT_4_USER : QT_5_USER;
    } else if (id == SIZE_POLICY) {
      return qt4 ? QT_4_SIZE_POLICY : QT_5_SIZE_POLICY;
    } else if (id > GUI_SHIFT) {
      return id - GUI_SHIFT + (qt4 && id - GUI_SHIFT >= QT_4_SIZE_POLICY ? 1 : 0);
    }
    return qt4 && id > QtTypes.UUID ? id + QT_4_SHIFT : id;
  }

  public static int fromStream(int id, int version) {
    if (version >= QtLayout.QT_6_0) {
      return id;
    }
    boolean qt4 = version < QtLayout.QT_5_0;
    if (id == (qt4 ? QT_4_USER : QT_5_USER)) {
      return QtTypes.USER;
    } else if (id == (qt4 ? QT_4_SIZE_POLICY : QT_5_SIZE_POLICY)) {
      return SIZE_POLICY;
    } else if (id >= QT_5_FIRST_GUI && id <= QT_5_LAST_GUI) {
      return id + GUI_SHIFT - (qt4 && id > QT_4_SIZE_POLICY ? 1 : 0);
    }
    return qt4 && id > QT_4_USER ? id - QT_4_SHIFT : id;
  }

  /** Returns the failure for a type that no variant can hold. */
  public static Failure unmapped(int id, int version) {
    String name = otherName(id);
    if (name == null) {
      return new Failure(
          "holds a QVariant with the type id "
              + Integer.toUnsignedString(id)
              + ", which is unknown at stream version "
              + version
              + "; check the version and the byte order");
    }
    return new Failure(
        "holds a "
            + name
            + ", a type that variants do not map. Supply it with TypeRegistry.with(name, serializer)");
  }
}
