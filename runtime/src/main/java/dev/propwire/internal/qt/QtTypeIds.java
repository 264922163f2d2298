package dev.propwire.internal.qt;

import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.stream.QtLayout;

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

  private static final String UNMAPPED =
      " 13=QBitArray 18=QLocale 23=QLine 24=QLineF 27=QRegExp 29=QEasingCurve 31=void* 39=QObject* 41=QVariant 42=QModelIndex 44=QRegularExpression 52=QCborSimpleType 54=QCborArray 55=QCborMap 56=char16_t 57=char32_t 58=QVariantPair 63=qfloat16"
          + " 4096=QFont 4097=QPixmap 4098=QBrush 4100=QPalette 4101=QIcon 4102=QImage 4103=QPolygon 4104=QRegion 4105=QBitmap 4106=QCursor 4107=QKeySequence 4108=QPen 4109=QTextLength 4110=QTextFormat 4111=QMatrix 4112=QTransform 4113=QMatrix4x4 4114=QVector2D 4116=QVector4D 4117=QQuaternion 4118=QPolygonF 4119=QColorSpace 8192=QSizePolicy ";

  private QtTypeIds() {}

  public static int toStream(int id, int version) {
    if (version >= QtLayout.QT_6_0) {
      return id;
    }
    boolean qt4 = version < QtLayout.QT_5_0;
    if (id == QtTypes.USER) {
      return qt4 ? QT_4_USER : QT_5_USER;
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
    int at = UNMAPPED.indexOf(" " + id + "=");
    if (at < 0) {
      return new Failure(
          "holds a QVariant with the type id "
              + Integer.toUnsignedString(id)
              + ", which is unknown at stream version "
              + version
              + "; check the version and the byte order");
    }
    return new Failure(
        "holds a "
            + UNMAPPED.substring(UNMAPPED.indexOf('=', at) + 1, UNMAPPED.indexOf(' ', at + 1))
            + ", a type that variants do not map");
  }
}
