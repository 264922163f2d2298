package dev.propwire.meta;

import dev.propwire.SerializationException;
import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.Operations;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.signal.Connection;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Describes a property class at run time, without reflection. Get it from the generated {@code
 * PersonMeta.CLASS}. Immutable and thread-safe.
 *
 * @param <T> the class that it describes
 */
public final class MetaClass<T> {
  private final Serializer<T> serializer;
  private final ClassCodec<T> codec;

  private final List<MetaProperty<T, ?>> properties;

  MetaClass(Serializer<T> serializer) {
    this.serializer = serializer;
    this.codec = (ClassCodec<T>) serializer.codec;
    List<MetaProperty<T, ?>> all = new ArrayList<>();
    for (int i = 0; i < codec.keys().propertyCount(); i++) {
      all.add(new MetaProperty<>(codec, i));
    }
    properties = List.copyOf(all);
  }

  /** Returns the class's {@code @PropertyClass} name, which is its simple name unless set. */
  public String name() {
    return codec.name();
  }

  /** Returns the serializer of the class. */
  public Serializer<T> serializer() {
    return serializer;
  }

  /**
   * Returns the stored properties, superclass first and then in declaration order, followed by the
   * transient ones.
   */
  public List<MetaProperty<T, ?>> properties() {
    return properties;
  }

  /**
   * Returns the property whose field has this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public MetaProperty<T, ?> property(String name) {
    return properties.get(LiveObjects.indexOf(codec, name));
  }

  /** Returns the {@code @DefaultProperty}, or null if the class has none. */
  public @Nullable MetaProperty<T, ?> defaultProperty() {
    int index = codec.defaultProperty();
    return index < 0 ? null : properties.get(index);
  }

  /** Returns the {@code @Computed} methods, superclass first and then in declaration order. */
  public List<MetaComputed<T, ?>> computed() {
    List<MetaComputed<T, ?>> all = new ArrayList<>();
    for (Operations.Member member : LiveObjects.operationsOf(codec).computed()) {
      all.add(new MetaComputed<>(member));
    }
    return List.copyOf(all);
  }

  /** Returns the {@code @Emits} signals, superclass first and then in declaration order. */
  public List<MetaSignal<T, ?>> signals() {
    List<MetaSignal<T, ?>> all = new ArrayList<>();
    for (Operations.Member member : LiveObjects.operationsOf(codec).signals()) {
      all.add(new MetaSignal<>(member));
    }
    return List.copyOf(all);
  }

  /** Returns the {@code @Invokable} methods, superclass first and then in declaration order. */
  public List<MetaMethod<T>> methods() {
    List<MetaMethod<T>> all = new ArrayList<>();
    for (Operations.Member member : LiveObjects.operationsOf(codec).methods()) {
      all.add(new MetaMethod<>(member));
    }
    return List.copyOf(all);
  }

  private ClassCodec<Object> codecOf(T object) {
    return Objects.requireNonNull(LiveObjects.codecOf(codec, object));
  }

  /**
   * Returns what the default property of {@code object} holds, as a new list without nulls. It is
   * empty if there is no such property.
   */
  public List<Object> children(T object) {
    ClassCodec<Object> own = codecOf(object);
    Object content =
        own.defaultProperty() < 0 ? null : LiveObjects.get(own, object, own.defaultProperty());
    List<Object> children = new ArrayList<>();
    for (Object child :
        content instanceof Collection<?> items ? items : Collections.singleton(content)) {
      if (child != null) {
        children.add(child);
      }
    }
    return children;
  }

  /**
   * Returns the value at a path of properties, computed values, indexes, and keys of maps or
   * variants, such as {@code guests[0].shoe.color}; or null if the path leads through a null.
   *
   * @throws IllegalArgumentException if the class has no such path
   * @throws IndexOutOfBoundsException if a list has no such index
   */
  public @Nullable Object get(T object, String path) {
    try {
      return new PropertyPath(codec, object, path, false).get();
    } catch (Failure e) {
      throw e.atPath(path).toException();
    }
  }

  /**
   * Assigns the value at a path, through its setter. A value of another type is converted as by
   * {@link Serializer#fromVariant}, so {@code "red"} will do for a colour. If what is assigned has
   * no signal of its own, the nearest {@code @Notify} property on the path emits.
   *
   * @throws IllegalArgumentException if the class has no such path
   * @throws IllegalStateException if the path leads through a null
   * @throws UnsupportedOperationException if the property is not writable
   * @throws SerializationException if the value does not fit
   */
  public void set(T object, String path, @Nullable Object value) {
    try {
      new PropertyPath(codec, object, path, true).set(value);
    } catch (Failure e) {
      throw e.atPath(path).toException();
    }
  }

  /**
   * Calls the {@code @Invokable} method with this name and number of arguments, and returns its
   * result; {@link Variant#UNDEFINED} if it is void. What the method throws reaches the caller, a
   * checked exception as the cause of an {@code IllegalStateException}.
   *
   * @throws IllegalArgumentException if there is no such method
   * @throws SerializationException if an argument does not fit
   */
  public Variant invoke(T object, String name, VariantList arguments) {
    Operations.Member method = LiveObjects.method(codecOf(object), name, arguments.size());
    Object result = LiveObjects.invoke(method, object, arguments);
    Codec<?> type = method.operation().result();
    return type == null ? Variant.UNDEFINED : MetaInternals.serializerOf(type).toVariant(result);
  }

  /**
   * Does the same with Java values, and returns the very object that the method returns; null if it
   * is void. An argument of the parameter's type, such as a property object, is passed as it is.
   * Any other, and any variant, is converted as by {@link Serializer#fromVariant}. A lone {@code
   * VariantList} or array would stand for all the arguments, so cast such an argument to {@code
   * Object}.
   *
   * @throws IllegalArgumentException if there is no such method
   * @throws SerializationException if an argument does not fit
   */
  public @Nullable Object invoke(T object, String name, @Nullable Object... arguments) {
    return LiveObjects.invoke(
        LiveObjects.method(codecOf(object), name, arguments.length),
        object,
        Arrays.asList(arguments));
  }

  /**
   * Assigns the keys that are present in {@code changes}, through the setters and as one batch. A
   * nested mutable object of the same class is updated in place, unless it is shared, and so is a
   * list's row with the same {@code @Property(identity = true)}. Anything else is replaced.
   *
   * @throws SerializationException if a value does not fit, a final property would change, or a
   *     setter refuses; nothing has changed then
   */
  public void update(T object, VariantMap changes) {
    try {
      Patch.update(codecOf(object), object, changes);
    } catch (Failure e) {
      throw e.toException();
    }
  }

  /**
   * Applies a JSON Patch (RFC 6902) over the keys of {@code object}, through the setters and as one
   * batch. An observable collection is edited in place.
   *
   * @throws SerializationException if an operation or a value does not fit, a test fails, a
   *     read-only or constant property would change, or a setter refuses; nothing has changed then
   */
  public void apply(T object, VariantList patch) {
    try {
      Commit.run(codecOf(object), object, true, root -> new JsonPatch(root, patch).apply());
    } catch (Failure e) {
      throw e.toException();
    }
  }

  /**
   * Applies a JSON Merge Patch (RFC 7396), as {@link #apply} does a JSON Patch. A null removes a
   * map's entry, resets a {@code @Default} property, and else sets null.
   *
   * @throws SerializationException as {@link #apply} does; nothing has changed then
   */
  public void merge(T object, VariantMap patch) {
    try {
      Commit.run(codecOf(object), object, true, root -> Patch.mergeKeys(root, patch));
    } catch (Failure e) {
      throw e.toException();
    }
  }

  /**
   * Gives {@code receiver} each change or batch within {@code object}, at any depth, as one JSON
   * Patch (RFC 6902), until the connection is closed. It reports the stored properties that signal,
   * and observable collections.
   *
   * @throws SerializationException if a value cannot be stored. If that happens later, it reaches
   *     whoever made the change, and the next patch replaces the whole object
   */
  public Connection patches(T object, Consumer<VariantList> receiver) {
    return new PatchWatcher(Objects.requireNonNull(receiver, "receiver"))
        .start(object, codecOf(object));
  }

  /**
   * Returns what {@link #update} needs to bring a copy of {@code before}, an earlier variant map of
   * {@code object}, up to date.
   */
  public VariantMap diff(VariantMap before, T object) {
    try {
      return Patch.diff(codecOf(object), before, object, 0);
    } catch (Failure e) {
      throw e.toException();
    }
  }

  /**
   * Gives {@code report} the path of each change within {@code object}, at any depth, until the
   * connection is closed. It sees what signals: {@code @Notify} properties and observable
   * collections. An object that is put in without a signal is not watched until its holder next
   * signals.
   */
  public Connection watch(T object, Consumer<String> report) {
    return new PathWatcher(Objects.requireNonNull(report, "report"), false).start(object, null);
  }

  @Override
  public String toString() {
    return "MetaClass<" + name() + ">";
  }
}
