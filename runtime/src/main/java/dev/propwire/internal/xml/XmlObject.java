package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Draft;
import dev.propwire.internal.object.PropertyReaders;
import dev.propwire.internal.xml.XmlElement.Child;
import dev.propwire.meta.Attached;
import dev.propwire.signal.Notifying;
import dev.propwire.variant.Variant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Puts the attributes and children of one object's element into its {@link Draft}. */
final class XmlObject {

  private final XmlInput in;
  private final XmlOptions options;
  private final ClassCodec<Object> codec;
  private final Keys keys;
  private final Draft draft;

  /** The properties that are given in parts, as in {@code shoe.color}, by index. */
  private final Map<Integer, XmlObject> groups = new TreeMap<>();

  private final Map<Attached<?>, XmlObject> attached = new LinkedHashMap<>();
  private final List<@Nullable Object> children = new ArrayList<>();

  XmlObject(XmlInput in, XmlOptions options, ClassCodec<?> codec) {

    this.in = in;
    this.options = options;
    this.codec = codec.untyped();
    this.keys = codec.keys();
    this.draft = new Draft(codec);
  }

  /** Returns how to read the element at hand; or skips it, and returns null. */
  @Nullable Child child(String name) {
    int index = keys.find(name) >= 0 ? -1 : codec.defaultProperty();
    Codec<?> part = index < 0 ? null : codec.part(index);
    Codec<?> item = part instanceof SequenceCodec sequence ? sequence.element() : part;
    boolean isChild =
        item instanceof ClassCodec<?> declared
            ? options.memberNamed(declared, name) != null
            : item != null && name.equals("value");
    // Classes start with a capital and keys seldom do, so this is a misspelt child rather than a
    // property of another version.
    isChild |=
        item != null
            && !name.isEmpty()
            && (Character.isUpperCase(name.charAt(0))
                || (item instanceof ClassCodec<?> root && root.hierarchy().hasNameLike(name)))
            && !name.contains(".")
            && keys.findNearMiss(name, 0) < 0;
    if (part == null || !isChild) {
      return member(name, null);
    } else if (part instanceof SequenceCodec sequence) {
      return XmlReader.itemOf(sequence, children).within(e -> keys.failure(e, index));
    }
    return propertyElement(index, true);
  }

  private @Nullable Child propertyElement(int index, boolean asItem) {
    Codec<?> reader = codec.readerOf(index);
    if (reader instanceof PropertyReaders.Skipped) {
      in.skip();
      put(index, null);
      return null;
    }
    boolean inPlace = reader instanceof PropertyReaders.InPlace;
    return new Child(
        inPlace ? codec.part(index) : reader,
        asItem,
        inPlace,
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
    } else if (index == Keys.TAG && text != null) {
      keys.checkTag(Variant.of(text));
    }
    XmlObject inner = dot < 0 ? null : qualified(head, name);
    if (inner != null) {
      return inner.memberOf(head, name.substring(dot + 1), text);
    }
    draft.skip(head, failure -> in.locate(failure, 0));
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
      boolean skipped = codec.readerOf(index) instanceof PropertyReaders.Skipped;
      put(index, skipped ? null : XmlReader.fromText(codec.part(index), text, in.limits));
    } catch (Exception e) {
      throw keys.failure(e, index);
    }
  }

  private void put(int index, @Nullable Object value) {
    if (draft.test(index)) {
      throw new Failure("is given twice; the items of a list stand inside one element");
    }
    draft.put(index, value);
  }

  /** Returns the group or the attached object that {@code name} starts with, or null. */
  private @Nullable XmlObject qualified(String head, String name) {
    int index = keys.find(head);
    Attached<?> type =
        options.attached().stream()
            .filter(candidate -> candidate.name().equals(head))
            .findFirst()
            .orElse(null);
    if (index >= 0 && codec.part(index) instanceof ClassCodec<?> group) {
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

  /** Returns the draft, after the last child. */
  Draft finish() {
    int index = codec.defaultProperty();
    try {
      if (!children.isEmpty() && codec.readerOf(index) instanceof SequenceCodec sequence) {
        put(index, sequence.build(children));
      }
      for (Map.Entry<Integer, XmlObject> group : groups.entrySet()) {
        index = group.getKey();
        put(index, group.getValue().finish());
      }
    } catch (Exception e) {
      throw keys.failure(e, index);
    }
    attached.forEach(
        (type, properties) ->
            draft.afterwards(owner -> properties.attach(type, (Notifying) owner)));
    return draft;
  }

  private void attach(Attached<?> type, Notifying owner) {
    try {
      finish().end().fill(type.get(owner));
    } catch (Exception e) {
      throw Failure.inKey(e, type.name());
    }
  }
}
