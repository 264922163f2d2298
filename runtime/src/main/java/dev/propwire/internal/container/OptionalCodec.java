package dev.propwire.internal.container;

import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import java.util.Collections;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * {@link Optional} and its three primitive kin. Keyed formats and variants have null for an empty
 * one.
 */
public final class OptionalCodec extends Codec<Object> {
  private final Class<?> type;
  private final Codec<Object> content;

  public OptionalCodec(Class<?> type, Codec<?> content) {
    this.type = type;
    this.content = content.typed();
  }

  public Codec<Object> content() {
    return content;
  }

  /** Returns the empty value of an optional type, or null for any other type. */
  static @Nullable Object emptyOf(Class<?> type) {
    if (type == Optional.class) {
      return Optional.empty();
    } else if (type == OptionalInt.class) {
      return OptionalInt.empty();
    } else if (type == OptionalLong.class) {
      return OptionalLong.empty();
    }
    return type == OptionalDouble.class ? OptionalDouble.empty() : null;
  }

  /** Returns what an optional holds, or null. Any other value comes back as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.orElse(null);
    } else if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value;
  }

  public Object wrap(@Nullable Object value) {
    if (value == null) {
      return Objects.requireNonNull(emptyOf(type));
    } else if (type == OptionalInt.class) {
      return OptionalInt.of((int) value);
    } else if (type == OptionalLong.class) {
      return OptionalLong.of((long) value);
    }
    return type == OptionalDouble.class ? OptionalDouble.of((double) value) : Optional.of(value);
  }

  @Override
  public String name() {
    return type == Optional.class ? "Optional<" + content.name() + ">" : type.getSimpleName();
  }

  @Override
  public void write(KeyedWriter out, @Nullable Object value) {
    Object held = unwrap(value);
    if (held == null) {
      out.writeNull();
    } else {
      content.write(out, held);
    }
  }

  @Override
  public Object read(KeyedReader in) {
    return wrap(in.takeNull() ? null : content.read(in));
  }

  @Override
  public void write(StreamWriter out, @Nullable Object value) {
    if (out.present(value)) {
      Object held = unwrap(value);
      out.writeBoolean(held != null);
      if (held != null) {
        content.write(out, held);
      }
    }
  }

  @Override
  public @Nullable Object read(StreamReader in) {
    return in.present() ? wrap(in.readBoolean() ? content.read(in) : null) : null;
  }

  @Override
  public Variant toVariant(@Nullable Object value, int depth) {
    Object held = unwrap(value);
    return held == null ? Variant.NULL : content.toVariant(held, depth);
  }

  @Override
  public Object fromVariant(Variant variant, int depth) {
    return wrap(Conversions.isAbsent(variant) ? null : content.fromVariant(variant, depth));
  }

  @Override
  public Object zero() {
    return wrap(null);
  }

  @Override
  public Object parseDefault(String text) {
    return wrap(content.parseDefault(text));
  }

  @Override
  public void describe(Shape shape) {
    shape.add("Optional", content);
  }

  @Override
  public Codec<Object> streamedAs(String streamType, String count, int length) {
    return new OptionalCodec(type, content.streamedAs(streamType, count, length));
  }

  @Override
  public boolean accepts(Object value) {
    return type.isInstance(value)
        && Containers.acceptsAll(content, Collections.singleton(unwrap(value)));
  }
}
