package dev.propwire.meta;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.container.Ordering;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.object.Assignment;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Nulls;
import dev.propwire.internal.scalar.StringCodec;
import dev.propwire.signal.SignalInternals;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value within a live object, as a patch has left it so far. A patch works on places, which are
 * made as it reaches them; the object itself changes only in the {@link Commit}.
 */
final class Place {
  final @Nullable Place parent;

  /** The key or index that names this place in errors. */
  private final Object step;

  final int depth;
  final Codec<Object> type;

  /** What the object holds here. */
  final @Nullable Object value;

  /** How to look into the value, or null if it is stored as a whole. */
  final @Nullable Codec<?> shape;

  /** The places within, by property index, map key, or index in the list as it was. */
  final Map<Object, Place> parts = new LinkedHashMap<>();

  /** What takes the place of the value; {@link Variant#UNDEFINED} for a map's entry that goes. */
  @Nullable Variant given;

  /** Whether the patch has written here, or anywhere within. */
  boolean isTouched;

  /** Whether an object that cannot be changed in place may give way to a changed copy. */
  boolean mayBeCopied;

  /** Whether a binding stays if it arrives at the given value by itself. */
  boolean sparesBinding;

  /** Whether this is a map's entry that the patch adds, perhaps after removing it. */
  boolean isAdded;

  /** What is to be here after the commit. */
  @Nullable Object outcome;

  @Nullable Rows rows;
  private @Nullable Variant stored;

  /** The content as a second reading gives it, which differs behind a getter that copies. */
  private @Nullable Object twin;

  Place(@Nullable Place parent, Object step, Codec<?> type, @Nullable Object value) {
    this.parent = parent;
    this.step = step;
    this.depth = parent == null ? 0 : Codec.deeper(parent.depth);
    this.type = type.typed();
    this.value = value;
    this.outcome = value;
    this.shape = shapeOf(type, OptionalCodec.unwrap(value));
  }

  /** Returns the codec of the object, sequence or map {@code content}; null for any other value. */
  static @Nullable Codec<?> shapeOf(Codec<?> type, @Nullable Object content) {
    Codec<?> plain = withoutOptional(type);
    if (content == null) {
      return null;
    } else if (plain instanceof ClassCodec<?> declared) {
      return declared.hierarchy().memberFor(content);
    }
    return plain instanceof SequenceCodec || plain instanceof MapCodec ? plain : null;
  }

  static Codec<?> withoutOptional(Codec<?> type) {
    return type instanceof OptionalCodec optional ? optional.content() : type;
  }

  /** Returns the object or collection of a place that has a shape. */
  Object content() {
    return Objects.requireNonNull(OptionalCodec.unwrap(value));
  }

  /** Returns the codec of the object here, unless there is none or the patch has replaced it. */
  @Nullable ClassCodec<Object> object() {
    return given == null && shape instanceof ClassCodec<?> codec ? codec.untyped() : null;
  }

  /** Returns the place of a stored property, or of the tag for {@link Keys#TAG}. */
  Place property(int index) {
    ClassCodec<Object> codec = Objects.requireNonNull(object());
    Place part = parts.get(index);
    if (part == null) {
      Keys keys = codec.keys();
      String key =
          (index == Keys.TAG ? Objects.requireNonNull(keys.tag()) : keys.key(index)).name();
      try {
        part =
            index == Keys.TAG
                ? new Place(this, key, StringCodec.INSTANCE, codec.name())
                : new Place(
                    this, key, codec.part(index), Assignment.current(codec, content(), index));
      } catch (Failure e) {
        throw locate(Failure.inKey(e, key));
      }
      parts.put(index, part);
    }
    return part;
  }

  /** Returns the place of a map's entry. If there is none, it adds one or returns null. */
  @Nullable Place entry(String text, boolean adds) {
    MapCodec codec = (MapCodec) Objects.requireNonNull(shape);
    Map<?, ?> map = (Map<?, ?>) content();
    try {
      Object key = codec.key().fromText(text);
      Place part = parts.get(key);
      if (part == null && map.containsKey(key)) {
        part = new Place(this, text, codec.value(), map.get(key));
      } else if (part == null || part.isRemoved()) {
        if (!adds) {
          return null;
        }
        parts.remove(key);
        part = new Place(this, text, codec.value(), null);
        part.isAdded = true;
      }
      parts.put(key, part);
      return part;
    } catch (RuntimeException e) {
      throw locate(Failure.inKey(e, text));
    }
  }

  /**
   * Returns whether a getter has made the content for this reading alone, so that a change to it
   * would be lost. A record or a plain collection is never changed in place anyway.
   */
  @SuppressWarnings("ReferenceEquality") // An equal object is still another one.
  boolean isCopy() {
    Object content = content();
    return (shape instanceof ClassCodec
            ? !(content instanceof Record)
            : SignalInternals.isObservable(content))
        && twin() != content;
  }

  @SuppressWarnings("ReferenceEquality") // An equal object is still another one.
  private @Nullable Object twin() {
    if (twin != null || parent == null) {
      return parent == null ? content() : twin;
    }
    Object holder = parent.twin();
    Object held = null;
    if (holder != null
        && parent.shape instanceof ClassCodec<?> codec
        && codec.type().isInstance(holder)) {
      held = Assignment.current(codec.untyped(), holder, codec.keys().find((String) step));
    } else if (holder == parent.content()) {
      held = value;
    } else if (parent.shape instanceof MapCodec codec && holder instanceof Map<?, ?> map) {
      held = map.get(codec.key().fromText((String) step));
    } else if (holder != null && step instanceof Integer index) {
      List<?> items = Rows.indexed(holder);
      parent.twin = items;
      held = index < items.size() ? items.get(index) : null;
    }
    twin = OptionalCodec.unwrap(held);
    return twin;
  }

  /** Returns the items of a sequence. */
  Rows rows() {
    rows = rows != null ? rows : new Rows(this);
    return rows;
  }

  boolean isRemoved() {
    return given != null && given.isUndefined();
  }

  void set(Variant variant) {
    given = variant;
    touch();
  }

  void touch() {
    for (Place at = this; at != null && !at.isTouched; at = at.parent) {
      at.isTouched = true;
    }
  }

  /** Returns the document here, with what the patch has done. It may share parts with the patch. */
  Variant toVariant() {
    if (given != null) {
      return given;
    } else if (shape == null) {
      stored = stored != null ? stored : original();
      return stored;
    } else if (!isTouched) {
      return original();
    } else if (shape instanceof SequenceCodec) {
      VariantList items = new VariantList();
      for (int i = 0; i < rows().size(); i++) {
        items.add(rows().get(i).toVariant());
      }
      return items;
    }
    VariantMap map = original().toMap();
    for (Place part : parts.values()) {
      if (part.isRemoved()) {
        map.remove(part.step);
      } else if (part.isTouched) {
        map.put((String) part.step, part.toVariant());
      }
    }
    return map;
  }

  /**
   * Returns the codec for a new value here. The items of a sorted property keep their order until
   * they are assigned.
   */
  Codec<?> reader() {
    boolean isOrdered =
        parent != null
            && parent.shape instanceof ClassCodec<?> owner
            && step instanceof String key
            && owner.keys().find(key) >= 0
            && owner
                .keys()
                .property(owner.keys().find(key))
                .is(PropertyInfo.ORDERED | PropertyInfo.REFILLED);
    return isOrdered ? Ordering.unsorted(type) : type;
  }

  /** Returns the document here as it was. */
  Variant original() {
    try {
      return Nulls.snapshot(type, value, depth);
    } catch (RuntimeException e) {
      throw locate(e);
    }
  }

  /** Returns {@code e} as a failure at this place. */
  Failure locate(Exception e) {
    Failure failure = Failure.of(e);
    for (Place at = this; at.parent != null; at = at.parent) {
      failure =
          at.step instanceof Integer index
              ? Failure.inIndex(failure, index)
              : Failure.inKey(failure, at.step);
    }
    return failure;
  }
}
