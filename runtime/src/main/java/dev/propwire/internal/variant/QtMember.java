package dev.propwire.internal.variant;

import dev.propwire.internal.Failure;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A member of a Qt type that variants hold as a map or a list, and the table of those types. */
final class QtMember {
  /**
   * Each line has a type and then its members in the order of the stream.
   *
   * <p>A member is {@code name:type}; one without a name is the whole value. A type is Qt's name,
   * another line, {@code png} or {@code bits}, and with {@code *} a counted list of that. Several
   * names share the bits of one integer, lowest first: each is a flag, or has the width after its
   * slash. Then may follow {@code =default}, the versions {@code @first-last}, and either the
   * {@code !allowed|values} or a condition {@code ?member=one|other}.
   */
  private static final String TABLE =
      """
      QBitArray :bits
      QLine p1:QPoint p2:QPoint
      QLineF p1:QPointF p2:QPointF
      QPolygon :QPoint*
      QPolygonF :QPointF*
      QLocale name:QString
      QRegularExpression pattern:QString options:uint
      QKeySequence :uint*
      QSizePolicy horizontalPolicy/4,verticalPolicy/4,heightForWidth,controlType/5,widthForHeight,\
      retainSizeWhenHidden,verticalStretch/8,horizontalStretch/8:uint
      QFont family:QString styleName:QString@16 pointSize:double=-1 pixelSize:int=-1 \
      styleHint:uchar=5 styleStrategy:uchar=1@7-15 styleStrategy:ushort=1@16 charSet:uchar@7-19 \
      legacyWeight:uchar=50@7-19 weight:ushort=400@20 \
      italic,underline,strikeOut,fixedPitch,kerning,rawMode,overline,oblique:uchar=16 \
      stretch:ushort@9 ignorePitch,absoluteLetterSpacing,otherFlags/6:uchar=1@10 \
      letterSpacing:int@11 wordSpacing:int@11 hintingPreference:uchar@16 capitalization:uchar@17 \
      fallbackFamilies:QString*@19-19 families:QString*@20 features:Feature*@21 \
      variableAxes:Axis*@22
      Feature tag:uint value:uint
      Axis tag:uint value:float
      QTransform m11:double=1 m12:double m13:double m21:double m22:double=1 m23:double \
      m31:double m32:double m33:double=1
      QVector2D x:float y:float
      QVector4D x:float y:float z:float w:float
      QQuaternion scalar:float=1 x:float y:float z:float
      QMatrix4x4 m11:float=1 m12:float m13:float m14:float m21:float m22:float=1 m23:float \
      m24:float m31:float m32:float m33:float=1 m34:float m41:float m42:float m43:float m44:float=1
      QPen style:uchar=81@7-8 style:ushort=81@9 cosmetic:bool@9 width:double=1 brush:QBrush \
      miterLimit:double=2 dashPattern:double* dashOffset:double@9 defaultWidth:bool@13
      QBrush style:uchar=1 color:QColor texture:png?style=24 gradient:Gradient?style=15|16|17 \
      transform:QTransform@9
      Gradient type:int!0|1|2 spread:int@9 coordinateMode:int@9 interpolationMode:int@11 \
      stops:Stop* start:QPointF?type=0 finalStop:QPointF?type=0 center:QPointF?type=1|2 \
      focalPoint:QPointF?type=1 radius:double?type=1 focalRadius:double@20?type=1 \
      angle:double?type=2
      Stop position:double color:QColor
      Channels spec:qint8 alpha:ushort c1:ushort c2:ushort c3:ushort c4:ushort
      QImage png:png
      QPixmap png:png
      QIcon png:png@7-7 entries:Entry*@8-8 \
      engine:QString@9!|QPixmapIconEngine|QIconLoaderEngine|QThemeIconEngine \
      entries:Entry*@9?engine=QPixmapIconEngine \
      name:QString@9?engine=QIconLoaderEngine|QThemeIconEngine
      Entry png:png fileName:QString size:QSize mode:uint state:uint=1
      """;

  private static final Map<String, QtMember[]> BY_TYPE = new HashMap<>();

  static {
    Pattern syntax =
        Pattern.compile(
            "(.*):([\\w*]+)(?:=(-?\\d+))?(?:@(\\d+)(?:-(\\d+))?)?(?:(?:!|\\?(\\w+)=)(.*))?");
    for (String line : TABLE.split("\n", 0)) {
      String[] words = line.split(" ", 0);
      QtMember[] members = new QtMember[words.length - 1];
      for (int i = 0; i < members.length; i++) {
        members[i] = new QtMember(syntax.matcher(words[i + 1]));
      }
      BY_TYPE.put(words[0], members);
    }
  }

  /** One name, or those that share an integer. */
  final String[] names;

  /** The number of bits for each of several names. */
  final int[] widths;

  final String type;
  final int fallback;
  private final int first;
  private final int last;
  private final @Nullable String condition;
  private final @Nullable List<String> values;

  private QtMember(Matcher parts) {
    if (!parts.matches()) {
      throw new AssertionError(parts);
    }
    names = parts.group(1).split(",", -1);
    widths = new int[names.length];
    for (int i = 0; i < names.length; i++) {
      String[] halves = names[i].split("/", -1);
      names[i] = halves[0];
      widths[i] = halves.length == 1 ? 1 : Integer.parseInt(halves[1]);
    }
    type = parts.group(2);
    fallback = number(parts.group(3), 0);
    first = number(parts.group(4), 0);
    last = number(parts.group(5), Integer.MAX_VALUE);
    condition = parts.group(6);
    values = parts.group(7) == null ? null : List.of(parts.group(7).split("\\|", -1));
  }

  private static int number(@Nullable String text, int absent) {
    return text == null ? absent : Integer.parseInt(text);
  }

  /** Returns the members of a type, or null if the table lacks it. */
  static QtMember @Nullable [] of(String type) {
    return BY_TYPE.get(type);
  }

  boolean isIn(int version) {
    return version >= first && version <= last;
  }

  /** Returns whether this member follows those that came {@code before}. */
  boolean follows(VariantMap before) {
    return condition == null || isAmongValues(before.at(condition));
  }

  /** Returns a value, unless it leaves unknown what follows in the stream. */
  Variant checked(Variant value) {
    if (condition == null && values != null && !isAmongValues(value)) {
      throw new Failure("is " + Failure.quote(textOf(value)) + ", whose layout is unknown");
    }
    return value;
  }

  private boolean isAmongValues(Variant value) {
    return Objects.requireNonNull(values).contains(textOf(value));
  }

  private static String textOf(Variant value) {
    return value.isNull() ? "" : value.toText(Long.toString(value.toLong(-1)));
  }
}
