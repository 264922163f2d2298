package dev.propwire.internal.object;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.Containers;
import dev.propwire.internal.container.Ordering;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.signal.Binding;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.Wiring;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules for giving a property a value: by its setter or, if it is final, in place. */
public final class Assignment {
  private Assignment() {}

  /** Gives a property of a new object what was read for it. */
  public static void restore(
      ClassCodec<Object> codec, Object object, int index, @Nullable Object content)
      throws Exception {
    restore(codec, object, index, content, null);
  }

  /** Takes {@code sharing} for an object that is itself in a final field. */
  static void restore(
      ClassCodec<Object> codec,
      Object object,
      int index,
      @Nullable Object content,
      @Nullable Sharing sharing)
      throws Exception {
    if (!codec.keys().property(index).is(PropertyInfo.FINAL)) {
      codec.store(
          object,
          index,
          content instanceof Draft part
              ? part.buildOver(codec.get(object, index))
              : ordered(codec, object, index, content));
      return;
    }
    Object target = target(codec.field(object, index), content);
    Sharing within =
        sharing != null ? sharing.within(index) : Sharing.of(codec, object, index, target, true);
    // What a record's accessor has copied is not the record's.
    if (within.isShared(target)
        || (object instanceof Record && target != codec.field(object, index))) {
      requireSame(codec.part(index), target, content, within);
    } else if (codec.part(index) instanceof ClassCodec<?> inner) {
      (content instanceof Draft draft
              ? draft.end()
              : Draft.of(inner, Objects.requireNonNull(content)))
          .fill(target, within);
    } else {
      refill(codec.part(index), target, Objects.requireNonNull(content));
    }
  }

  /** Returns a collection that was read for a property in the order that the field has now. */
  public static @Nullable Object ordered(
      ClassCodec<Object> codec, Object object, int index, @Nullable Object content)
      throws Exception {
    return content != null && codec.keys().property(index).is(PropertyInfo.ORDERED)
        ? Ordering.restore(codec.part(index), codec.field(object, index), content)
        : content;
  }

  /** Gives a property of an object in use a value, so that it signals. */
  public static void change(
      ClassCodec<Object> codec, Object object, int index, @Nullable Object value) throws Exception {
    change(codec, object, index, value, null);
  }

  private static void change(
      ClassCodec<Object> codec,
      Object object,
      int index,
      @Nullable Object value,
      @Nullable Sharing sharing)
      throws Exception {
    PropertyInfo property = codec.keys().property(index);
    if (object instanceof Notifying notifying) {
      Wiring.changing(notifying.notifier());
    }
    if (!property.is(PropertyInfo.FINAL | PropertyInfo.READ_ONLY)) {
      codec.assign(object, index, value);
    } else if (!property.is(PropertyInfo.FINAL)) {
      boolean same = Objects.deepEquals(codec.get(object, index), value);
      codec.store(object, index, value);
      if (!same) {
        codec.signal(object, index).emit();
      }
    } else {
      changeInPlace(codec, object, index, value, sharing);
    }
  }

  private static void changeInPlace(
      ClassCodec<Object> codec,
      Object object,
      int index,
      @Nullable Object value,
      @Nullable Sharing sharing)
      throws Exception {
    Object target = target(heldIn(codec, object, index), value);
    Object content = Objects.requireNonNull(value);
    Sharing within =
        sharing != null ? sharing.within(index) : Sharing.of(codec, object, index, target, false);
    if (within.isShared(target)) {
      requireSame(codec.part(index), target, content, within);
    } else if (codec.part(index) instanceof ClassCodec<?> inner) {
      for (int i = 0; i < inner.keys().size(); i++) {
        if (!inner.keys().property(i).is(PropertyInfo.FIXED)) {
          change(inner.untyped(), target, i, inner.untyped().valueOf(content, i), within);
        }
      }
    } else {
      refill(codec.part(index), target, content);
      if (codec.keys().property(index).is(PropertyInfo.NOTIFY)) {
        Wiring.changedInPlace(codec.signal(object, index), target);
      }
    }
  }

  /** Refills a final property of an object in use with its default value, as one batch. */
  public static void reset(ClassCodec<Object> codec, Object object, int index) {
    boolean keepsItems = !(codec.part(index) instanceof ClassCodec);
    Object value = Defaults.of(codec, object, index, keepsItems);
    Binding.batch(
        () -> {
          try {
            change(codec, object, index, value);
          } catch (Exception e) {
            throw codec.keys().failure(e, index);
          }
        });
  }

  /**
   * Returns the object in a final property. That of a lazy proxy is behind its getter, unless the
   * getter copies.
   */
  public static @Nullable Object heldIn(ClassCodec<Object> codec, Object object, int index)
      throws Exception {
    if (object.getClass() != codec.type()) {
      Object given = codec.valueOf(object, index);
      if (given == codec.valueOf(object, index)) {
        return given;
      }
    }
    return codec.field(object, index);
  }

  /** Returns what a change to a property starts from: for one that is refilled, the very object. */
  public static @Nullable Object current(ClassCodec<Object> codec, Object object, int index) {
    try {
      return codec.keys().property(index).is(PropertyInfo.REFILLED)
          ? heldIn(codec, object, index)
          : codec.valueOf(object, index);
    } catch (Exception e) {
      throw Failure.of(e);
    }
  }

  private static Object target(@Nullable Object held, @Nullable Object content) {
    if (content == null) {
      throw Nulls.inFinalField();
    } else if (held == null) {
      throw new Failure("is a final field that holds null, so there is nothing to refill");
    }
    return held;
  }

  private static void refill(Codec<Object> type, Object target, Object content) {
    if (target != content && !Containers.refill(target, content)) {
      requireSame(type, target, content, Sharing.NONE);
    }
  }

  /** What cannot be changed can still be read, from input that agrees with it. */
  private static void requireSame(
      Codec<Object> type, Object target, @Nullable Object content, Sharing sharing) {
    if (!StoredEquality.test(type, target, content)) {
      throw new Failure(
          sharing.isShared(target)
              ? "is a final field that holds an object which all instances share, or an unmodifiable one, and the input differs from it. Give each instance its own, or take it in the constructor"
              : "is a final field that holds an unmodifiable collection. Give it a modifiable one, or take it in the constructor");
    }
  }
}
