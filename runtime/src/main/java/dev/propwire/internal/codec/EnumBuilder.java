package dev.propwire.internal.codec;

import dev.propwire.internal.scalar.EnumOptions;

/**
 * Makes the codec of an enum with annotations. It takes the constants by name, so that it does not
 * initialise the enum.
 */
public final class EnumBuilder<E extends Enum<E>> {
  private final Class<E> type;
  private final String name;
  private final EnumOptions options = new EnumOptions();

  public EnumBuilder(Class<E> type, String name) {
    this.type = type;
    this.name = name;
  }

  public EnumBuilder<E> name(String constant, String storedName) {
    options.setName(constant, storedName);
    return this;
  }

  public EnumBuilder<E> number(String constant, long number) {
    options.setNumber(constant, number);
    return this;
  }

  public EnumBuilder<E> fallback(String constant) {
    options.setFallback(constant);
    return this;
  }

  public Codec<E> build() {
    return new dev.propwire.internal.scalar.EnumCodec<>(type, name, options);
  }
}
