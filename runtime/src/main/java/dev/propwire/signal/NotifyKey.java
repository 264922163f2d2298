package dev.propwire.signal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Identifies one {@code @Notify} property of a class. For generated code; not API. Keys are
 * compared by identity, so a property has exactly one, which subclasses share. It is a record
 * because the JIT takes the fields of a constant record for constants.
 *
 * @param index the position among the class's {@code @Notify} properties, superclass first
 * @param name the name of the field
 * @param access reads the field
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc has known @hidden since JDK 9.
public record NotifyKey(int index, String name, Access access) {
  /** Reads the {@code @Notify} fields of one class. */
  public interface Access {
    /** Returns the field at {@code index}, boxed, without running a getter. */
    @Nullable Object read(Object owner, int index);
  }

  /** Returns a new key. */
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
