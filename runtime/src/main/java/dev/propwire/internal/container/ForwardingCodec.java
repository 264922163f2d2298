package dev.propwire.internal.container;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/** Does all that another codec does. A subclass overrides what it does differently. */
public abstract class ForwardingCodec<T> extends Codec<T> {
  private final Codec<T> target;

  protected ForwardingCodec(Codec<?> target) {
    this.target = target.typed();
  }

  public final Codec<T> target() {
    return target;
  }

  @Override
  public String name() {
    return target.name();
  }

  @Override
  public void write(KeyedWriter out, @Nullable T value) {
    target.write(out, value);
  }

  @Override
  public void write(StreamWriter out, @Nullable T value) {
    target.write(out, value);
  }

  @Override
  public @Nullable T read(KeyedReader in) {
    return target.read(in);
  }

  @Override
  public @Nullable T read(StreamReader in) {
    return target.read(in);
  }

  @Override
  public Variant toVariant(@Nullable T value, int depth) {
    return target.toVariant(value, depth);
  }

  @Override
  public @Nullable T fromVariant(Variant variant, int depth) {
    return target.fromVariant(variant, depth);
  }

  @Override
  public void describe(Shape shape) {
    target.describe(shape);
  }

  @Override
  public boolean accepts(Object value) {
    return target.accepts(value);
  }

  @Override
  public Codec<T> streamedAs(String streamType, String count, int length) {
    return target.streamedAs(streamType, count, length);
  }
}
