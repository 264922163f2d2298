package dev.propwire.meta;

import dev.propwire.internal.codec.Operations;
import dev.propwire.signal.Signal;
import java.util.Objects;

/**
 * Describes one {@code @Emits} signal, and reaches it on any object of its class. Get it from
 * {@link MetaClass#signals()}. Immutable and thread-safe.
 *
 * @param <T> the class that has the signal
 * @param <V> the type of the values that it carries
 */
public final class MetaSignal<T, V> {
  private final Operations.Member member;

  MetaSignal(Operations.Member member) {
    this.member = member;
  }

  /** Returns the name of the field. */
  public String name() {
    return member.operation().name();
  }

  /**
   * Returns the serializer of the values; that of {@code Object} if their type cannot be stored.
   */
  public Serializer<V> serializer() {
    return MetaInternals.serializerOf(Objects.requireNonNull(member.operation().result()));
  }

  /** Returns the signal of {@code object}. */
  @SuppressWarnings("unchecked") // V is the type argument of the field.
  public Signal<V> on(T object) {
    return (Signal<V>) member.owner().emittedSignal(object, member.index());
  }

  @Override
  public String toString() {
    return member.owner().name() + "." + name();
  }
}
