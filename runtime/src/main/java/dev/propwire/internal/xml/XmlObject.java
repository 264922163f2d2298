package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.codec.ObjectCodec;
import dev.propwire.internal.codec.SequenceCodec;
import dev.propwire.internal.codec.Values;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.keyed.PropertyInfo;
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
  private final XmlReader reader;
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

  XmlObject(XmlReader reader, XmlInput in, XmlOptions options, ObjectCodec<?> codec) {
    this.reader = reader;
    this.in = in;
    this.options = options;
    this.codec = codec.untyped();
    this.keys = codec.keys();
    this.values = Values.none(codec);
  }

  void attribute(String name, String text) {
    member(name, text);
  }

  /** Takes the element at hand, whose name is no key. */
  void child(String name) {
    int index = codec.defaultProperty();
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
            && Character.isUpperCase(name.charAt(0))
            && !name.contains(".")
            && keys.findNearMiss(name, 0) < 0;
    if (part == null || !isChild) {
      member(name, null);
      return;
    }
    try {
      if (part instanceof SequenceCodec sequence) {
        reader.addItem(sequence, children);
      } else {
        put(index, reader.value(part, true, Values.inPlace(codec, index) != null));
      }
    } catch (Exception e) {
      throw keys.failure(e, index);
    }
  }

  /** Takes an attribute or, if {@code text} is null, the element at hand. */
  private void member(String name, @Nullable String text) {
    int index = keys.find(name);
    int dot = name.indexOf('.');
    if (index >= 0) {
      property(index, text);
    } else if (index == Keys.TAG && text != null && !text.equals(codec.name())) {
      throw keys.wrongTag("the string " + Failure.quote(text));
    } else if (dot < 0 || !qualified(name.substring(0, dot), name.substring(dot + 1), text)) {
      String head = dot < 0 ? name : name.substring(0, dot);
      for (int near = keys.findNearMiss(head, 0);
          near >= 0;
          near = keys.findNearMiss(head, near + 1)) {
        nearMisses.putIfAbsent(near, in.locate(keys.nearMiss(head, near, false), 0));
      }
      if (text == null) {
        in.skip();
      }
    }
  }

  private void property(int index, @Nullable String text) {
    try {
      put(
          index,
          text != null
              ? reader.fromText(codec.part(index), text)
              : reader.value(codec.part(index), false, Values.inPlace(codec, index) != null));
    } catch (Exception e) {
      throw keys.failure(e, index);
    }
  }

  void put(int index, @Nullable Object value) {
    if (values[index] != Values.ABSENT) {
      throw new Failure("is given twice; the items of a list stand inside one element");
    }
    values[index] = Values.checked(keys.property(index), value);
  }

  /** Takes a grouped or attached property, and returns whether it was either. */
  private boolean qualified(String head, String rest, @Nullable String text) {
    int index = keys.find(head);
    Attached<?> type =
        options.attached().stream()
            .filter(candidate -> candidate.name().equals(head))
            .findFirst()
            .orElse(null);
    XmlObject inner;
    if (index >= 0 && codec.part(index) instanceof ObjectCodec<?> group) {
      inner = groups.computeIfAbsent(index, unused -> new XmlObject(reader, in, options, group));
    } else if (type != null && Notifying.class.isAssignableFrom(codec.type())) {
      inner =
          attached.computeIfAbsent(
              type, unused -> new XmlObject(reader, in, options, XmlOptions.codecOf(type)));
    } else if (index >= 0 || (!head.isEmpty() && Character.isUpperCase(head.charAt(0)))) {
      throw new Failure(
          "has "
              + Failure.quote(head + "." + rest)
              + ", but "
              + (index >= 0
                  ? head + " is no group of properties"
                  : type != null
                      ? codec.name() + " is no notifier"
                      : "nothing is attached under that name; read with attached(...)"));
    } else {
      return false;
    }
    try {
      in.enter();
      inner.member(rest, text);
      in.leave();
      return true;
    } catch (Exception e) {
      throw Failure.inKey(e, head);
    }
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
