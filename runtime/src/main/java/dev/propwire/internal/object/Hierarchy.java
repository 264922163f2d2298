package dev.propwire.internal.object;

import dev.propwire.internal.Failure;
import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.NameTable;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.qt.QtInteger;
import dev.propwire.internal.stream.Revisions;
import dev.propwire.internal.stream.Shape;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The concrete classes that may stand where one type is declared: itself, unless abstract, and its
 * subtypes at any depth.
 */
public final class Hierarchy implements Shape.Part {
  private static final int MAX_NAMES_SHOWN = 8;

  private final ClassCodec<?> root;
  private final List<ClassCodec<Object>> members = new ArrayList<>();
  private final Map<Class<?>, ClassCodec<Object>> byClass = new HashMap<>();
  private final NameTable names;
  private final Map<Variant, ClassCodec<Object>> byNumber = new HashMap<>();

  /** The type of the tags in Qt streams, or null if they are names. */
  final @Nullable QtInteger tagType;

  // It has final fields only, so racing threads at worst build it twice.
  private @Nullable Revisions revisions;

  Hierarchy(ClassCodec<?> root) {
    this.root = root;
    add(root);
    names = new NameTable(members.size());
    String type = members.isEmpty() ? null : members.get(0).tagType();
    tagType = type == null ? null : QtInteger.valueOf(type);
    for (int i = 0; i < members.size(); i++) {
      ClassCodec<Object> member = members.get(i);
      names.put(member.name(), i);
      if (member.tagType() != null) {
        byNumber.put(VariantInternals.integer(member.tagNumber()), member);
      }
    }
  }

  private void add(ClassCodec<?> codec) {
    if (!codec.isAbstract() && byClass.putIfAbsent(codec.type(), codec.untyped()) == null) {
      members.add(codec.untyped());
    }
    for (ClassCodec<?> subtype : codec.directSubtypes()) {
      add(subtype);
    }
  }

  /** Returns whether a value of the declared type may be of another member. */
  public boolean hasSubtypes() {
    return root.keys().tag() != null && (members.size() > 1 || root.isAbstract());
  }

  NameTable names() {
    return names;
  }

  /**
   * Returns the member that writes {@code value}. A subclass without a serializer of its own, such
   * as an anonymous class or a proxy, adds no properties, and is written as its superclass.
   */
  public ClassCodec<Object> memberFor(Object value) {
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      ClassCodec<Object> member = byClass.get(type);
      if (member != null) {
        return member;
      } else if (GeneratedTypes.serializerOf(type) != null) {
        break;
      }
    }
    String declared = root.type().getSimpleName();
    throw new Failure(
        "holds a "
            + value.getClass().getName()
            + ", which "
            + declared
            + " does not list as a subtype. List it in @PropertyClass(subtypes = ...) on "
            + declared
            + ", or make "
            + declared
            + " sealed");
  }

  /** Returns the member with this name, or null. */
  public @Nullable ClassCodec<Object> find(String name) {
    int number = names.find(name);
    return number == NameTable.ABSENT ? null : members.get(number);
  }

  /** Returns whether a member has this name, but for the case of its letters. */
  public boolean hasNameLike(String name) {
    return members.stream().anyMatch(member -> member.name().equalsIgnoreCase(name));
  }

  /**
   * Returns the member that a tag names. Without a tag, that is the declared class, unless it is
   * abstract.
   */
  public ClassCodec<Object> memberFor(Variant tag, int number) {
    if (number != NameTable.ABSENT) {
      return members.get(number);
    } else if (tag.isUndefined() && !root.isAbstract()) {
      return root.untyped();
    }
    String key = Objects.requireNonNull(root.keys().tag()).name();
    throw Failure.inKey(Conversions.mismatch("one of the tags " + namesShown(), tag), key);
  }

  public ClassCodec<Object> memberTagged(Variant tag) {
    return memberFor(
        tag, tag.kind() == Variant.Kind.TEXT ? names.find(tag.toText("")) : NameTable.ABSENT);
  }

  /** Returns the member that has this number in Qt streams. */
  ClassCodec<Object> memberNumbered(Variant number) {
    ClassCodec<Object> member = byNumber.get(number);
    if (member == null) {
      throw Failure.inKey(
          Conversions.mismatch("one of the tags " + tagsShown(true), number),
          Objects.requireNonNull(root.keys().tag()).name());
    }
    return member;
  }

  /** Returns the first names, for a message. */
  public String namesShown() {
    return tagsShown(false);
  }

  private String tagsShown(boolean numbered) {
    StringJoiner shown = new StringJoiner(", ");
    for (int i = 0; i < Math.min(members.size(), MAX_NAMES_SHOWN); i++) {
      ClassCodec<Object> member = members.get(i);
      shown.add(numbered ? member.tagNumber() + " (" + member.name() + ")" : member.name());
    }
    return (members.size() > MAX_NAMES_SHOWN ? shown.add("...") : shown).toString();
  }

  /** Describes the declared class's own properties. */
  @Override
  public void describe(Shape shape) {
    root.describeProperties(shape);
  }

  /** Returns the declared class's tags in streams, with the fingerprints of its own properties. */
  Revisions revisions() {
    Revisions known = revisions;
    if (known == null) {
      revisions = known = new Revisions(root.name(), this, Revisions.LATEST);
    }
    return known;
  }
}
