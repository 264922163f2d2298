package dev.propwire.signal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Compares and boxes property values.
 *
 * <p>A primitive travels as a type code and 64 bits, which are equal exactly if the boxes would be.
 * That gives all eight types one path, which boxes only what a slot will receive. The codes are
 * ints so that the JIT folds the switch over them.
 */
final class PropertyValues {
  static final int REFERENCE = -1;
  static final int BOOLEAN = 0;
  static final int BYTE = 1;
  static final int SHORT = 2;
  static final int CHAR = 3;
  static final int INT = 4;
  static final int LONG = 5;
  static final int FLOAT = 6;
  static final int DOUBLE = 7;

  private PropertyValues() {}

  static Object box(int type, long bits) {
    // With Object as its target, the switch boxes each arm separately and promotes none.
    return switch (type) {
      case BOOLEAN -> bits != 0;
      case BYTE -> (byte) bits;
      case SHORT -> (short) bits;
      case CHAR -> (char) bits;
      case INT -> (int) bits;
      case LONG -> bits;
      case FLOAT -> Float.intBitsToFloat((int) bits);
      case DOUBLE -> Double.longBitsToDouble(bits);
      default -> throw new AssertionError(type);
    };
  }

  /** Returns whether replacing {@code a} with {@code b} is no change. */
  @SuppressWarnings("ReferenceEquality") // Identity is the rule for objects with connections.
  static boolean same(@Nullable Object a, @Nullable Object b) {
    if (a == b) {
      return true;
    }
    if (a instanceof String
        || a instanceof Integer
        || a instanceof Long
        || a instanceof Double
        || a instanceof Boolean) {
      return a.equals(b); // A failed test for an interface would cost more than all of these.
    }
    if (a == null || b == null || a instanceof Notifying || b instanceof Notifying) {
      return false;
    }
    if (CollectionCell.of(a) != null || CollectionCell.of(b) != null) {
      return false;
    }
    if (!a.getClass().isArray()) {
      return a.equals(b);
    }
    if (a instanceof Object[] left && b instanceof Object[] right) {
      return sameElements(left, right);
    }
    return Objects.deepEquals(a, b);
  }

  /**
   * Returns whether two equal values hold different objects that signal, as two lists of rows that
   * are equal by their ids do.
   */
  @SuppressWarnings("ReferenceEquality") // Identity is the rule for objects with connections.
  static boolean replacesLiveObjects(@Nullable Object a, @Nullable Object b) {
    if (a == b || a instanceof String || a instanceof Number) {
      return false;
    } else if (b instanceof Notifying || CollectionCell.of(b) != null) {
      return true;
    } else if (a instanceof Optional<?> left && b instanceof Optional<?> right) {
      return replacesLiveObjects(left.orElse(null), right.orElse(null));
    } else if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
      return replacesLiveObjects(left.values(), right.values());
    } else if (a instanceof Object[] left && b instanceof Object[] right) {
      return replacesLiveObjects(Arrays.asList(left), Arrays.asList(right));
    } else if (a instanceof Collection<?> left && b instanceof Collection<?> right) {
      Iterator<?> others = left.iterator();
      for (Object item : right) {
        if (replacesLiveObjects(others.hasNext() ? others.next() : null, item)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean sameElements(@Nullable Object[] left, @Nullable Object[] right) {
    if (left.length != right.length) {
      return false;
    }
    for (int i = 0; i < left.length; i++) {
      if (!same(left[i], right[i])) {
        return false;
      }
    }
    return true;
  }
}
