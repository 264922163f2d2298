package dev.propwire.internal.ini;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.internal.QtTypes;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.scalar.ValueTypes;
import dev.propwire.internal.stream.QtLayout;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.internal.stream.UserTypes;
import dev.propwire.internal.text.Utf8;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.value.Point;
import dev.propwire.value.Rect;
import dev.propwire.value.Size;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Turns variants into the text after a key's equals sign, and back. */
public final class IniValues {
  private static final QtLayout VARIANT = new QtLayout(7, false, false, false);
  private static final QtLayout DATE_TIME = new QtLayout(17, false, false, false);
  private static final String INVALID = "@Invalid()";
  private static final Pattern FORM = Pattern.compile("@(\\w+)\\((.*)\\)", Pattern.DOTALL);

  private final Limits limits;
  private final UserTypes types;

  public IniValues(Limits limits, UserTypes types) {
    this.limits = limits;
    this.types = types;
  }

  Limits limits() {
    return limits;
  }

  /** Returns a value as QSettings writes it. As there, numbers and booleans read back as text. */
  public String encode(Variant value) {
    if (!(value instanceof VariantList list) || VariantCodec.isQtValue(value)) {
      return IniEscapes.escapeItem(item(value));
    } else if (list.size() == 1) {
      boolean plain =
          VariantInternals.qtType(list) == QtTypes.STRING_LIST
              && list.get(0).kind() == Variant.Kind.TEXT;
      return plain ? encode(list.get(0)) : encodeExactly(list);
    }
    StringJoiner items = new StringJoiner(", ").setEmptyValue(INVALID);
    list.forEach(item -> items.add(IniEscapes.escapeItem(item(item))));
    return items.toString();
  }

  /**
   * Returns a value in a form that keeps its kind, and that is not {@code @Invalid()}, which a list
   * reads as empty.
   */
  String encodeExactly(Variant value) {
    return value.kind() == Variant.Kind.TEXT
        ? encode(value)
        : IniEscapes.escapeItem(
            exactly(value.isNull() ? VariantInternals.withQtType(value, QtTypes.NULLPTR) : value));
  }

  private String item(Variant value) {
    return switch (value.kind()) {
      case UNDEFINED, NULL -> INVALID;
      case BOOLEAN, INTEGER, DECIMAL -> Conversions.toText(value, false);
      case DOUBLE ->
          Conversions.toText(value, false)
              .replace("Infinity", "inf")
              .replace("NaN", "nan")
              .replaceFirst("(?<!^-0)\\.0$", "");
      case TEXT -> text(value.toText(""));
      case BYTES ->
          "@ByteArray("
              + new String(VariantInternals.bytesOf(value), StandardCharsets.ISO_8859_1)
              + ")";
      case LIST, MAP -> exactly(value);
      case VALUE -> typed(value);
    };
  }

  private static String text(String text) {
    return text.indexOf('\0') >= 0
        ? "@String(" + text + ")"
        : text.startsWith("@") ? "@" + text : text;
  }

  /**
   * Uses Qt's form for a typed value if that loses nothing, such as nanoseconds; and else its text.
   */
  private String typed(Variant value) {
    Object held = value.toJava();
    if (held instanceof Point p) {
      return "@Point(" + p.x() + " " + p.y() + ")";
    } else if (held instanceof Size s) {
      return "@Size(" + s.width() + " " + s.height() + ")";
    } else if (held instanceof Rect r) {
      return "@Rect(" + r.x() + " " + r.y() + " " + r.width() + " " + r.height() + ")";
    } else if (VariantInternals.userTypeName(value) != null) {
      return streamed(value, VARIANT);
    }
    Codec<Object> codec = ValueTypes.codecOf(value);
    int qtType = ValueTypes.qtTypeOf(value);
    try {
      String form =
          qtType == 0 ? null : streamed(value, qtType == QtTypes.DATE_TIME ? DATE_TIME : VARIANT);
      if (form != null && Objects.equals(codec.fromVariant(decodeItem(form), 0), held)) {
        return form;
      }
    } catch (Failure
        | DateTimeException
        | ArithmeticException e) { // The old stream version cannot hold it.
    }
    return text(codec.toText(Objects.requireNonNull(held)));
  }

  /** Streams a value, as a QCborValue if only that keeps it whole. */
  private String exactly(Variant value) {
    Variant copy = VariantCodec.VARIANT.toVariant(value, 0);
    String best = null;
    for (int qtType : new int[] {VariantInternals.qtType(value), QtTypes.CBOR_VALUE}) {
      try {
        String form = streamed(VariantInternals.withQtType(copy, qtType), VARIANT);
        if (holdsUserType(value)
            || (value.isUndefined() ? value : decodeItem(form)).equals(value)) {
          return form;
        }
        best = form;
      } catch (Failure e) {
        if ((qtType == QtTypes.CBOR_VALUE && best == null) || VariantCodec.isQtValue(value)) {
          throw e;
        }
      }
    }
    return Objects.requireNonNull(best);
  }

  private static boolean holdsUserType(Variant value) {
    for (Variant part : value instanceof VariantMap map ? map.values() : value.toList()) {
      if (holdsUserType(part)) {
        return true;
      }
    }
    return VariantInternals.userTypeName(value) != null || VariantCodec.isQtValue(value);
  }

  private String streamed(Variant value, QtLayout layout) {
    StreamWriter out = new StreamWriter(limits, layout);
    try {
      VariantCodec.VARIANT.write(out, value);
      return (layout.equals(VARIANT) ? "@Variant(" : "@DateTime(")
          + new String(out.buf, 0, out.pos, StandardCharsets.ISO_8859_1)
          + ")";
    } finally {
      out.release();
    }
  }

  /** Returns the value of the text after an equals sign. {@code @Invalid()} is undefined. */
  public Variant decode(String raw) {
    List<String> items = IniEscapes.unescapeItems(raw);
    if (items.size() == 1) {
      return decodeItem(items.get(0));
    }
    VariantList list = new VariantList(items.size());
    items.forEach(item -> list.add(decodeItem(item)));
    return list.stream().allMatch(item -> item.kind() == Variant.Kind.TEXT)
        ? VariantInternals.withQtType(list, QtTypes.STRING_LIST)
        : list;
  }

  /** Returns the null, map or list that can stand for a whole group; or else undefined. */
  Variant decodeWhole(String raw) {
    if (!raw.contains("@Variant(") && !raw.contains(INVALID)) {
      return Variant.UNDEFINED;
    }
    try {
      Variant value = decode(raw);
      return value instanceof VariantMap || value instanceof VariantList
          ? value
          : Conversions.isAbsent(value) ? Variant.NULL : Variant.UNDEFINED;
    } catch (Failure e) { // It is not one that we wrote.
      return Variant.UNDEFINED;
    }
  }

  private Variant decodeItem(String item) {
    Matcher form = FORM.matcher(item);
    String name = form.matches() ? form.group(1) : "";
    String content = name.isEmpty() ? item : form.group(2);
    boolean binary = name.equals("ByteArray") || name.equals("Variant") || name.equals("DateTime");
    if ((binary ? content.length() : Utf8.encode(content).length) > limits.maxStringBytes()
        && !name.equals("Variant")) {
      throw Failure.tooLong(limits.maxStringBytes());
    }
    int[] numbers =
        content.length() < 64 && content.matches("-?\\d{1,10}( -?\\d{1,10})*") && !name.isEmpty()
            ? integers(content)
            : new int[0];
    Variant value =
        switch (name) {
          case "Invalid" -> content.isEmpty() ? Variant.UNDEFINED : null;
          case "String" -> Variant.of(content);
          case "ByteArray" -> VariantInternals.bytes(content.getBytes(StandardCharsets.ISO_8859_1));
          case "Variant", "DateTime" ->
              unstreamed(
                  content.getBytes(StandardCharsets.ISO_8859_1),
                  name.equals("Variant") ? VARIANT : DATE_TIME);
          case "Point" ->
              numbers.length == 2 ? Variant.of(new Point(numbers[0], numbers[1])) : null;
          case "Size" -> numbers.length == 2 ? Variant.of(new Size(numbers[0], numbers[1])) : null;
          case "Rect" ->
              numbers.length == 4
                  ? Variant.of(new Rect(numbers[0], numbers[1], numbers[2], numbers[3]))
                  : null;
          default -> null;
        };
    return value != null ? value : Variant.of(item.startsWith("@@") ? item.substring(1) : item);
  }

  private static int[] integers(String text) {
    try {
      return Stream.of(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
    } catch (NumberFormatException e) {
      return new int[0];
    }
  }

  private Variant unstreamed(byte[] bytes, QtLayout layout) {
    StreamReader in = new StreamReader(limits, layout, types);
    try {
      in.open(bytes, 0, bytes.length);
      Variant value = (Variant) Objects.requireNonNull(VariantCodec.VARIANT.read(in));
      in.expectEnd();
      return value;
    } catch (Failure e) {
      throw e.movedTo(-1); // The caller knows the line.
    } finally {
      in.release();
    }
  }
}
