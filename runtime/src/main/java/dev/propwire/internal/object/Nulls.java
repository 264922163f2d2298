package dev.propwire.internal.object;

import dev.propwire.internal.Failure;
import dev.propwire.internal.codec.Codec;
import dev.propwire.internal.container.OptionalCodec;
import dev.propwire.internal.keyed.Conversions;
import dev.propwire.internal.keyed.PropertyInfo;
import dev.propwire.variant.Variant;
import org.jspecify.annotations.Nullable;

/** The rules for a property that is null, which are the same for reading and for writing. */
public final class Nulls {
  /** Set while a thread takes a {@link #snapshot}. Only a required null looks here. */
  private static final ThreadLocal<Boolean> IN_SNAPSHOT = new ThreadLocal<>();

  private Nulls() {}

  /**
   * Returns a value as a variant that a patch works on. That is not stored, so a required property
   * may still be null in it.
   */
  public static Variant snapshot(Codec<Object> type, @Nullable Object value, int depth) {
    Boolean outer = IN_SNAPSHOT.get();
    IN_SNAPSHOT.set(true);
    try {
      return type.toVariant(value, depth);
    } finally {
      IN_SNAPSHOT.set(outer);
    }
  }

  /** Returns whether formats hold {@code value} as a null. */
  static boolean isNull(@Nullable Object value) {
    return OptionalCodec.unwrap(value) == null
        || (value instanceof Variant variant && Conversions.isAbsent(variant));
  }

  /** Returns the value that was read for a property, if the property may have it. */
  public static <V> @Nullable V checked(PropertyInfo property, @Nullable V value) {
    if (property.is(PropertyInfo.FIXED)) {
      return value; // Its value is skipped.
    } else if (value == null && property.is(PropertyInfo.REFILLED)) {
      throw inFinalField();
    }
    return ifRequired(property, value);
  }

  /** Returns the value, and fails if it is a required null. */
  static <V> @Nullable V ifRequired(PropertyInfo property, @Nullable V value) {
    if (property.is(PropertyInfo.REQUIRED) && isNull(value) && IN_SNAPSHOT.get() == null) {
      throw new Failure("is required, but is null");
    }
    return value;
  }

  static Failure inFinalField() {
    return new Failure("is a final field that is refilled in place, so it cannot be null");
  }
}
