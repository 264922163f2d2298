package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.ObjectCodec;
import dev.propwire.internal.codec.SequenceCodec;
import dev.propwire.internal.codec.Values;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.internal.xml.XmlElement.Child;
import dev.propwire.meta.Attached;
import dev.propwire.signal.Notifying;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects the attributes and children of one object's element, and then builds the object. */
final class XmlObject {

  private final XmlInput in;
  private final XmlOptions options;
  private final ObjectCodec<Object> codec;
  private final Keys keys;
  private final @Nullable Object[] values;

  /** The properties that are given in parts, as in {@code shoe.color}, by index. */
  private final Map<Integer, XmlObject> groups = new TreeMap<>();

  private final Map<Attached<?>, XmlObject> attached = new LinkedHashMap<>();
  private final List<@Nullable Object> children = new ArrayList<>();
  private final Map<Integer, Failure> nearMisses = new LinkedHashMap<>();

  XmlObject(XmlInput in, XmlOptions options, ObjectCodec<?> codec) {

    this.in = in;
    this.options = options;
    this.codec = codec.untyped();
    this.keys = codec.keys();
    this.values = Values.none(codec);
  }

  /** Returns how to read the element at hand; or skips it, and returns null. */
  @Nullable Child child(String name) {
    int index = keys.find(name) >= 0 ? -1 : codec.defaultProperty();
    Codec<?> part = index < 0 ? null : codec.part(index);
    Codec<?> item = part instanceof SequenceCodec sequence ? sequence.element() : part;
    boolean isChild =
        item instanceof ObjectCodec<?> declared
            ? options.memberNamed(declared, name) != null
            : item != null && name.equals("value");
    // Classes start with a capital and keys seldom do, so this is a misspelt child rather than a
    // property of another version.
    isChild |=
        item != null
            && !name.isEmpty()
            && (Character.isUpperCase(name.charAt(0))
                || (item instanceof ObjectCodec<?> root && root.hierarchy().hasNameLike(name)))
            && !name.contains(".")
            && keys.findNearMiss(name, 0) < 0;
    if (part == null || !isChild) {
      return member(name, null);
    } else if (part instanceof SequenceCodec sequence) {
      return XmlReader.itemOf(sequence, children).within(e -> keys.failure(e, index));
    }
    return propertyElement(index, true);
  }

  private Child propertyElement(int index, boolean asItem) {
    return new Child(
        codec.part(index),
        asItem,
        Values.inPlace(codec, index) != null,
        value -> put(index, value),
        e -> keys.failure(e, index));
  }

  /** Takes an attribute or, if {@code text} is null, does what {@link #child} does. */
  @Nullable Child member(String name, @Nullable String text) {
    int index = keys.find(name);
    int dot = name.indexOf('.');
    String head = dot < 0 ? name : name.substring(0, dot);
    if (index >= 0 && text == null) {
      return propertyElement(index, false);
    } else if (index >= 0 && text != null) {
      attribute(index, text);
      return null;
    } else if (index == Keys.TAG && text != null && !text.equals(codec.name())) {
      throw keys.wrongTag("the string " + Failure.quote(text));
    }
    XmlObject inner = dot < 0 ? null : qualified(head, name);
    if (inner != null) {
      return inner.memberOf(head, name.substring(dot + 1), text);
    }
    for (int near = keys.findNearMiss(head, 0);
        near >= 0;
        near = keys.findNearMiss(head, near + 1)) {
      nearMisses.putIfAbsent(near, in.locate(keys.nearMiss(head, near, false), 0));
    }
    if (text == null) {
      in.skip();
    }
    return null;
  }

  /**
   * Takes {@code head.name} for the object that {@code head} stands for, which is a level deeper.
   */
  private @Nullable Child memberOf(String head, String name, @Nullable String text) {
    try {
      in.enter();
      Child child = member(name, text);
      if (child != null) {
        return child.andThen(in::leave).within(e -> Failure.inKey(e, head));
      }
      in.leave();
      return null;
    } catch (Exception e) {
      throw Failure.inKey(e, head);
    }
  }

  private void attribute(int index, String text) {
    try {
      put(index, XmlReader.fromText(codec.part(index), text, in.limits));
    } catch (Exception e) {
      throw keys.failure(e, index);
    }
  }

  private void put(int index, @Nullable Object value) {
    if (values[index] != Values.ABSENT) {
      throw new Failure("is given twice; the items of a list stand inside one element");
    }
    values[index] = Values.checked(keys.property(index), value);
  }

  /** Returns the group or the attached object that {@code name} starts with, or null. */
  private @Nullable XmlObject qualified(String head, String name) {
    int index = keys.find(head);
    Attached<?> type =
        options.attached().stream()
            .filter(candidate -> candidate.name().equals(head))
            .findFirst()
            .orElse(null);
    if (index >= 0 && codec.part(index) instanceof ObjectCodec<?> group) {
      return groups.computeIfAbsent(index, unused -> new XmlObject(in, options, group));
    } else if (type != null && Notifying.class.isAssignableFrom(codec.type())) {
      return attached.computeIfAbsent(
          type, unused -> new XmlObject(in, options, XmlOptions.codecOf(type)));
    } else if (index >= 0 || (!head.isEmpty() && Character.isUpperCase(head.charAt(0)))) {
      throw new Failure(
          "has "
              + Failure.quote(name)
              + ", but "
              + (index >= 0
                  ? head + " is no group of properties"
                  : type != null
                      ? codec.name() + " is no notifier"
                      : "nothing is attached under that name; read with attached(...)"));
    }
    return null;
  }

  /** Returns the values by index, with each group that is refilled in place among them. */
  @Nullable Object[] values() {
    finish();
    for (Map.Entry<Integer, XmlObject> group : groups.entrySet()) {
      putGroup(group.getKey(), group.getValue(), null);
    }
    Values.checkRequired(keys, values);
    return values;
  }

  private void finish() {
    int index = codec.defaultProperty();
    if (!children.isEmpty() && codec.part(index) instanceof SequenceCodec sequence) {
      try {
        put(index, sequence.build(new ArrayList<>(children)));
      } catch (Exception e) {
        throw keys.failure(e, index);
      }
      children.clear();
    }
    nearMisses.forEach(
        (near, failure) -> {
          if (values[near] == Values.ABSENT && !groups.containsKey(near)) {
            throw failure;
          }
        });
  }

  private void putGroup(int index, XmlObject group, @Nullable Object initial) {
    try {
      put(index, Values.inPlace(codec, index) != null ? group.values() : group.buildOver(initial));
    } catch (Exception e) {
      throw keys.failure(e, index);
    }
  }

  /**
   * Builds a new object that differs from {@code initial}, which may be shared, only in what was
   * given.
   */
  private Object buildOver(@Nullable Object initial) {
    finish();
    for (int i = 0; i < keys.size() && initial != null && initial.getClass() == codec.type(); i++) {
      if (values[i] == Values.ABSENT && !groups.containsKey(i)) {
        values[i] = Values.get(codec, initial, i);
      }
    }
    return build();
  }

  Object build() {
    finish();
    // A group that can be assigned starts from the field's initializer, so it waits for the object.
    Map<Integer, XmlObject> later = new TreeMap<>(groups);
    later
        .keySet()
        .removeIf(
            index ->
                keys.property(index)
                    .is(PropertyInfo.CREATOR | PropertyInfo.FINAL | PropertyInfo.REQUIRED));
    groups.keySet().removeAll(later.keySet());
    nearMisses.clear();
    Object object = Values.build(codec, values());
    later.forEach(
        (index, group) -> {
          putGroup(index, group, Values.get(codec, object, index));
          @Nullable Object[] one = Values.none(codec);
          one[index] = values[index];
          Values.fill(codec, object, one);
        });
    attached.forEach(
        (type, properties) -> {
          try {
            Values.fill(properties.codec, type.get((Notifying) object), properties.values());
          } catch (Exception e) {
            throw Failure.inKey(e, type.name());
          }
        });
    return object;
  }
}
