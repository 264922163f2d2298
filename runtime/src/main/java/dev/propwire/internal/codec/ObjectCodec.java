package dev.propwire.internal.codec;

import dev.propwire.internal.Failure;
import dev.propwire.internal.cbor.CborReader;
import dev.propwire.internal.cbor.CborWriter;
import dev.propwire.internal.json.JsonReader;
import dev.propwire.internal.json.JsonWriter;
import dev.propwire.internal.keyed.KeyedReader;
import dev.propwire.internal.keyed.KeyedWriter;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.signal.Binding;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.variant.Variant;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A property class. The generated subclass describes its properties and how to reach them, and this
 * class can then read and write it by looping over that table. For the common case, a class without
 * subtypes and with up to 64 properties, the subclass also overrides the hot methods with
 * straight-line code that gives the same results.
 */
public abstract class ObjectCodec<T> extends Codec<T> {
  private final Class<?> type;
  private final Keys keys;
  private final Codec<?>[] arguments;
  // The lazy fields hold objects with final fields only, so racing threads at worst build them
  // twice.
  private final @Nullable Codec<?>[] parts;
  private @Nullable Hierarchy hierarchy;

  /**
   * Describes a class.
   *
   * @param partCount how many codecs {@link #newPart} can make
   * @param arguments a codec for each type parameter
   */
  protected ObjectCodec(Class<?> type, Keys keys, int partCount, Codec<?>... arguments) {
    this.type = type;
    this.keys = keys;
    this.parts = new Codec<?>[partCount];
    this.arguments = arguments;
  }

  /**
   * Makes the codec of the property at {@code index} or, beyond the properties, of a type within
   * one.
   */
  protected Codec<?> newPart(int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns a property's value, through the class's own getter if it has one. */
  public @Nullable Object get(T object, int index) throws Exception {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns a property's value for writing, and fails if it is a required null. */
  public final @Nullable Object stored(T object, int index) throws Exception {
    Object value = get(object, index);
    return keys.property(index).is(PropertyInfo.REQUIRED) ? checked(index, value) : value;
  }

  /** Returns what a final field holds, to be refilled. */
  public @Nullable Object field(T object, int index) {
    throw new Failure("is final, so it cannot be given a value");
  }

  /** Assigns a property of a new object, through the class's own setter if it has one. */
  protected void store(T object, int index, @Nullable Object value) throws Exception {
    throw new IndexOutOfBoundsException(index);
  }

  /** Assigns a property of a live object, so that it signals. */
  public void assign(T object, int index, @Nullable Object value) throws Exception {
    store(object, index, value);
  }

  /** Returns the change signal of a {@code @Notify} property. */
  public ChangeSignal<?> signal(T object, int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns the {@code @Invokable} methods that the class itself declares. */
  public List<Operation> operations() {
    return List.of();
  }

  /** Calls the method at {@code index} in {@link #operations}. */
  public @Nullable Object invoke(T object, int index, @Nullable Object[] values) throws Exception {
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

  /** Returns the codecs of the direct subtypes. */
  protected ObjectCodec<?>[] subtypes() {
    return new ObjectCodec<?>[0];
  }

  /** Returns the codec of this generic class with other type arguments. */
  public ObjectCodec<?> with(Codec<?>... typeArguments) {
    return this;
  }

  public final Class<?> type() {
    return type;
  }

  public final Keys keys() {
    return keys;
  }

  final Codec<?>[] arguments() {
    return arguments;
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
      parts[index] = part = newPart(index);
    }
    return part.typed();
  }

  public final Hierarchy hierarchy() {
    Hierarchy known = hierarchy;
    if (known == null) {
      hierarchy = known = new Hierarchy(this);
    }
    return known;
  }

  @Override
  public final String name() {
    return keys.typeName();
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

  @Override
  public final void write(KeyedWriter out, @Nullable T value) {
    if (out.sortsKeys()) { // Generated code would come to the same, a large frame deeper.
      writeByTable(out, value);
    } else if (out instanceof JsonWriter json) {
      write(json, value);
    } else {
      write((CborWriter) out, value);
    }
  }

  public void write(CborWriter out, @Nullable T value) {
    writeByTable(out, value);
  }

  public void write(JsonWriter out, @Nullable T value) {
    writeByTable(out, value);
  }

  protected final void writeByTable(KeyedWriter out, @Nullable T value) {
    KeyedObjects.write(out, this, value);
  }

  @Override
  public final @Nullable T read(KeyedReader in) {
    return in instanceof JsonReader json ? read(json) : read((CborReader) in);
  }

  public @Nullable T read(CborReader in) {
    return readByTable(in);
  }

  public @Nullable T read(JsonReader in) {
    return readByTable(in);
  }

  protected final @Nullable T readByTable(KeyedReader in) {
    return cast(KeyedObjects.read(in, this));
  }

  @Override
  public void write(StreamWriter out, @Nullable T value) {
    writeByTable(out, value);
  }

  protected final void writeByTable(StreamWriter out, @Nullable T value) {
    StreamObjects.write(out, this, value);
  }

  /** Writes the properties, with nothing around them. */
  protected void writeMembers(StreamWriter out, T value) {
    StreamObjects.writeMembers(out, this, value);
  }

  @Override
  public @Nullable T read(StreamReader in) {
    return cast(StreamObjects.read(in, this));
  }

  /** Reads the properties, with nothing around them. */
  protected T readMembers(StreamReader in) {
    return Values.build(this, StreamObjects.readMembers(in, this));
  }

  @Override
  public final Variant toVariant(@Nullable T value, int depth) {
    return VariantObjects.toVariant(this, value, depth);
  }

  @Override
  public final @Nullable T fromVariant(Variant variant, int depth) {
    return cast(VariantObjects.fromVariant(this, variant, depth));
  }

  @Override
  final void describe(Shape shape) {
    if (keys.tag() != null) {
      shape.add("tagged"); // The shape comes with the tag, so that subtypes can be added.
    } else {
      shape.addProperties(this);
    }
  }

  @SuppressWarnings("unchecked") // It was read by this codec or by that of a subtype.
  private @Nullable T cast(@Nullable Object value) {
    return (T) value;
  }

  @SuppressWarnings("unchecked")
  public final ObjectCodec<Object> untyped() {
    return (ObjectCodec<Object>) this;
  }

  /** Returns a bit for each of the first 64 properties that the writer's options leave out. */
  protected final long omitted(KeyedWriter out, T value) {
    BitSet omitted = Defaults.omitted(out, this, value);
    return omitted.isEmpty() ? 0 : omitted.toLongArray()[0];
  }

  /** Returns what the creator gets for a property whose key is missing. */
  protected final @Nullable Object missing(int index) {
    return Defaults.missing(this, index);
  }

  /** Returns the default value of a property of {@code object}. */
  public final @Nullable Object defaultOf(T object, int index) {
    return Defaults.of(this, object, index);
  }

  /**
   * Returns the value that was read for a property, and fails if it is a null that the property
   * cannot have.
   */
  protected final <V> @Nullable V checked(int index, @Nullable V value) {
    return Values.checked(keys.property(index), value);
  }

  /** Refills a final property of an object in use with its default value. */
  public final void resetInPlace(T object, int index) {
    Object value = defaultOf(object, index);
    Binding.batch(
        () -> {
          try {
            Values.assignLive(untyped(), object, index, value);
          } catch (Exception e) {
            throw keys.failure(e, index).toException();
          }
        });
  }

  /** Returns what a factory made, and fails if that is null. */
  protected static <V> V created(@Nullable V object) {
    return Objects.requireNonNull(object, "the creator returned null");
  }

  /**
   * Reads a property that needs more than its codec: one that is refilled in place, or a constant.
   */
  protected final @Nullable Object readProperty(KeyedReader in, int index) {
    return KeyedObjects.readProperty(in, this, index);
  }

  protected final @Nullable Object readProperty(StreamReader in, int index) {
    return StreamObjects.readProperty(in, this, index);
  }

  /** Refills a final property with a value of its type, or with what {@link #readProperty} gave. */
  public final void refill(T object, int index, @Nullable Object content) {
    Values.refill(this, object, index, content);
  }

  @Override
  boolean accepts(Object value) {
    return type.isInstance(value);
  }
}
