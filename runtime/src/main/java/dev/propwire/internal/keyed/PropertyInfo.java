package dev.propwire.internal.keyed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the annotations say about one property, apart from its type. Generated code builds it with
 * the chained methods; nothing changes it afterwards.
 */
public final class PropertyInfo {
  /** A missing key or a null is an error. */
  public static final int REQUIRED = 1;

  /** The creator takes the value. */
  public static final int CREATOR = 1 << 1;

  /** The field is final, or the getter has no setter. */
  public static final int FINAL = 1 << 2;

  /** The field is final, and reading refills the object that it holds. */
  public static final int REFILLED = 1 << 3;

  /** The property is a compile-time constant, or derived: written, and skipped on reading. */
  public static final int FIXED = 1 << 4;

  /** The default is the field's initializer. */
  public static final int INITIAL_DEFAULT = 1 << 5;

  /** This is the default property. */
  public static final int CHILDREN = 1 << 6;

  /** The property has a change signal. */
  public static final int NOTIFY = 1 << 7;

  /** Only the class itself assigns the property. */
  public static final int READ_ONLY = 1 << 8;

  /** The property is not stored. */
  public static final int TRANSIENT = 1 << 9;

  /** The field may start with a sorted collection, whose order reading keeps. */
  public static final int ORDERED = 1 << 10;

  /** The property tells the rows of a list apart. */
  public static final int IDENTITY = 1 << 11;

  /**
   * A getter whose value nothing takes back. It is {@link #FINAL} and {@link #FIXED} too, and
   * absent from streams.
   */
  public static final int DERIVED = 1 << 12;

  private final String name;
  private final Key key;
  private final int flags;
  private List<String> aliases = List.of();
  private @Nullable String defaultText;
  private int since;

  public PropertyInfo(String name, Key key, int flags) {
    this.name = name;
    this.key = key;
    this.flags = flags;
  }

  public PropertyInfo aliases(String... aliases) {
    this.aliases = List.of(aliases);
    return this;
  }

  public List<String> aliases() {
    return aliases;
  }

  public PropertyInfo defaultText(String text) {
    this.defaultText = text;
    return this;
  }

  public @Nullable String defaultText() {
    return defaultText;
  }

  public PropertyInfo since(int revision) {
    this.since = revision;
    return this;
  }

  /** Returns the revision that added the property, or 0. */
  public int since() {
    return since;
  }

  public String name() {
    return name;
  }

  public Key key() {
    return key;
  }

  /** Returns whether any of the given flags is set. */
  public boolean is(int anyOf) {
    return (flags & anyOf) != 0;
  }
}
