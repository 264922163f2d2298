package dev.propwire.internal.object;

import dev.propwire.internal.Failure;
import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.stream.Revisions;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A property class, as a table: which properties it has, and how to reach each. The generated
 * subclass fills in that table. The rules for reading are in {@link Draft}, and those for writing
 * in {@link Members}.
 */
public abstract class ClassCodec<T> extends Codec<T> {
  private final Class<?> type;
  private final Keys keys;
  private final Codec<?>[] arguments;

  /** The indexes of the properties that streams hold: the stored ones that are not derived. */
  private final int[] streamed;

  /** The latest revision that added one of them. */
  private final int lastChange;

  // These hold objects with final fields only, so racing threads at worst build them twice.
  private final @Nullable Codec<?>[] parts;
  private final @Nullable Codec<?>[] readers;
  private @Nullable Hierarchy hierarchy;
  @Nullable Sharing sharing;
  volatile @Nullable Set<Object> sharedDefaults;

  /** The class, or null if it inherits items that are no property of it. */
  private final @Nullable Class<?> usualType;

  /**
   * Describes a class.
   *
   * @param partCount how many codecs {@link #newPart} can make
   * @param arguments a codec for each type parameter
   */
  protected ClassCodec(Class<?> type, Keys keys, int partCount, Codec<?>... arguments) {
    this.type = type;
    this.keys = keys;
    this.streamed = streamedOf(keys, Revisions.LATEST);
    int latest = 0;
    for (int i : streamed) {
      latest = Math.max(latest, keys.property(i).since());
    }
    this.lastChange = latest;
    this.parts = new Codec<?>[partCount];
    this.readers = new Codec<?>[keys.size()];
    this.arguments = new Codec<?>[arguments.length];
    for (int i = 0; i < arguments.length; i++) {
      this.arguments[i] = arguments[i].typed();
    }
    this.usualType = InheritedItems.arePossibleIn(type) ? null : type;
  }

  private static int[] streamedOf(Keys keys, int revision) {
    int[] indexes = new int[keys.size()];
    int count = 0;
    for (int i = 0; i < keys.size(); i++) {
      if (!keys.property(i).is(PropertyInfo.DERIVED) && keys.property(i).since() <= revision) {
        indexes[count++] = i;
      }
    }
    return Arrays.copyOf(indexes, count);
  }

  /** Returns the codec of {@code type} or else of its nearest superclass that has one; or null. */
  public static @Nullable ClassCodec<Object> nearest(@Nullable Class<?> type) {
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      if (GeneratedTypes.codecOf(level) instanceof ClassCodec<?> codec) {
        return codec.untyped();
      }
    }
    return null;
  }

  /**
   * Makes the codec of the property at {@code index} or, beyond the properties, of a type within
   * one.
   */
  protected abstract Codec<?> newPart(int index);

  /** Returns a property's value, through the class's own getter if it has one. */
  public @Nullable Object get(T object, int index) throws Exception {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns a property's value through any getter that a subclass may have overridden. */
  protected @Nullable Object getFromSubclass(T object, int index) throws Exception {
    return get(object, index);
  }

  /**
   * Returns what the field of a final or ordered property holds. A record has only its accessor.
   */
  public @Nullable Object field(T object, int index) throws Exception {
    return get(object, index);
  }

  /** Assigns a property of a new object, through the class's own setter if it has one. */
  protected void store(T object, int index, @Nullable Object value) throws Exception {
    throw new IndexOutOfBoundsException(index);
  }

  /** Assigns a property of an object in use, through any setter, so that it signals. */
  public void assign(T object, int index, @Nullable Object value) throws Exception {
    store(object, index, value);
  }

  /** Returns the change signal of a {@code @Notify} property. */
  public ChangeSignal<?> signal(T object, int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Calls the creator with the values, by property index, that it takes. */
  protected T create(@Nullable Object[] values) throws Exception {
    throw new Failure("needs a subtype of " + name() + ", which is abstract");
  }

  /** Returns whether the class has no creator, and is read only as one of its subtypes. */
  protected boolean isAbstract() {
    return false;
  }

  /** Returns the integer type of the class's tag in Qt streams, or null if that is its name. */
  protected @Nullable String tagType() {
    return null;
  }

  /** Returns the tag of a class that has a {@link #tagType}. */
  protected long tagNumber() {
    return 0;
  }

  /** Returns the codecs of the direct subtypes. */
  protected abstract ClassCodec<?>[] directSubtypes();

  /**
   * Writes the properties of an object of this very class to a stream, with nothing around them.
   */
  protected void writeMembers(StreamWriter out, T value) {
    StreamObjects.writeMembers(out, untyped(), value);
  }

  /** Reads the properties from a stream, with nothing around them. */
  protected T readMembers(StreamReader in) {
    return cast(StreamObjects.readDraft(in, this).build());
  }

  public final Class<?> type() {
    return type;
  }

  public final Keys keys() {
    return keys;
  }

  @Override
  public final String name() {
    return keys.typeName();
  }

  protected final Codec<?> argument(int index) {
    return arguments[index];
  }

  /**
   * Returns what {@link #newPart} makes. It is made on first use, as types may contain each other.
   */
  public final <V> Codec<V> part(int index) {
    Codec<?> part = parts[index];
    if (part == null) {
      parts[index] = part = newPart(index).typed();
    }
    return known(part);
  }

  /** Returns the codec that reads what {@link Draft#put} takes for a stored property. */
  public final Codec<Object> readerOf(int index) {
    Codec<?> reader = readers[index];
    if (reader == null) {
      readers[index] = reader = PropertyReaders.of(keys.property(index), part(index));
    }
    return known(reader);
  }

  @SuppressWarnings("unchecked") // The caller knows the type of the property.
  private static <V> Codec<V> known(Codec<?> codec) {
    return (Codec<V>) codec;
  }

  public final Hierarchy hierarchy() {
    Hierarchy known = hierarchy;
    if (known == null) {
      hierarchy = known = new Hierarchy(this);
    }
    return known;
  }

  /** Returns the indexes of the properties that a stream of this revision holds. */
  final int[] streamedIn(int revision) {
    return revision >= lastChange ? streamed : streamedOf(keys, revision);
  }

  /** Returns the index of the default property, or -1. */
  public final int defaultProperty() {
    for (int i = 0; i < keys.propertyCount(); i++) {
      if (keys.property(i).is(PropertyInfo.CHILDREN)) {
        return i;
      }
    }
    return -1;
  }

  /**
   * Returns whether straight-line code may write {@code object}: it is of this very class, and has
   * nothing but properties.
   */
  public final boolean isUsual(Object object) {
    return object.getClass() == usualType;
  }

  final boolean extendsContainer() {
    return usualType == null;
  }

  /**
   * Returns a property's value. A subclass, such as a lazy proxy, may keep it elsewhere than in the
   * field.
   */
  public final @Nullable Object valueOf(T object, int index) throws Exception {
    return object.getClass() == type ? get(object, index) : getFromSubclass(object, index);
  }

  /** Does what {@link #valueOf} does, and makes what a getter throws a failure in that property. */
  public final @Nullable Object valueOrFail(T object, int index) {
    try {
      return valueOf(object, index);
    } catch (Exception e) {
      throw keys.failure(e, index);
    }
  }

  @Override
  public final Collection<?> propertyValues(Object object) {
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = 0; i < keys.propertyCount(); i++) {
      if (!keys.property(i).is(PropertyInfo.DERIVED)) {
        values.add(valueOrFail(cast(object), i));
      }
    }
    return values;
  }

  @Override
  public final Variant toVariant(@Nullable T value, int depth) {
    return VariantObjects.toVariant(this, value, depth);
  }

  @Override
  public final @Nullable T fromVariant(Variant variant, int depth) {
    Object value = VariantObjects.fromVariant(this, variant, depth);
    return value == null ? null : cast(value);
  }

  @Override
  public final void describe(Shape shape) {
    if (keys.tag() != null) {
      shape.add("tagged"); // The shape comes with the tag, so that subtypes can be added.
    } else {
      describeProperties(shape);
    }
  }

  final void describeProperties(Shape shape) {
    List<String> names = new ArrayList<>();
    List<Shape.Part> types = new ArrayList<>();
    for (int i : streamed) {
      if (shape.takes(keys.property(i).since())) {
        names.add(keys.key(i).name());
        types.add(part(i));
      }
    }
    shape.addClass(type, arguments, names, types);
  }

  @Override
  public final boolean accepts(Object value) {
    return type.isInstance(value);
  }

  @SuppressWarnings("unchecked") // It was read by this codec or by that of a subtype.
  private T cast(Object value) {
    return (T) value;
  }

  @SuppressWarnings("unchecked")
  public ClassCodec<Object> untyped() {
    return (ClassCodec<Object>) this;
  }
}
