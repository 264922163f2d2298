package dev.propwire.variant;

import dev.propwire.Limits;
import dev.propwire.SerializationException;
import dev.propwire.internal.Failure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The walks over nested lists and maps. Each carries its depth, the number of containers around a
 * value, so that a cycle ends in an exception.
 */
final class Trees {
  private Trees() {}

  /** Returns the depth inside a container that lies at {@code depth}, if the limit allows it. */
  static int enter(int depth) {
    int limit = Limits.DEFAULT.maxDepth();
    if (depth >= limit) {
      throw Failure.cyclic(limit).toException();
    }
    return depth + 1;
  }

  /** For a thread whose stack ends before the limit does. */
  static SerializationException outOfStack(StackOverflowError e) {
    return Failure.of(e).toException();
  }

  static boolean equal(Variant variant, @Nullable Object other) {
    try {
      return equal(variant, other, 0);
    } catch (StackOverflowError e) {
      throw outOfStack(e);
    }
  }

  @SuppressWarnings("ReferenceEquality") // A shortcut for shared subtrees.
  private static boolean equal(Variant variant, @Nullable Object other, int depth) {
    if (variant == other) {
      return true;
    }
    if (variant instanceof VariantList list) {
      return other instanceof List<?> that && equalLists(list, that, enter(depth));
    }
    if (variant instanceof VariantMap map) {
      return other instanceof Map<?, ?> that && equalMaps(map, that, enter(depth));
    }
    return variant.equals(other);
  }

  private static boolean equalLists(VariantList list, List<?> other, int depth) {
    if (list.size() != other.size()) {
      return false;
    }
    int i = 0;
    for (Object element : other) {
      if (i == list.size() || !equal(list.get(i++), element, depth)) {
        return false;
      }
    }
    return i == list.size();
  }

  private static boolean equalMaps(VariantMap map, Map<?, ?> other, int depth) {
    if (map.size() != other.size()) {
      return false;
    }
    // The look-ups are in our map, since the other may refuse strings or ignore their case.
    for (Map.Entry<?, ?> entry : other.entrySet()) {
      Variant value = map.get(entry.getKey());
      if (value == null || !equal(value, entry.getValue(), depth)) {
        return false;
      }
    }
    return true;
  }

  static int hash(Variant variant) {
    try {
      return hash(variant, 0);
    } catch (StackOverflowError e) {
      throw outOfStack(e);
    }
  }

  private static int hash(Variant variant, int depth) {
    if (variant instanceof VariantList list) {
      int inner = enter(depth);
      int hash = 1;
      for (int i = 0; i < list.size(); i++) {
        hash = 31 * hash + hash(list.get(i), inner);
      }
      return hash;
    }
    if (variant instanceof VariantMap map) {
      int inner = enter(depth);
      int hash = 0;
      for (int i = 0; i < map.size(); i++) {
        hash += map.keyAt(i).hashCode() ^ hash(map.valueAt(i), inner);
      }
      return hash;
    }
    return variant.hashCode();
  }

  static Object toJava(Variant container) {
    try {
      return Objects.requireNonNull(toJava(container, 0));
    } catch (StackOverflowError e) {
      throw outOfStack(e);
    }
  }

  private static @Nullable Object toJava(Variant variant, int depth) {
    if (variant instanceof VariantList list) {
      int inner = enter(depth);
      List<@Nullable Object> plain = new ArrayList<>(list.size());
      for (int i = 0; i < list.size(); i++) {
        plain.add(toJava(list.get(i), inner));
      }
      return plain;
    }
    if (variant instanceof VariantMap map) {
      int inner = enter(depth);
      Map<String, @Nullable Object> plain = new LinkedHashMap<>(map.size() + map.size() / 3 + 1);
      for (int i = 0; i < map.size(); i++) {
        plain.put(map.keyAt(i), toJava(map.valueAt(i), inner));
      }
      return plain;
    }
    return variant.toJava();
  }

  static String print(Variant variant) {
    StringBuilder out = new StringBuilder();
    try {
      print(variant, out, 0);
    } catch (StackOverflowError e) {
      throw outOfStack(e);
    }
    return out.toString();
  }

  private static void print(Variant variant, StringBuilder out, int depth) {
    if (variant instanceof VariantList list) {
      int inner = enter(depth);
      out.append('[');
      for (int i = 0; i < list.size(); i++) {
        print(list.get(i), out.append(i == 0 ? "" : ", "), inner);
      }
      out.append(']');
    } else if (variant instanceof VariantMap map) {
      int inner = enter(depth);
      out.append('{');
      for (int i = 0; i < map.size(); i++) {
        out.append(i == 0 ? "" : ", ").append(VariantText.quote(map.keyAt(i))).append(": ");
        print(map.valueAt(i), out, inner);
      }
      out.append('}');
    } else {
      out.append(variant);
    }
  }
}
