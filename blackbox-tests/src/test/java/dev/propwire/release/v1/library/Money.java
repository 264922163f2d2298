package dev.propwire.release.v1.library;

import dev.propwire.annotations.ConvertWith;
import dev.propwire.meta.Converter;

/** A type that names its converter. */
@ConvertWith(Money.Cents.class)
public record Money(long cents) {
  /** Stores an amount as a number. */
  public static final class Cents implements Converter<Money, Long> {
    public Cents() {}

    @Override
    public Long encode(Money value) {
      return value.cents();
    }

    @Override
    public Money decode(Long stored) {
      return new Money(stored);
    }
  }
}
