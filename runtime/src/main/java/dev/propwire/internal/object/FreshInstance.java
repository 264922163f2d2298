package dev.propwire.internal.object;

import dev.propwire.internal.container.Contents;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.SignalInternals;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An object that is made only to see what its creator gives it. Closing this ends the bindings and
 * connections that the creator made, which would otherwise run, and keep the object alive, for
 * ever.
 */
final class FreshInstance implements AutoCloseable {
  private final Object object;
  private final SignalInternals.Recording recording;
  private Set<Object> kept = Set.of();

  private FreshInstance(ClassCodec<Object> codec, @Nullable Object[] arguments) {
    recording = SignalInternals.record();
    try {
      object = Draft.create(codec, arguments);
    } catch (RuntimeException | Error e) {
      recording.stop();
      recording.undo(kept);
      throw e;
    }
    recording.stop();
  }

  /** Calls the creator with the present values of {@code original}. */
  static FreshInstance from(ClassCodec<Object> codec, Object original) {
    return new FreshInstance(codec, argumentsOf(codec, original));
  }

  /**
   * Calls the creator with copies of those values, so that the two objects share only what the
   * class itself makes them share.
   */
  static FreshInstance fromCopiesOf(ClassCodec<Object> codec, Object original) {
    @Nullable Object[] arguments = argumentsOf(codec, original);
    SignalInternals.Recording copies = SignalInternals.record();
    try {
      for (int i = 0; i < codec.keys().size(); i++) {
        if (arguments[i] != null) {
          arguments[i] = codec.part(i).fromVariant(codec.part(i).toVariant(arguments[i], 0), 0);
        }
      }
    } finally {
      copies.stop();
      copies.undo(Set.of());
    }
    return new FreshInstance(codec, arguments);
  }

  private static @Nullable Object[] argumentsOf(ClassCodec<Object> codec, Object original) {
    @Nullable Object[] arguments = new Object[codec.keys().propertyCount()];
    for (int i = 0; i < arguments.length; i++) {
      if (codec.keys().property(i).is(PropertyInfo.CREATOR)) {
        arguments[i] = codec.valueOrFail(original, i);
      }
    }
    return arguments;
  }

  Object object() {
    return object;
  }

  /** Takes note that {@code value}, a part of the object, goes on to be used. */
  void handOver(@Nullable Object value) {
    kept = Contents.reachableFrom(value);
    kept.removeIf(
        held ->
            held == object
                || (!(held instanceof Notifying) && ClassCodec.nearest(held.getClass()) == null));
  }

  @Override
  public void close() {
    recording.undo(kept);
  }
}
