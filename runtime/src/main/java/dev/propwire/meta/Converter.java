package dev.propwire.meta;

/**
 * Stores a type as another, for {@code @ConvertWith}. One instance serves all threads. It never
 * gets a null: null is stored as null. What it throws becomes the cause of a {@code
 * SerializationException}.
 *
 * @param <T> the type in the class
 * @param <R> the stored type, which is any that Propwire supports
 */
public interface Converter<T, R> {
  /** Returns what is stored for {@code value}. */
  R encode(T value);

  /** Returns the value for what was stored. */
  T decode(R stored);
}
