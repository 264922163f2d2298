package dev.propwire.meta;

import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.SignalInternals;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Properties that one type adds to any notifier, as a party adds a reply date to its guests. They
 * live as long as their owner. Keep an instance in a constant: it is the key to them.
 *
 * @param <A> the property class that holds the added properties
 */
public final class Attached<A> {
  private final String name;
  private final Serializer<A> serializer;
  private final Supplier<? extends A> factory;

  private Attached(String name, Serializer<A> serializer, Supplier<? extends A> factory) {
    this.name = Objects.requireNonNull(name, "name");
    this.serializer = serializer;
    this.factory = Objects.requireNonNull(factory, "factory");
  }

  /**
   * Describes attached properties.
   *
   * @param name what documents call them: {@code Party} in {@code Party.rsvp}
   * @throws IllegalArgumentException if the serializer is not that of a property class
   */
  public static <A> Attached<A> of(
      String name, Serializer<A> serializer, Supplier<? extends A> factory) {
    if (!(serializer.codec instanceof ClassCodec)) {
      throw new IllegalArgumentException(
          serializer.name() + " is not a property class, so it has no properties to attach.");
    }
    return new Attached<>(name, serializer, factory);
  }

  /** Returns the name in documents. */
  public String name() {
    return name;
  }

  /** Returns the serializer of the attached object. */
  public Serializer<A> serializer() {
    return serializer;
  }

  /** Returns the object that is attached to {@code owner}, which the first call creates. */
  @SuppressWarnings("unchecked") // Only this object's factory stores under this key.
  public A get(Notifying owner) {
    return (A) Objects.requireNonNull(SignalInternals.attachment(owner.notifier(), this, factory));
  }

  /**
   * Returns the object that is attached to {@code owner}, or null if {@link #get} has not been
   * called for it.
   */
  @SuppressWarnings("unchecked") // Only this object's factory stores under this key.
  public @Nullable A find(Notifying owner) {
    return (A) SignalInternals.attachment(owner.notifier(), this, null);
  }

  @Override
  public String toString() {
    return "Attached<" + name + ">";
  }
}
