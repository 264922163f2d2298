package dev.propwire.meta;

import dev.propwire.internal.codec.Codec;
import dev.propwire.variant.Variant;
import dev.propwire.variant.VariantInternals;
import dev.propwire.variant.VariantList;
import dev.propwire.variant.VariantMap;
import java.math.BigDecimal;
import java.util.Base64;

/** What the two kinds of JSON patch do with documents that have no class. */
final class Documents {
  /** So many characters or bytes weigh as much as one value. */
  private static final int CHARS_PER_VALUE = 16;

  private Documents() {}

  static Variant copy(Variant variant) {
    return Serializers.VARIANT.codec.toVariant(variant, 0);
  }

  /** Returns the result of a merge patch (RFC 7396), and changes neither argument. */
  static Variant merged(Variant target, Variant patch, int depth) {
    if (!(patch instanceof VariantMap changes)) {
      return patch;
    }
    VariantMap result = new VariantMap();
    if (target instanceof VariantMap map) {
      result.putAll(map);
    }
    for (int i = 0; i < changes.size(); i++) {
      String key = changes.keyAt(i);
      if (changes.valueAt(i).isNull()) {
        result.remove(key);
      } else if (!changes.valueAt(i).isUndefined()) {
        result.put(key, merged(result.at(key), changes.valueAt(i), Codec.deeper(depth)));
      }
    }
    return result;
  }

  /** Compares as JSON does: numbers by their value, and a date or the like by its text. */
  static boolean same(Variant one, Variant other) {
    if (one instanceof VariantMap map) {
      boolean same = other instanceof VariantMap that && that.size() == map.size();
      for (int i = 0; same && i < map.size(); i++) {
        same = same(map.valueAt(i), other.at(map.keyAt(i)));
      }
      return same;
    } else if (one instanceof VariantList list) {
      boolean same = other instanceof VariantList that && that.size() == list.size();
      for (int i = 0; same && i < list.size(); i++) {
        same = same(list.get(i), other.at(i));
      }
      return same;
    } else if (one.equals(other)) {
      return true;
    } else if (one.toJava() instanceof Number a && other.toJava() instanceof Number b) {
      try {
        return new BigDecimal(a.toString()).compareTo(new BigDecimal(b.toString())) == 0;
      } catch (NumberFormatException e) { // Not finite.
        return false;
      }
    }
    return (one.kind() == Variant.Kind.VALUE || one.kind() == Variant.Kind.BYTES)
        && other.kind() == Variant.Kind.TEXT
        && other.toText("").equals(textOf(one));
  }

  /** Returns the whole text of a scalar, as JSON has it. */
  static String textOf(Variant variant) {
    String text =
        variant.kind() == Variant.Kind.BYTES
            ? Base64.getEncoder().encodeToString(VariantInternals.bytesOf(variant))
            : VariantInternals.keyForm(variant);
    return text != null ? text : variant.toString();
  }

  /** Returns roughly how many values a variant holds, counting long text as several. */
  static long weigh(Variant variant, int depth) {
    long weight = 1;
    if (variant instanceof VariantMap map) {
      for (int i = 0; i < map.size(); i++) {
        weight += map.keyAt(i).length() / CHARS_PER_VALUE;
        weight += weigh(map.valueAt(i), Codec.deeper(depth));
      }
    } else if (variant instanceof VariantList list) {
      for (Variant item : list) {
        weight += weigh(item, Codec.deeper(depth));
      }
    } else if (variant.kind() == Variant.Kind.BYTES) {
      weight += VariantInternals.bytesOf(variant).length / CHARS_PER_VALUE;
    } else {
      weight += variant.toText("").length() / CHARS_PER_VALUE;
    }
    return weight;
  }
}
