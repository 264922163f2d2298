package dev.propwire.meta;

import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.signal.Connection;
import dev.propwire.signal.SignalInternals;
import java.util.Objects;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * Describes one property, and reaches it on any object of its class. Get it from a generated
 * constant such as {@code PersonMeta.SHOE_SIZE}, or from a {@link MetaClass}. Immutable and
 * thread-safe.
 *
 * @param <T> the class that has the property
 * @param <V> the property's type, boxed
 */
public final class MetaProperty<T, V> {
  private final ClassCodec<T> owner;
  private final int index;
  private final PropertyInfo info;

  MetaProperty(ClassCodec<T> owner, int index) {
    this.owner = owner;
    this.index = index;
    this.info = owner.keys().property(index);
  }

  /** Returns the name of the field. */
  public String name() {
    return info.name();
  }

  /** Returns the key in documents and variant maps. */
  public String key() {
    return info.key().name();
  }

  /** Returns the serializer of the property's values. */
  public Serializer<V> serializer() {
    return MetaInternals.serializerOf(owner.part(index));
  }

  /** Returns whether serializers write the property, which they do unless it is transient. */
  public boolean isStored() {
    return !info.is(PropertyInfo.TRANSIENT);
  }

  /** Returns whether {@link #set} works: the property is neither final nor read-only. */
  public boolean isWritable() {
    return !info.is(PropertyInfo.FINAL | PropertyInfo.READ_ONLY);
  }

  /** Returns whether {@link #changed} works. */
  public boolean isNotifying() {
    return info.is(PropertyInfo.NOTIFY);
  }

  /** Returns whether a missing key or a null is an error. */
  public boolean isRequired() {
    return info.is(PropertyInfo.REQUIRED);
  }

  /** Returns whether the property is marked {@code @Default}. */
  public boolean hasDefault() {
    return info.is(PropertyInfo.INITIAL_DEFAULT) || info.defaultText() != null;
  }

  /** Returns the property's value, through the class's getter if it has one. */
  @SuppressWarnings("unchecked") // V is the type of the field.
  public @Nullable V get(T object) {
    return (V) LiveObjects.get(owner.untyped(), object, index);
  }

  /**
   * Assigns the property through its setter, so that validation runs and the signal is emitted.
   *
   * @throws UnsupportedOperationException if the property is not writable
   */
  public void set(T object, @Nullable V value) {
    LiveObjects.set(owner.untyped(), object, index, value);
  }

  /**
   * Sets the property to each value that {@code source} publishes, until the connection is closed.
   * That happens on the publisher's thread, which must therefore be the object's. An error of the
   * publisher or the setter ends it, and goes to that thread's handler of uncaught exceptions.
   *
   * @throws UnsupportedOperationException if the property is not writable
   */
  public Connection drive(T object, Flow.Publisher<? extends V> source) {
    requireWritable();
    PropertySubscriber<V> drive = new PropertySubscriber<>(value -> set(object, value));
    source.subscribe(drive);
    return drive;
  }

  void requireWritable() {
    if (!isWritable()) {
      throw new UnsupportedOperationException(this + " is not writable");
    }
  }

  /**
   * Links this property of {@code object} with another, both ways: this one takes the other's
   * value, and then each follows the other until the connection is closed. If a setter stores
   * another value than it was given, as one that clamps does, both end at that value. If one batch
   * changes both, the first change wins.
   *
   * @throws UnsupportedOperationException unless both properties are writable and have a change
   *     signal
   */
  public <U> Connection link(T object, MetaProperty<U, V> other, U otherObject) {
    return PropertyLink.connect(this, object, other, otherObject, null);
  }

  /**
   * Does the same for two properties of different types. {@code converter} encodes this property's
   * values as the other's, and decodes those. A value is never converted back to the side that it
   * came from, so a converter may lose detail. Null stays null. What the converter or a setter
   * throws reaches whoever made the change, and leaves the other side as it was.
   *
   * @throws UnsupportedOperationException unless both properties are writable and have a change
   *     signal
   */
  public <U, W> Connection link(
      T object, MetaProperty<U, W> other, U otherObject, Converter<V, W> converter) {
    return PropertyLink.connect(
        this, object, other, otherObject, Objects.requireNonNull(converter, "converter"));
  }

  /**
   * Returns whether a binding, made by {@code bindX}, drives the property on {@code object}. A link
   * is no binding.
   */
  public boolean isBound(T object) {
    return isNotifying() && SignalInternals.isBound(changed(object));
  }

  /**
   * Returns the property's change signal on {@code object}.
   *
   * @throws UnsupportedOperationException if the property has none
   */
  @SuppressWarnings("unchecked") // V is the type of the field.
  public ChangeSignal<V> changed(T object) {
    if (!isNotifying()) {
      throw new UnsupportedOperationException(this + " has no change signal; mark it @Notify");
    }
    return (ChangeSignal<V>) owner.signal(object, index);
  }

  @Override
  public String toString() {
    return owner.name() + "." + name();
  }
}
