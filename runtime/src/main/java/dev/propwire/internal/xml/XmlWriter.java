package dev.propwire.internal.xml;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.MapCodec;
import dev.propwire.internal.container.SequenceCodec;
import dev.propwire.internal.container.StoredValue;
import dev.propwire.internal.keyed.Keys;
import dev.propwire.internal.object.ClassCodec;
import dev.propwire.internal.object.Members;
import dev.propwire.internal.object.PropertyReaders;
import dev.propwire.internal.variant.VariantCodec;
import dev.propwire.meta.Attached;
import dev.propwire.signal.Notifying;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes values as elements. A value stands either as an <i>item</i>, an element of its own, or as
 * the <i>content</i> of an element that names a property or a map's entry.
 */
public final class XmlWriter {
  private final XmlOutput out;
  private final XmlOptions options;

  /** A property, with the name that it has in the document. */
  private record Member(String name, StoredValue value, boolean isDefault, boolean isGroup) {}

  public XmlWriter(XmlOutput out, XmlOptions options) {
    this.out = out;
    this.options = options;
  }

  public void item(Codec<?> declared, @Nullable Object given) {
    StoredValue stored = StoredValue.of(declared, given);
    Codec<?> codec = stored.codec();
    Object value = stored.value();
    if (value != null && codec instanceof ClassCodec<?> root) {
      ClassCodec<Object> member = memberFor(root, value);
      object(
          options.memberNamed(root, member.name()) == member
              ? member.name()
              : Objects.requireNonNull(options.nameOf(value)),
          member,
          value);
    } else if (value != null && codec instanceof VariantCodec) {
      variant(value);
    } else {
      out.start(
          codec instanceof SequenceCodec ? "list" : codec instanceof MapCodec ? "map" : "value");
      content(stored);
      out.end();
    }
  }

  private ClassCodec<Object> memberFor(ClassCodec<?> root, Object value) {
    String name = options.nameOf(value);
    ClassCodec<?> registered = name == null ? null : options.memberNamed(root, name);
    return registered != null && registered.type() == value.getClass()
        ? registered.untyped()
        : root.hierarchy().memberFor(value);
  }

  private void content(StoredValue stored) {
    Codec<?> codec = stored.codec();
    if (stored.value() == null) {
      out.nil();
    } else if (stored.isText()) {
      out.text(stored.text());
    } else if (codec instanceof SequenceCodec sequence) {
      items(sequence.element(), SequenceCodec.itemsOf(stored.value()));
    } else if (codec instanceof MapCodec map) {
      entries(map, (Map<?, ?>) stored.value());
    } else {
      item(codec, stored.value());
    }
  }

  private void items(Codec<?> element, Collection<?> items) {
    out.enter();
    int index = 0;
    for (Object item : items) {
      try {
        item(element, item);
      } catch (Exception e) {
        throw Failure.inIndex(e, index);
      }
      index++;
    }
    out.leave();
  }

  private void entries(MapCodec codec, Map<?, ?> map) {
    out.enter();
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = codec.textOf(entry.getKey());
      try {
        out.start("entry");
        out.attribute("key", key);
        content(StoredValue.of(codec.value(), entry.getValue()));
        out.end();
      } catch (Exception e) {
        throw Failure.inKey(e, key);
      }
    }
    out.leave();
  }

  private void variant(Object value) {
    String registered = options.nameOf(value);
    Variant variant =
        registered != null
            ? VariantInternals.userValue(
                value, registered, Objects.requireNonNull(options.types().get(registered)))
            : VariantCodec.wrap(value);
    Codec<?> codec = XmlVariants.codecOf(variant);
    String name = XmlVariants.nameOf(variant);
    Object held =
        variant instanceof VariantList || variant instanceof VariantMap ? null : variant.toJava();
    if (held != null
        && codec instanceof ClassCodec<?> object
        && !object.hierarchy().hasSubtypes()) {
      object(name, object.untyped(), held);
      return;
    }
    out.start(name);
    if (codec instanceof SequenceCodec sequence && variant instanceof VariantList list) {
      items(sequence.element(), list);
    } else if (codec instanceof MapCodec entries && variant instanceof VariantMap map) {
      entries(entries, map);
    } else if (codec != null && held != null) {
      content(
          StoredValue.of(
              codec, variant.kind() == Variant.Kind.VALUE ? held : codec.fromVariant(variant, 0)));
    }
    out.end();
  }

  private void object(String name, ClassCodec<Object> codec, Object object) {
    for (Member member : begin(name, codec, object)) {
      try {
        boolean bare = member.isDefault && canStandBare(codec, member.value);
        if (bare) {
          content(member.value);
        } else {
          out.start(member.name);
          content(member.value);
          out.end();
        }
      } catch (Exception e) {
        throw Failure.inKey(e, member.name);
      }
    }
    out.end();
    out.leave();
  }

  /** Writes an object's start tag, and returns the members that need an element. */
  private List<Member> begin(String name, ClassCodec<Object> codec, Object object) {
    out.enter();
    out.start(name);
    List<Member> members = membersOf("", codec, object);
    for (Attached<?> attached : options.attached()) {
      Object properties = object instanceof Notifying owner ? attached.find(owner) : null;
      if (properties != null) {
        members.addAll(membersOf(attached.name() + ".", XmlOptions.codecOf(attached), properties));
      }
    }
    List<Member> elements = new ArrayList<>();
    for (Member member : members) {
      try {
        if (!attributes(codec, member)) {
          elements.add(member);
        }
      } catch (Exception e) {
        throw Failure.inKey(e, member.name);
      }
    }
    return elements;
  }

  private static List<Member> membersOf(String prefix, ClassCodec<Object> codec, Object object) {
    List<Member> members = new ArrayList<>();
    Members properties = Members.withoutTag(codec, object);
    while (properties.next()) {
      try {
        members.add(
            new Member(
                prefix + properties.key().name(),
                StoredValue.of(properties.codec(), properties.value()),
                prefix.isEmpty() && properties.index() == codec.defaultProperty(),
                prefix.isEmpty()
                    && codec.readerOf(properties.index()) instanceof PropertyReaders.InPlace));
      } catch (Exception e) {
        throw properties.failure(e);
      }
    }
    return members;
  }

  /**
   * Writes a scalar as an attribute, or a group of scalars as several. Returns whether the member
   * was either.
   */
  private boolean attributes(ClassCodec<?> owner, Member member) {
    Object value = member.value.value();
    if (member.value.isText()) {
      out.attribute(member.name, member.value.text());
      return true;
    } else if (!member.isGroup
        || value == null
        || member.name.contains(".")
        || (!options.attached().isEmpty()
            && value instanceof Notifying group
            && options.attached().stream().anyMatch(attached -> attached.find(group) != null))) {
      return false;
    }
    List<Member> grouped =
        membersOf("", ((ClassCodec<?>) member.value.codec()).hierarchy().memberFor(value), value);
    if (grouped.isEmpty()
        || !grouped.stream()
            .allMatch(
                inner ->
                    inner.value.isText()
                        && owner.keys().find(member.name + "." + inner.name) == Keys.UNKNOWN)) {
      return false;
    }
    for (Member inner : grouped) {
      try {
        out.attribute(member.name + "." + inner.name, inner.value.text());
      } catch (Exception e) {
        throw Failure.inKey(e, inner.name);
      }
    }
    return true;
  }

  /**
   * Returns whether children are there, and are all objects whose elements cannot be taken for
   * properties.
   */
  private boolean canStandBare(ClassCodec<?> owner, StoredValue children) {
    Codec<?> codec = children.codec();
    Collection<?> items =
        children.value() != null && codec instanceof SequenceCodec
            ? SequenceCodec.itemsOf(children.value())
            : Collections.singleton(children.value());
    if (!((codec instanceof SequenceCodec sequence ? sequence.element() : codec)
        instanceof ClassCodec<?> root)) {
      return false;
    }
    return !items.isEmpty()
        && items.stream()
            .allMatch(item -> item != null && owner.keys().find(memberFor(root, item).name()) < 0);
  }
}
