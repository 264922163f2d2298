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
import dev.propwire.internal.object.Assignment;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Defaults;
import dev.propwire.internal.object.Draft;
import dev.propwire.internal.object.KeyedObjects;
import dev.propwire.internal.object.Nulls;
import dev.propwire.internal.object.StreamObjects;
import dev.propwire.internal.object.SubclassGetters;
import dev.propwire.internal.stream.StreamReader;
import dev.propwire.internal.stream.StreamWriter;
import dev.propwire.signal.ChangeSignal;
import dev.propwire.signal.Signal;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The base class of generated codecs. Without more, it reads and writes by the table. For the
 * common case, a class without subtypes and with up to 64 properties, the subclass overrides that
 * with straight-line code, which calls the methods here for everything rare.
 */
public abstract class ObjectCodec<T> extends ClassCodec<T> {
  private final Class<?>[] builtInTypes;

  // It has final fields only, so racing threads at worst build it twice.
  private @Nullable Operations allOperations;

  protected ObjectCodec(Class<?> type, Keys keys, int partCount, Codec<?>... arguments) {
    super(type, keys, partCount, arguments);
    this.builtInTypes = new Class<?>[0];
  }

  /**
   * Describes a class whose properties all have built-in types, and which so needs no {@link
   * #newPart} of its own.
   */
  protected ObjectCodec(Class<?> type, Keys keys, Class<?>... propertyTypes) {
    super(type, keys, propertyTypes.length);
    this.builtInTypes = propertyTypes;
  }

  @Override
  protected Codec<?> newPart(int index) {
    return Codecs.of(builtInTypes[index]);
  }

  /** Returns the codecs of the direct subtypes. */
  protected ObjectCodec<?>[] subtypes() {
    return new ObjectCodec<?>[0];
  }

  @Override
  protected final ClassCodec<?>[] directSubtypes() {
    return subtypes();
  }

  /** Returns the codec of this generic class with other type arguments. */
  public ObjectCodec<?> with(Codec<?>... typeArguments) {
    return this;
  }

  @Override
  @SuppressWarnings("unchecked")
  public final ObjectCodec<Object> untyped() {
    return (ObjectCodec<Object>) this;
  }

  /** Returns the {@code @Invokable} methods that the class itself declares. */
  public List<Operation> operations() {
    return List.of();
  }

  /** Calls the method at {@code index} in {@link #operations}. */
  public @Nullable Object invoke(T object, int index, @Nullable Object[] values) throws Exception {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns the {@code @Computed} methods that the class itself declares. */
  protected List<Operation> computed() {
    return List.of();
  }

  /** Calls the method at {@code index} in {@link #computed}. */
  public @Nullable Object compute(T object, int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns the signal of the method at {@code index} in {@link #computed}. */
  public ChangeSignal<?> computedSignal(T object, int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /** Returns the {@code @Emits} fields that the class itself declares. */
  protected List<Operation> signals() {
    return List.of();
  }

  /** Returns the signal at {@code index} in {@link #signals}. */
  public Signal<?> emittedSignal(T object, int index) {
    throw new IndexOutOfBoundsException(index);
  }

  /**
   * Returns the codec of the nearest superclass that has one. Generated code overrides this to give
   * a generic one its type arguments.
   */
  protected @Nullable ObjectCodec<?> parent() {
    return (ObjectCodec<?>) nearest(type().getSuperclass());
  }

  /** Returns the methods, computed values and signals of the class and of its superclasses. */
  public final Operations allOperations() {
    Operations known = allOperations;
    if (known == null) {
      allOperations = known = Operations.of(untyped());
    }
    return known;
  }

  /**
   * The code of 0.1.0 has a method for each keyed format, so this picks one. Later code overrides
   * it.
   */
  @Override
  public void write(KeyedWriter out, @Nullable T value) {
    if (out.sortsKeys()) {
      writeByTable(out, value);
    } else if (out instanceof JsonWriter json) {
      write(json, value);
    } else {
      write((CborWriter) out, value);
    }
  }

  public void write(JsonWriter out, @Nullable T value) {
    writeByTable(out, value);
  }

  public void write(CborWriter out, @Nullable T value) {
    writeByTable(out, value);
  }

  @Override
  public void write(StreamWriter out, @Nullable T value) {
    writeByTable(out, value);
  }

  /** Picks a method as {@link #write(KeyedWriter, Object)} does. */
  @Override
  public @Nullable T read(KeyedReader in) {
    return in instanceof JsonReader json ? read(json) : read((CborReader) in);
  }

  public @Nullable T read(JsonReader in) {
    return readByTable(in);
  }

  public @Nullable T read(CborReader in) {
    return readByTable(in);
  }

  @Override
  public @Nullable T read(StreamReader in) {
    return cast(StreamObjects.read(in, this));
  }

  protected final void writeByTable(KeyedWriter out, @Nullable T value) {
    KeyedObjects.write(out, this, value);
  }

  protected final void writeByTable(StreamWriter out, @Nullable T value) {
    StreamObjects.write(out, this, value);
  }

  protected final @Nullable T readByTable(KeyedReader in) {
    return cast(KeyedObjects.read(in, this));
  }

  /**
   * Writes what straight-line code leaves out, and returns whether this was such: a null, sorted
   * keys or an object of a subclass.
   */
  protected final boolean writeIfUnusual(KeyedWriter out, @Nullable T value) {
    if (value == null) {
      out.writeNull();
    } else if (out.sortsKeys() || !isUsual(value)) {
      writeByTable(out, value);
    } else {
      return false;
    }
    return true;
  }

  /** Starts an object of this very class and returns true, or else writes all of the value. */
  protected final boolean beginUsual(StreamWriter out, @Nullable T value) {
    if (value != null && !isUsual(value)) {
      writeByTable(out, value);
      return false;
    }
    return out.beginObject(value);
  }

  /** Reads the rest of an object that has been entered, and whose input may lack properties. */
  protected final T readOptionalTail(StreamReader in) {
    T object = super.readMembers(in);
    in.leave();
    return object;
  }

  /** Returns a bit for each of the first 64 properties that the writer's options leave out. */
  protected final long omitted(KeyedWriter out, T value) {
    BitSet omitted = Defaults.omitted(out.options(), untyped(), value);
    return omitted.isEmpty() ? 0 : omitted.toLongArray()[0];
  }

  /** Returns the value of a property, and fails if it is a null that the property cannot have. */
  protected final <V> @Nullable V checked(int index, @Nullable V value) {
    return Nulls.checked(keys().property(index), value);
  }

  /**
   * Returns what a getter of another type than the field's gave, as a value of the field's type.
   */
  protected final @Nullable Object narrowed(int index, @Nullable Object value) {
    return SubclassGetters.narrow(part(index), value);
  }

  /**
   * Returns what the field of an inherited, ordered property holds. Its getter may hide the
   * comparator in a view, and so is the second choice.
   */
  protected final @Nullable Object inheritedField(T object, int index) throws Exception {
    ClassCodec<Object> above = nearest(type().getSuperclass());
    for (int n = 0; above != null && n < above.keys().size(); n++) {
      int i = (index + n) % above.keys().size(); // It usually has the same index there.
      PropertyInfo property = above.keys().property(i);
      if (property.name().equals(keys().property(index).name())) {
        if (property.is(PropertyInfo.ORDERED)) {
          return above.field(object, i);
        }
        break;
      }
    }
    try {
      return get(object, index);
    } catch (RuntimeException e) { // A getter need not work before its field is assigned.
      return null;
    }
  }

  /** Reads a property that needs more than its codec, as what {@link #refill} takes. */
  protected final @Nullable Object readProperty(KeyedReader in, int index) {
    return checked(index, readerOf(index).read(in));
  }

  protected final @Nullable Object readProperty(StreamReader in, int index) {
    return checked(index, readerOf(index).read(in));
  }

  /** Returns what the creator gets for a property whose key is missing. */
  protected final @Nullable Object missing(int index) {
    return Defaults.missing(this, index);
  }

  /** Returns what a factory made, and fails if that is null. */
  protected static <V> V created(@Nullable V object) {
    return Draft.created(object);
  }

  /** Gives a final or ordered property of a new object what was read for it. */
  public final void refill(T object, int index, @Nullable Object content) {
    try {
      Assignment.restore(untyped(), object, index, content);
    } catch (Exception e) {
      throw Failure.of(e);
    }
  }

  /** Returns the default value of a property of {@code object}. */
  public final @Nullable Object defaultOf(T object, int index) {
    try {
      return Defaults.of(untyped(), object, index, true);
    } catch (Failure e) {
      throw e.toException();
    }
  }

  /** Gives a property its default value through the class's own setter, whatever that declares. */
  public final void resetBySetter(T object, int index) {
    try {
      assign(object, index, defaultOf(object, index));
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw keys().failure(e, index).toException();
    }
  }

  /** Refills a final property of an object in use with its default value. */
  public final void resetInPlace(T object, int index) {
    try {
      Assignment.reset(untyped(), object, index);
    } catch (Failure e) {
      throw e.toException();
    }
  }

  @SuppressWarnings("unchecked") // It was read by this codec or by that of a subtype.
  private @Nullable T cast(@Nullable Object value) {
    return (T) value;
  }
}
