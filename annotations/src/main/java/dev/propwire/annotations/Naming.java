package dev.propwire.annotations;

/** How a field's name becomes its key. */
public enum Naming {
  /** {@code shoeSize} stays {@code shoeSize}. */
  AS_IS,
  /** {@code shoeSize} becomes {@code shoe_size}, and {@code homeURL} becomes {@code home_url}. */
  SNAKE_CASE,
  /** {@code shoeSize} becomes {@code shoe-size}. */
  KEBAB_CASE,
  /** {@code shoeSize} becomes {@code ShoeSize}. */
  PASCAL_CASE
}
