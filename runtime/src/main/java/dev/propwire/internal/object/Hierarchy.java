package dev.propwire.internal.object;

import dev.propwire.internal.Failure;
import dev.propwire.internal.GeneratedTypes;
import dev.propwire.internal.NameTable;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.stream.Shape;
import dev.propwire.internal.stream.StreamName;
import dev.propwire.variant.Variant;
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
public final class Hierarchy {
  private static final int MAX_NAMES_SHOWN = 8;

  private final ClassCodec<?> root;
  private final List<ClassCodec<Object>> members = new ArrayList<>();
  private final Map<Class<?>, ClassCodec<Object>> byClass = new HashMap<>();
  private final NameTable names;
  private volatile @Nullable StreamName streamName;
  private volatile long ownFingerprint = -1;

  Hierarchy(ClassCodec<?> root) {
    this.root = root;
    add(root);
    names = new NameTable(members.size());
    for (int i = 0; i < members.size(); i++) {
      names.put(members.get(i).name(), i);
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

  /** Returns the first names, for a message. */
  public String namesShown() {
    StringJoiner shown = new StringJoiner(", ");
    for (int i = 0; i < Math.min(members.size(), MAX_NAMES_SHOWN); i++) {
      shown.add(members.get(i).name());
    }
    return (members.size() > MAX_NAMES_SHOWN ? shown.add("...") : shown).toString();
  }

  /** Returns the fingerprint of the declared class's own properties. */
  long ownFingerprint() {
    if (ownFingerprint < 0) {
      Shape shape = new Shape();
      root.describeProperties(shape);
      ownFingerprint = shape.fingerprint();
    }
    return ownFingerprint;
  }

  /** Returns the declared class's tag in streams. */
  StreamName streamName() {
    StreamName name = streamName;
    if (name == null) {
      streamName = name = new StreamName(root.name(), ownFingerprint());
    }
    return name;
  }
}
