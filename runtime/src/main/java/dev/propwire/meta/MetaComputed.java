package dev.propwire.meta;

import dev.propwire.internal.codec.Operations;
import dev.propwire.signal.ChangeSignal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Describes one {@code @Computed} method, and reaches it on any object of its class. Get it from
 * {@link MetaClass#computed()}. Immutable and thread-safe.
 *
 * @param <T> the class that has the method
 * @param <V> the type of its result, boxed
 */
public final class MetaComputed<T, V> {
  private final Operations.Member member;

  MetaComputed(Operations.Member member) {
    this.member = member;
  }

  /** Returns the name of the method. */
  public String name() {
    return member.operation().name();
  }

  /**
   * Returns the serializer of the values; that of {@code Object} if their type cannot be stored.
   */
  public Serializer<V> serializer() {
    return MetaInternals.serializerOf(Objects.requireNonNull(member.operation().result()));
  }

  /** Returns the present value. A binding that calls this follows the value. */
  @SuppressWarnings("unchecked") // V is the type of the result.
  public @Nullable V get(T object) {
    return (V) LiveObjects.computedValue(member, object);
  }

  /** Returns the signal that gives each new value on {@code object}. */
  @SuppressWarnings("unchecked") // V is the type of the result.
  public ChangeSignal<V> changed(T object) {
    return (ChangeSignal<V>) member.owner().computedSignal(object, member.index());
  }

  @Override
  public String toString() {
    return member.owner().name() + "." + name();
  }
}
