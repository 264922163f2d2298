package dev.propwire.signal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Identifies one {@code @Notify} property of a class. For generated code; not API.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc has known @hidden since JDK 9.
public final class NotifyKey {
  /** Reads the {@code @Notify} fields of one class. */
  public interface Access {
    /** Returns the field at {@code index}, boxed, without running a getter. */
    @Nullable Object read(Object owner, int index);
  }

  final int index;
  final String name;
  private final Access access;

  private NotifyKey(int index, String name, Access access) {
    this.index = index;
    this.name = name;
    this.access = access;
  }

  /**
   * Returns a new key. Keys are compared by identity, so a property has exactly one, which
   * subclasses share.
   *
   * @param index the position among the class's {@code @Notify} properties, superclass first
   * @param name the name of the field
   */
  public static NotifyKey of(int index, String name, Access access) {
    if (index < 0) {
      throw new IllegalArgumentException("The index of " + name + " is negative: " + index);
    }
    return new NotifyKey(
        index, Objects.requireNonNull(name, "name"), Objects.requireNonNull(access, "access"));
  }

  @Nullable Object read(Object owner) {
    return access.read(owner, index);
  }
}
