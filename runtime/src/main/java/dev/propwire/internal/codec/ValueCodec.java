package dev.propwire.internal.codec;

import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import java.net.URISyntaxException;
import java.time.DateTimeException;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/**
 * A type that a variant holds as it is, with the kind {@code VALUE}: a time, a value record, a URI
 * and the like.
 */
public abstract class ValueCodec extends ScalarCodec<Object> {
  final Class<?> type;

  /** The id of the Qt type that stands for this one, or 0. */
  final int qtType;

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
  final Object convert(Variant variant, boolean strict) {
    Object held = variant.kind() == Variant.Kind.VALUE ? variant.toJava() : null;
    if (held != null && type.isInstance(held)) {
      return held;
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
    if (out.qt == null) {
      writeCompact(out, value);
    } else {
      QtValues.write(out, out.qt, this, value);
    }
  }

  @Override
  public final @Nullable Object read(StreamReader in) {
    return in.qt == null ? readCompact(in) : QtValues.read(in, in.qt, this, type);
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
  boolean accepts(Object value) {
    return type.isInstance(value);
  }
}
