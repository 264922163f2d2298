package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.Containers;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.signal.Binding;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.signal.Notifying;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Follows a path such as {@code guests[0].shoe.color} through an object, to its last step. */
final class PropertyPath {
  private static final Pattern STEP =
      Pattern.compile("\\G(?:(?:^|(?<!^)\\.)([^.\\[\\]]+)|(?<!^)\\[([^\\]]*)])");

  private final String path;

  /**
   * The object, list, array or map that the last step looks into; null if a null came before that.
   */
  private @Nullable Object holder;

  private Codec<?> holderCodec;
  private String step = "";
  private boolean isProperty;

  /** The last object on the way whose property can signal, and that property's signal. */
  private @Nullable Notifying nearestOwner;

  private Supplier<@Nullable ChangeSignal<?>> nearestSignal = () -> null;

  private final ClassCodec<?> rootCodec;
  private final Object root;

  /** For each getter on the way that makes a copy, the last one first: hands the copy back. */
  private final Deque<Runnable> returns = new ArrayDeque<>();

  PropertyPath(ClassCodec<?> codec, Object root, String path, boolean sets) {
    this.path = path;
    this.rootCodec = codec;
    this.root = root;
    holder = Objects.requireNonNull(root, "object");
    holderCodec = codec;
    Matcher steps = STEP.matcher(path);
    int end = 0;
    while (steps.find()) {
      if (end > 0 && holder != null) {
        Codec<?> next = valueCodec();
        noteSignal();
        Object held = get();
        if (sets && isPropertyStep()) {
          noteCopy(holder, held);
        }
        holder = contentOf(held);
        holderCodec = next instanceof OptionalCodec optional ? optional.content() : next;
      }
      isProperty = steps.group(1) != null;
      step = steps.group(isProperty ? 1 : 2);
      end = steps.end();
    }
    if (end == 0 || end < path.length()) {
      throw new IllegalArgumentException(
          Failure.quote(path) + " is not a path such as guests[0].shoe.size");
    }
  }

  private static @Nullable Object contentOf(@Nullable Object value) {
    if (value instanceof Variant variant
        && !(value instanceof VariantMap || value instanceof VariantList)) {
      return variant.toJava();
    }
    return OptionalCodec.unwrap(value);
  }

  @SuppressWarnings("ReferenceEquality") // An equal object is still another one.
  private void noteCopy(Object owner, @Nullable Object held) {
    if (OptionalCodec.unwrap(held) == OptionalCodec.unwrap(get())) {
      return;
    }
    ClassCodec<Object> type = objectCodec();
    int index = isComputed() ? -1 : LiveObjects.indexOf(type, step);
    returns.push(
        () -> {
          if (index < 0) {
            throw new UnsupportedOperationException(path + " is computed");
          }
          LiveObjects.set(type, owner, index, held);
        });
  }

  private void noteSignal() {
    if (signalsItself() && isPropertyStep() && holder instanceof Notifying owner) {
      ClassCodec<Object> codec = objectCodec();
      int index = LiveObjects.indexOf(codec, step);
      nearestOwner = owner;
      nearestSignal = () -> codec.signal(owner, index);
    }
  }

  /**
   * Returns whether the step names a member of an object. After a dot it may also be the key of a
   * map.
   */
  private boolean isPropertyStep() {
    return isProperty && !(holder instanceof Map && ClassCodec.nearest(holder.getClass()) == null);
  }

  private boolean isComputed() {
    if (!isPropertyStep() || !LiveObjects.hasComputed(objectCodec(), step)) {
      return false;
    }
    Keys keys = objectCodec().keys();
    return IntStream.range(0, keys.propertyCount())
        .noneMatch(i -> keys.property(i).name().equals(step));
  }

  private boolean signalsItself() {
    return isPropertyStep()
        ? !isComputed()
            && objectCodec()
                .keys()
                .property(LiveObjects.indexOf(objectCodec(), step))
                .is(PropertyInfo.NOTIFY)
        : SignalInternals.isObservable(holder);
  }

  private Object key() {
    return holderCodec instanceof MapCodec map ? map.key().fromText(step) : step;
  }

  private ClassCodec<Object> objectCodec() {
    ClassCodec<Object> codec = LiveObjects.codecOf(holderCodec, Objects.requireNonNull(holder));
    if (codec == null) {
      throw new IllegalArgumentException(
          path
              + " asks a "
              + holderCodec.name()
              + " for the property "
              + step
              + ", but that has none");
    }
    return codec;
  }

  private Codec<?> valueCodec() {
    Codec<?> untyped = holder instanceof Variant ? VariantCodec.VARIANT : VariantCodec.OBJECT;
    if (isPropertyStep()) {
      return isComputed()
          ? Objects.requireNonNull(LiveObjects.computed(objectCodec(), step).operation().result())
          : objectCodec().part(LiveObjects.indexOf(objectCodec(), step));
    } else if (holder instanceof Map) {
      return holderCodec instanceof MapCodec map ? map.value() : untyped;
    } else if (step.matches("\\d{1,9}")
        && (holderCodec instanceof SequenceCodec
            || holder instanceof Collection
            || holder instanceof Object[])) {
      return holderCodec instanceof SequenceCodec sequence ? sequence.element() : untyped;
    }
    throw new IllegalArgumentException(
        path + " asks a " + holderCodec.name() + " for [" + step + "], which it cannot have");
  }

  @Nullable Object get() {
    if (holder == null) {
      return null;
    } else if (isPropertyStep()) {
      return isComputed()
          ? LiveObjects.computedValue(LiveObjects.computed(objectCodec(), step), holder)
          : LiveObjects.get(objectCodec(), holder, LiveObjects.indexOf(objectCodec(), step));
    }
    valueCodec();
    if (holder instanceof Map<?, ?> map) {
      return map.get(key());
    }
    Collection<?> items = SequenceCodec.itemsOf(holder);
    return (items instanceof List<?> list ? list : new ArrayList<>(items))
        .get(Integer.parseInt(step));
  }

  /**
   * Assigns the last step. If that has no signal of its own, the nearest property that has one
   * announces the change.
   */
  void set(@Nullable Object given) {
    Object target = holder;
    if (target == null) {
      throw new IllegalStateException(path + " leads through a null");
    } else if (isComputed()) {
      throw new UnsupportedOperationException(path + " is computed");
    }
    Object value = Coercion.to(valueCodec(), given);
    Notifying owner = nearestOwner;
    if (owner == null || (signalsItself() && isPropertyStep())) {
      store(target, value);
      return;
    }
    LiveObjects.requireItsThread(owner);
    Binding.batch(
        () -> {
          Object before = Binding.untracked(this::get);
          store(target, value);
          // An observable collection that the property holds itself has told it already; the two
          // merge.
          if (!SignalInternals.same(before, Binding.untracked(this::get))) {
            Objects.requireNonNull(nearestSignal.get()).emit();
          }
        });
  }

  @SuppressWarnings("unchecked") // The value has been converted to the list's element type.
  private void store(Object target, @Nullable Object value) {
    if (isPropertyStep()) {
      LiveObjects.set(objectCodec(), target, LiveObjects.indexOf(objectCodec(), step), value);
    } else if (target instanceof Map<?, ?> map) {
      Containers.untyped(map).put(key(), value);
    } else if (target instanceof List<?> list) {
      ((List<@Nullable Object>) list).set(Integer.parseInt(step), value);
    } else if (target.getClass().isArray()) {
      java.lang.reflect.Array.set(target, Integer.parseInt(step), value);
    } else {
      throw new UnsupportedOperationException(
          path + " is an item of a " + holderCodec.name() + ", which has no places to assign");
    }
    while (!returns.isEmpty() && !hasArrived()) {
      returns.pop().run();
    }
  }

  /** Returns whether the object shows what was stored, and not only a copy of a part of it. */
  @SuppressWarnings("ReferenceEquality") // An equal object is still another one.
  private boolean hasArrived() {
    PropertyPath again = new PropertyPath(rootCodec, root, path, false);
    return again.holder == holder || again.get() == get();
  }
}
