package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.qt.QtInteger;
import dev.propwire.internal.stream.QtInput;
import dev.propwire.internal.stream.QtOutput;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/**
 * An integer, enum or string that has another type in Qt streams. Every other format sees the plain
 * codec.
 */
public final class StreamAsCodec<T> extends ScalarCodec<T> {
  private final ScalarCodec<T> plain;

  /** Null for UTF-8. */
  private final @Nullable QtInteger integer;

  StreamAsCodec(ScalarCodec<T> plain, String streamType) {
    super(plain.name());
    this.plain = plain;
    this.integer = streamType.equals("UTF8") ? null : QtInteger.valueOf(streamType);
  }

  @Override
  public void write(StreamWriter out, @Nullable T value) {
    QtOutput qt = out.qt;
    if (qt == null) {
      plain.write(out, value);
    } else if (integer == null) {
      qt.writeUtf8(value == null ? null : plain.toText(value));
    } else if (value == null) {
      throw QtOutput.noNull();
    } else {
      integer.write(qt, plain.toNumber(value));
    }
  }

  @Override
  public @Nullable T read(StreamReader in) {
    QtInput qt = in.qt;
    if (qt == null) {
      return plain.read(in);
    }
    return integer == null
        ? plain.fromVariant(Variant.of(qt.readUtf8()), 0)
        : plain.fromNumber(integer.read(qt));
  }

  @Override
  public String toText(T value) {
    return plain.toText(value);
  }

  @Override
  T convert(Variant variant, boolean strict, Limits limits) {
    return plain.convert(variant, strict, limits);
  }

  @Override
  boolean isNullable() {
    return plain.isNullable();
  }

  @Override
  public @Nullable T zero() {
    return plain.zero();
  }

  @Override
  void writeValue(KeyedWriter out, T value) {
    plain.writeValue(out, value);
  }

  @Override
  public @Nullable T read(KeyedReader in) {
    return plain.read(in);
  }

  @Override
  public Variant toVariant(@Nullable T value, int depth) {
    return plain.toVariant(value, depth);
  }

  @Override
  public void describe(Shape shape) {
    plain.describe(shape);
  }

  /** Returns {@code codec} as every format but Qt's streams sees it. */
  public static Codec<?> plain(Codec<?> codec) {
    return codec instanceof StreamAsCodec<?> typed ? typed.plain : codec;
  }

  @Override
  public boolean accepts(Object value) {
    return plain.accepts(value);
  }
}
