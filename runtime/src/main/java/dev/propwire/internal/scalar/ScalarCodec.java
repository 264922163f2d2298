package dev.propwire.internal.scalar;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.qt.QtCount;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/** A type with a text form. Unless a subclass knows better, every format stores that text. */
public abstract class ScalarCodec<T> extends Codec<T> {
  private final String name;

  ScalarCodec(String name) {
    this.name = name;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final boolean hasText() {
    return true;
  }

  @Override
  public abstract String toText(T value);

  @Override
  public final T fromText(String text, Limits limits) {
    return convert(Variant.of(text), false, limits);
  }

  /** Returns the value that a variant stands for. A null variant is an error here. */
  abstract T convert(Variant variant, boolean strict, Limits limits);

  /** Returns whether null is a value of this type. */
  boolean isNullable() {
    return true;
  }

  @Override
  public final void write(KeyedWriter out, @Nullable T value) {
    if (value == null) {
      out.writeNull();
    } else {
      writeValue(out, value);
    }
  }

  void writeValue(KeyedWriter out, T value) {
    out.writeString(toText(value));
  }

  @Override
  public @Nullable T read(KeyedReader in) {
    long start = in.valueOffset();
    try {
      return convertOrNull(in.readScalar(), in.isStrict(), in.limits);
    } catch (Failure e) {
      throw in.locate(e, start);
    }
  }

  private @Nullable T convertOrNull(Variant variant, boolean strict, Limits limits) {
    return Conversions.isAbsent(variant) && isNullable() ? null : convert(variant, strict, limits);
  }

  @Override
  public void write(StreamWriter out, @Nullable T value) {
    out.writeString(value == null ? null : toText(value));
  }

  @Override
  public @Nullable T read(StreamReader in) {
    String text = in.readString();
    return text == null ? null : fromText(text, in.limits);
  }

  @Override
  public Variant toVariant(@Nullable T value, int depth) {
    return Variant.of(value);
  }

  @Override
  public final @Nullable T fromVariant(Variant variant, int depth) {
    return convertOrNull(variant, false, Limits.DEFAULT);
  }

  @Override
  public void describe(Shape shape) {
    shape.add(name);
  }

  @Override
  public final Codec<T> streamedAs(String streamType, String count, int length) {
    QtCount size = QtCount.of(count, length);
    return streamType.equals("NATURAL") && size.isNatural()
        ? this
        : new StreamAsCodec<>(this, streamType, size);
  }

  /** Returns the integer that stands for a value in Qt streams. */
  Variant toNumber(T value) {
    return Variant.of(value);
  }

  T fromNumber(Variant number) {
    return convert(number, true, Limits.DEFAULT);
  }
}
