package dev.propwire.internal.codec;

import dev.propwire.Limits;
import dev.propwire.internal.Failure;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.stream.Revisions;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.variant.Variant;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one type in every format. Codecs are thread-safe, take and give nulls, and throw
 * {@link Failure}.
 */
public abstract class Codec<T> implements Shape.Part {
  // It has final fields only, so racing threads at worst build it twice.
  private @Nullable Revisions revisions;

  protected Codec() {}

  /** Returns a name for messages and registries, such as {@code List<Pet>}. */
  public abstract String name();

  public abstract void write(KeyedWriter out, @Nullable T value);

  public abstract @Nullable T read(KeyedReader in);

  public abstract void write(StreamWriter out, @Nullable T value);

  public abstract @Nullable T read(StreamReader in);

  /** Converts a value that lies within {@code depth} containers. */
  public abstract Variant toVariant(@Nullable T value, int depth);

  /** Converts a variant that lies within {@code depth} containers. */
  public abstract @Nullable T fromVariant(Variant variant, int depth);

  /** Returns whether {@code value} is of this type, with all that it holds. */
  public abstract boolean accepts(Object value);

  /** Returns whether values have a text form, and so can be the keys of a map. */
  public boolean hasText() {
    return false;
  }

  public String toText(T value) {
    throw noText();
  }

  public final T fromText(String text) {
    return fromText(text, Limits.DEFAULT);
  }

  /** Reads the text form, within the limits of the input that it comes from. */
  public T fromText(String text, Limits limits) {
    throw noText();
  }

  private Failure noText() {
    return new Failure("has keys of the type " + name() + ", which has no text form");
  }

  /** Returns this codec with {@code @StreamAs} applied to the values in it. */
  public final Codec<T> streamedAs(String streamType) {
    return streamedAs(streamType, "NATURAL", -1);
  }

  /** Does the same, and gives the outermost collection or bytes a count or a fixed length. */
  public Codec<T> streamedAs(String streamType, String count, int length) {
    return this;
  }

  /** Returns the value of a constructor parameter whose key is missing. */
  public @Nullable T zero() {
    return null;
  }

  /** Returns the value of {@code @Default(text)}. */
  public @Nullable T parseDefault(String text) {
    return fromVariant(Variant.of(text), 0);
  }

  /** Returns the fingerprints that stand for this type's shapes in {@code DataStream.DEFAULT}. */
  public final Revisions revisions() {
    Revisions known = revisions;
    if (known == null) {
      revisions = known = new Revisions("", this, Revisions.LATEST);
    }
    return known;
  }

  /** Returns the depth inside one more container, and fails beyond the default limit. */
  public static int deeper(int depth) {
    if (depth >= Limits.DEFAULT.maxDepth()) {
      throw Failure.cyclic(depth);
    }
    return depth + 1;
  }

  /** Gives a codec the type that its caller knows it to have. */
  @SuppressWarnings("unchecked")
  public <V> Codec<V> typed() {
    return (Codec<V>) this;
  }

  /**
   * Returns the values of the properties of {@code object}, if this is the codec of a property
   * class.
   */
  public Collection<?> propertyValues(Object object) {
    return List.of();
  }
}
