package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs} and {@link EnumBuilder}. */
public final class EnumCodec<E extends Enum<E>> extends MovedCodec<E> {
  private EnumCodec(Codec<E> real) {
    super(real);
  }

  public static <E extends Enum<E>> EnumCodec<E> of(Class<E> type) {
    return new EnumCodec<>(Codecs.plainEnum(type));
  }

  /** Forwards to {@link EnumBuilder}. */
  public static final class Builder<E extends Enum<E>> {
    private final EnumBuilder<E> real;

    public Builder(Class<E> type, String name) {
      real = new EnumBuilder<>(type, name);
    }

    public Builder<E> name(E constant, String text) {
      real.name(constant.name(), text);
      return this;
    }

    public Builder<E> number(E constant, long number) {
      real.number(constant.name(), number);
      return this;
    }

    public Builder<E> fallback(E constant) {
      real.fallback(constant.name());
      return this;
    }

    public EnumCodec<E> build() {
      return new EnumCodec<>(real.build());
    }
  }
}
