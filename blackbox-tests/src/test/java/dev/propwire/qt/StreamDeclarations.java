package dev.propwire.qt;

import static dev.propwire.meta.Serializers.listOf;
import static dev.propwire.meta.Serializers.mapOf;

import dev.propwire.annotations.EnumValue;
import dev.propwire.annotations.PropertyClass;
import dev.propwire.annotations.StreamAs;
import dev.propwire.annotations.StreamType;
import dev.propwire.meta.Serializer;
import dev.propwire.meta.Serializers;
import dev.propwire.meta.TypeRegistry;
import dev.propwire.value.Color;
import dev.propwire.value.Point;
import dev.propwire.value.PointF;
import dev.propwire.value.Rect;
import dev.propwire.value.RectF;
import dev.propwire.value.Size;
import dev.propwire.value.SizeF;
import dev.propwire.value.Vector3D;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import java.math.BigInteger;
import java.net.URI;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** What a user declares for each C++ type in the tables, and the value that each row states. */
final class StreamDeclarations {
  @PropertyClass
  record U8(@StreamAs(StreamType.UINT8) int value) {}

  @PropertyClass
  record U16(@StreamAs(StreamType.UINT16) int value) {}

  @PropertyClass
  record U32(@StreamAs(StreamType.UINT32) long value) {}

  @PropertyClass
  record U64(@StreamAs(StreamType.UINT64) BigInteger value) {}

  @PropertyClass
  enum Level {
    LOW,
    MEDIUM,
    HIGH
  }

  @PropertyClass
  enum Edge {
    @EnumValue(number = 200)
    LAST,
    @EnumValue(number = -2)
    NEGATIVE
  }

  @PropertyClass
  record Small(@StreamAs(StreamType.UINT8) Edge value) {}

  @PropertyClass
  record Wide(@StreamAs(StreamType.INT64) Edge value) {}

  @PropertyClass
  record Zone(ZoneId id) {}

  @PropertyClass
  record Line(Point from, Point to) {}

  @PropertyClass
  record LineF(PointF from, PointF to) {}

  @PropertyClass
  record Pair(int first, String second) {}

  @PropertyClass
  record Entry(String key, int value) {}

  @PropertyClass(name = "Person")
  record Person(String name, int age) {}

  @PropertyClass
  record Utf8(@StreamAs(StreamType.UTF8) String text) {}

  @PropertyClass
  record Bits(long count, byte low, byte high) {}

  @PropertyClass
  record OldBits(int count, byte low, byte high) {}

  @PropertyClass
  record JsonBool(byte kind, boolean value) {}

  @PropertyClass
  record JsonNumber(byte kind, double value) {}

  @PropertyClass
  record JsonText(byte kind, String value) {}

  @PropertyClass
  record JsonObject(byte kind, @StreamAs(StreamType.UTF8) String value) {}

  /** A value, and the serializer of its declaration. */
  record Declared<T>(Serializer<T> serializer, T value) {}

  static final TypeRegistry TYPES =
      TypeRegistry.of(Serializers.of(Person.class), Serializers.of(Level.class))
          .with("QList<int>", listOf(Serializers.INT))
          .with("QSet<QString>", container("QSet<QString>"))
          .with("QMap<QString,int>", container("QMap<QString,int>"))
          .with("QMap<int,QString>", container("QMap<int,QString>"))
          .with("QHash<QString,int>", container("QHash<QString,int>"))
          .with("QList<Person>", container("QList<Person>"))
          .with("QList<double>", listOf(Serializers.DOUBLE))
          .with("QVector<double>", listOf(Serializers.DOUBLE))
          .with("QPair<int,QString>", Serializers.of(Pair.class))
          .with("std::pair<int,QString>", Serializers.of(Pair.class));

  private static final Person ADA = new Person("Ada", 36);
  private static final Person BO = new Person("Bo", 7);

  private StreamDeclarations() {}

  static Declared<?> of(StreamRow row) {
    return row.variant() ? new Declared<>(Serializers.VARIANT, variant(row)) : bare(row);
  }

  private static Variant variant(StreamRow row) {
    String text = row.value();
    if (text.equals("no value set") || text.equals("nullptr")) {
      return Variant.NULL;
    } else if (TYPES.find(row.type()) != null) {
      return TYPES.variantOf(row.type(), bare(row).value());
    }
    return switch (row.type()) {
      case "invalid" -> Variant.UNDEFINED;
      case "QBitArray" ->
          VariantList.of(true, false, false, true, false, false, false, false, false, true);
      case "QLine" -> Variant.of(Map.of("p1", new Point(1, 2), "p2", new Point(3, 4)));
      case "QLineF" -> Variant.of(Map.of("p1", new PointF(0.5, 1), "p2", new PointF(2, 3)));
      case "signed char",
          "char",
          "uchar",
          "short",
          "ushort",
          "int",
          "uint",
          "long",
          "ulong",
          "qlonglong",
          "qulonglong" ->
          Variant.of(new BigInteger(text));
      case "QJsonValue", "QJsonObject", "QJsonArray", "QJsonDocument", "QCborValue" ->
          text.equals("3") ? Variant.of(3.0) : Variant.of(literal(text));
      default -> Variant.of(bare(row).value());
    };
  }

  private static Declared<?> bare(StreamRow row) {
    String text = row.value();
    return switch (row.type()) {
      case "bool" -> new Declared<>(Serializers.BOOLEAN, Boolean.valueOf(text));
      case "qint8" -> new Declared<>(Serializers.BYTE, Byte.valueOf(text));
      case "qint16" -> new Declared<>(Serializers.SHORT, Short.valueOf(text));
      case "qint32" -> new Declared<>(Serializers.INT, Integer.valueOf(text));
      case "qint64" -> new Declared<>(Serializers.LONG, Long.valueOf(text));
      case "quint8" -> own(new U8(Integer.parseInt(text)));
      case "quint16" -> own(new U16(Integer.parseInt(text)));
      case "quint32" -> own(new U32(Long.parseLong(text)));
      case "quint64" -> own(new U64(new BigInteger(text)));
      case "enum Level", "Level" -> own(Level.HIGH);
      case "enum class Small : quint8" -> own(new Small(Edge.LAST));
      case "enum class Wide : qint64" -> own(new Wide(Edge.NEGATIVE));
      case "QFlags<Permission>" -> new Declared<>(Serializers.INT, 5);
      case "float" -> new Declared<>(Serializers.FLOAT, Float.valueOf(text));
      case "double" -> {
        double value = Double.parseDouble(text.replace("inf", "Infinity").replace("nan", "NaN"));
        yield new Declared<>(Serializers.DOUBLE, row.single() ? (double) (float) value : value);
      }
      case "QChar" -> new Declared<>(Serializers.CHAR, unquote(text).charAt(0));
      case "QString" ->
          new Declared<>(Serializers.STRING, text.equals("null") ? null : unquote(text));
      case "QByteArray" ->
          new Declared<>(
              Serializers.BYTES,
              text.equals("null") ? null : HexFormat.of().parseHex(text, 6, text.length() - 1));
      case "QUrl" ->
          new Declared<>(
              Serializers.URI,
              text.equals("\"\"")
                  ? null
                  : URI.create(URI.create(unquote(text).replace(" ", "%20")).toASCIIString()));
      case "QUuid" -> own(UUID.fromString(text.substring(1, 37)));
      case "QDate" ->
          new Declared<>(
              Serializers.LOCAL_DATE,
              text.equals("null")
                  ? null
                  : text.contains("BC") ? LocalDate.of(-43, 3, 15) : LocalDate.parse(text));
      case "QTime" ->
          new Declared<>(
              Serializers.LOCAL_TIME, text.equals("null") ? null : LocalTime.parse(text));
      case "QDateTime" ->
          text.equals("null") ? new Declared<>(Serializers.INSTANT, null) : own(dateTime(row));
      case "QTimeZone" -> own(new Zone(text.equals("invalid") ? null : ZoneId.of(text)));
      case "QColor" -> new Declared<>(Serializers.COLOR, color(text));
      case "QPoint" -> own(new Point(whole(text, "x"), whole(text, "y")));
      case "QPointF" -> own(new PointF(part(text, "x"), part(text, "y")));
      case "QSize" -> own(new Size(whole(text, "w"), whole(text, "h")));
      case "QSizeF" -> own(new SizeF(part(text, "w"), part(text, "h")));
      case "QRect" ->
          own(new Rect(whole(text, "x"), whole(text, "y"), whole(text, "w"), whole(text, "h")));
      case "QRectF" ->
          own(new RectF(part(text, "x"), part(text, "y"), part(text, "w"), part(text, "h")));
      case "QVector3D" ->
          own(
              new Vector3D(
                  (float) part(text, "x"), (float) part(text, "y"), (float) part(text, "z")));
      case "QLine" -> own(new Line(new Point(1, 2), new Point(3, 4)));
      case "QLineF" -> own(new LineF(new PointF(0.5, 1), new PointF(2, 3)));
      case "QBitArray" ->
          own(
              row.version() >= 20
                  ? new Bits(10, (byte) 0b1001, (byte) 0b10)
                  : new OldBits(10, (byte) 0b1001, (byte) 0b10));
      case "QPair<int,QString>", "std::pair<int,QString>" -> own(new Pair(5, "five"));
      case "Person", "Person{QString name; qint32 age;}" -> own(ADA);
      case "QJsonDocument", "QJsonObject", "QJsonArray" -> own(new Utf8(text));
      case "QCborValue" ->
          new Declared<>(Serializers.BYTES, new byte[] {(byte) 0x82, 1, 0x61, 'x'});
      case "QJsonValue" ->
          switch (text) {
            case "null" -> new Declared<>(Serializers.BYTE, (byte) 0);
            case "true" -> own(new JsonBool((byte) 1, true));
            case "3" -> own(new JsonNumber((byte) 2, 3));
            case "\"x\"" -> own(new JsonText((byte) 3, "x"));
            default -> own(new JsonObject((byte) 5, text));
          };
      case "QMultiMap<QString,int>" ->
          new Declared<>(
              listOf(Serializers.of(Entry.class)),
              row.label().startsWith("qt5")
                  ? List.of(new Entry("b", 3), new Entry("a", 1), new Entry("a", 2))
                  : List.of(new Entry("a", 1), new Entry("a", 2), new Entry("b", 3)));
      case "QVariantList" ->
          new Declared<>(Serializers.VARIANT_LIST, Variant.of(literal(text)).toList());
      case "QVariantMap", "QVariantHash" ->
          new Declared<>(Serializers.VARIANT_MAP, Variant.of(literal(text)).toMap());
      default -> cast(container(row.type()), literal(text));
    };
  }

  private static Serializer<?> container(String type) {
    return switch (type) {
      case "QStringList" -> listOf(Serializers.STRING);
      case "QByteArrayList" -> listOf(Serializers.BYTES);
      case "QPolygon" -> listOf(Serializers.POINT);
      case "QList<int>" -> listOf(Serializers.INT);
      case "QList<double>", "QVector<double>" -> listOf(Serializers.DOUBLE);
      case "QList<QList<qint16>>" -> listOf(listOf(Serializers.SHORT));
      case "QList<Person>" -> listOf(Serializers.of(Person.class));
      case "QSet<QString>" -> Serializers.setOf(Serializers.STRING);
      case "QMap<QString,int>", "QHash<QString,int>" -> mapOf(Serializers.STRING, Serializers.INT);
      case "QMap<int,QString>" -> mapOf(Serializers.INT, Serializers.STRING);
      default -> throw new AssertionError("No declaration for " + type);
    };
  }

  private static Object literal(String text) {
    if (text.startsWith("{\"list\": ")) {
      return Map.of(
          "list", List.of(Map.of("x", 1, "y", List.of("s")), List.of(false, 2L)),
          "who", TYPES.variantOf("Person", BO));
    }
    return switch (text) {
      case "null" -> null;
      case "true" -> true;
      case "\"x\"" -> "x";
      case "[]" -> List.of();
      case "{}" -> Map.of();
      case "[\"x\"]" -> Set.of("x");
      case "[\"a\", \"\", null, \"bc\"]" -> Arrays.asList("a", "", null, "bc");
      case "[bytes(6162), bytes()]" -> List.of(new byte[] {'a', 'b'}, new byte[0]);
      case "[x=1 y=2, x=3 y=4]" -> List.of(new Point(1, 2), new Point(3, 4));
      case "[1, -2, 3]" -> List.of(1, -2, 3);
      case "[0.5]" -> List.of(0.5);
      case "[0.5, 2]" -> List.of(0.5, 2.0);
      case "[[1, 2], []]" -> List.of(List.of((short) 1, (short) 2), List.of());
      case "[1,\"x\"]", "[1, \"x\"]" -> Arrays.<Object>asList(1, "x");
      case "[name=\"Ada\" age=36, name=\"Bo\" age=7]" -> List.of(ADA, BO);
      case "[int 1, QString \"two\", double 3, invalid]" ->
          Arrays.<Object>asList(1, "two", 3.0, Variant.UNDEFINED);
      case "{\"a\":1}" -> Map.of("a", 1);
      case "{\"k\": 7}" -> Map.of("k", 7);
      case "{\"k\": float 1.5}" -> Map.of("k", 1.5f);
      case "{\"a\": int 1, \"b\": int 2}" -> Map.of("a", 1, "b", 2);
      case "{\"a\": 1, \"b\": 2, \"c\": 3}" -> Map.of("a", 1, "b", 2, "c", 3);
      case "{-1: \"x\", 2: \"y\", 10: \"z\"}" -> Map.of(-1, "x", 2, "y", 10, "z");
      case "{\"Z\": 1, \"a\": 2, \"\\ud83d\\ude00\": 3, \"\\uff21\": 4}" ->
          Map.of("Z", 1, "a", 2, "😀", 3, "Ａ", 4);
      case "{\"a\": int 1, \"b\": QString \"two\", \"c\": bool true}" ->
          Map.of("a", 1, "b", "two", "c", true);
      default -> throw new AssertionError("No value for " + text);
    };
  }

  /** Returns the stated date-time or, where the bytes lack its zone, what Qt reads from them. */
  private static Object dateTime(StreamRow row) {
    String[] words = row.value().split(" ", -1);
    LocalDateTime wall = LocalDateTime.parse(words[0]);
    if (words[1].equals("local")) {
      return wall;
    } else if (words[1].equals("UTC")) {
      return wall.toInstant(ZoneOffset.UTC);
    }
    boolean offset = words[1].equals("offset");
    ZonedDateTime zoned =
        wall.atZone(
            offset ? ZoneOffset.ofTotalSeconds(Integer.parseInt(words[2])) : ZoneId.of(words[2]));
    if (!row.lacksZone()) {
      return offset ? zoned.toOffsetDateTime() : zoned;
    } else if (row.version() == 13) {
      return zoned.toInstant();
    }
    return offset ? wall.toInstant(ZoneOffset.UTC) : wall;
  }

  private static Color color(String text) {
    return switch (text) {
      case "invalid" -> null;
      case "hsv h=120 s=200 v=100 a=255" -> new Color(22, 100, 22);
      case "hsv h=-1 s=0 v=100 a=255" -> new Color(100, 100, 100);
      case "hsl h=240 s=50 l=60 a=255" -> new Color(48, 48, 72);
      case "cmyk c=10 m=20 y=30 k=40 a=255" -> new Color(207, 198, 190);
      default -> new Color(whole(text, "r"), whole(text, "g"), whole(text, "b"), whole(text, "a"));
    };
  }

  private static double part(String text, String name) {
    return Double.parseDouble(text.replaceAll(".*\\b" + name + "=(\\S+).*", "$1"));
  }

  private static int whole(String text, String name) {
    return (int) part(text, name);
  }

  private static String unquote(String quoted) {
    return Pattern.compile("\\\\u(....)")
        .matcher(quoted.substring(1, quoted.length() - 1))
        .replaceAll(escape -> String.valueOf((char) Integer.parseInt(escape.group(1), 16)));
  }

  private static Declared<?> own(Object value) {
    return cast(Serializers.of(value.getClass()), value);
  }

  @SuppressWarnings("unchecked") // A value of another type fails the comparison with what was read.
  private static <T> Declared<T> cast(Serializer<T> serializer, Object value) {
    return new Declared<>(serializer, (T) value);
  }
}
