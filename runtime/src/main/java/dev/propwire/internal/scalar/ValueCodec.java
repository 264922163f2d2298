package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.qt.QtDateTimes;
import dev.propwire.internal.qt.QtValues;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Year;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A type that a variant holds as it is, with the kind {@code VALUE}: a time, a value record, a URI
 * and the like.
 */
public abstract class ValueCodec extends ScalarCodec<Object> {
  final Class<?> type;

  /** The id of the Qt type that stands for this one, or 0. */
  public final int qtType;

  private final String wanted;

  /** Takes the class, and how a message asks for one of it. */
  ValueCodec(Class<?> type, String wanted) {
    super(type.getSimpleName());
    this.type = type;
    this.wanted = wanted;
    this.qtType = QtValues.typeId(type.getSimpleName());
  }

  /** Parses the text form, and throws what the type's own parser throws. */
  abstract Object parse(String text) throws URISyntaxException;

  /** Returns what to tell the user about a failed {@link #parse}, if it is short and helps. */
  abstract @Nullable String explain(Exception e);

  @Override
  public String toText(Object value) {
    return value.toString();
  }

  @Override
  final Object convert(Variant variant, boolean strict, Limits limits) {
    Object held = variant.kind() == Variant.Kind.VALUE ? variant.toJava() : null;
    if (held != null && type.isInstance(held)) {
      return held;
    }
    if (type == UUID.class && variant.kind() == Variant.Kind.BYTES && !strict) {
      return Conversions.uuidOf(VariantInternals.bytesOf(variant));
    }
    boolean numeric = type == Year.class && variant.kind() == Variant.Kind.INTEGER;
    if (variant.kind() != Variant.Kind.TEXT && held == null && !numeric) {
      throw Conversions.mismatch(wanted, variant);
    }
    String text = ValueTypes.textOf(variant, wanted, strict && held == null);
    try {
      return parse(text);
    } catch (IllegalArgumentException
        | DateTimeException
        | ArithmeticException
        | URISyntaxException e) {
      throw Conversions.mismatch(wanted, variant, explain(e));
    }
  }

  @Override
  final void writeValue(KeyedWriter out, Object value) {
    out.writeValue(value, toText(value));
  }

  @Override
  public final void write(StreamWriter out, @Nullable Object value) {
    QtOutput qt = out.qt;
    if (qt == null) {
      writeCompact(out, value);
    } else if (QtValues.isGeometry(qtType)) {
      writeCompact(out, QtValues.toQtGeometry(value));
    } else if (qtType != 0) {
      QtValues.write(out, qt, qtType, value);
    } else if (type == java.time.ZoneId.class) {
      QtDateTimes.writeZone(qt, (java.time.ZoneId) value);
    } else { // Qt lacks the type.
      super.write(out, value);
    }
  }

  @Override
  public final @Nullable Object read(StreamReader in) {
    return in.qt == null ? readCompact(in) : readQt(in, in.qt, type);
  }

  /**
   * Reads Qt's layout of this type, or a date-time of any kind if {@code wanted} is {@code Object}.
   */
  public final @Nullable Object readQt(StreamReader in, QtInput qt, Class<?> wanted) {
    try {
      if (QtValues.isGeometry(qtType)) {
        return QtValues.fromQtGeometry(readCompact(in));
      } else if (qtType != 0) {
        return QtValues.read(in, qt, qtType, wanted);
      }
      return type == java.time.ZoneId.class ? QtDateTimes.readZone(qt) : readText(in);
    } catch (DateTimeException | ArithmeticException | IllegalArgumentException e) {
      throw in.fail("holds a " + name() + " that is out of range");
    }
  }

  /**
   * Writes the layout of {@code DataStream.DEFAULT}, which is the text form unless a subclass knows
   * better.
   */
  void writeCompact(StreamWriter out, @Nullable Object value) {
    super.write(out, value);
  }

  @Nullable Object readCompact(StreamReader in) {
    return readText(in);
  }

  final @Nullable Object readText(StreamReader in) {
    return super.read(in);
  }

  @Override
  public boolean accepts(Object value) {
    return type.isInstance(value);
  }
}
