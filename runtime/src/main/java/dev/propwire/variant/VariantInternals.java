package dev.propwire.variant;

import dev.propwire.internal.QtTypes;
import dev.propwire.variant.Variant.Kind;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Not API. What the library's readers and writers need of variants.
 *
 * @hidden
 */
@SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on a class.
public final class VariantInternals {
  private VariantInternals() {}

  /** Returns an integer that remembers no type. */
  public static Variant integer(long value) {
    return LongVariant.untyped(value);
  }

  /** Returns an integer that remembers no type, stored as a long if it fits one. */
  public static Variant integer(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? integer(value.longValue())
        : new ObjectVariant(Kind.INTEGER, value, 0);
  }

  /** Returns bytes that keep the array itself, which nobody may change afterwards. */
  public static Variant bytes(byte[] owned) {
    return new ObjectVariant(Kind.BYTES, owned, 0);
  }

  /** Returns the array inside a {@link Kind#BYTES}, which the caller must not change. */
  public static byte[] bytesOf(Variant v) {
    return (byte[]) ((ObjectVariant) v).value;
  }

  /**
   * Returns {@link Variant#kind()}, by class tests that are cheaper than an interface call with
   * many targets.
   */
  public static Kind kindOf(Variant v) {
    if (v instanceof TextVariant) {
      return Kind.TEXT;
    } else if (v instanceof LongVariant) {
      return Kind.INTEGER;
    } else if (v instanceof DoubleVariant) {
      return Kind.DOUBLE;
    } else if (v instanceof VariantMap) {
      return Kind.MAP;
    }
    return v instanceof VariantList ? Kind.LIST : v.kind();
  }

  /** Returns whether this is an {@link Kind#INTEGER} that fits a long. */
  public static boolean isLong(Variant v) {
    return v instanceof LongVariant;
  }

  /**
   * Returns the remembered id among the {@link QtTypes}, or 0. A list or map keeps its id when it
   * changes, so its content may no longer fit that type.
   */
  public static int qtType(Variant v) {
    if (v instanceof LongVariant integer) {
      return integer.qtType;
    } else if (v instanceof DoubleVariant fraction) {
      return fraction.qtType;
    } else if (v instanceof ObjectVariant object) {
      return object.qtType;
    } else if (v instanceof EmptyVariant empty) {
      return empty.qtType;
    } else if (v instanceof VariantList list) {
      return list.qtType;
    } else if (v instanceof VariantMap map) {
      return map.qtType;
    }
    return 0;
  }

  /** Returns an equal variant that remembers {@code id}. A list or map is changed in place. */
  public static Variant withQtType(Variant v, int id) {
    if (qtType(v) == id) {
      return v;
    } else if (v instanceof LongVariant integer) {
      return new LongVariant(integer.value, id);
    } else if (v instanceof DoubleVariant fraction) {
      return new DoubleVariant(fraction.value, id);
    } else if (v instanceof TextVariant text) {
      return new ObjectVariant(Kind.TEXT, text.value, id);
    } else if (v instanceof ObjectVariant object) {
      return new ObjectVariant(
          v.kind(), object.value, id, object.userTypeName, object.userCodec, object.original);
    } else if (v instanceof VariantList list) {
      list.qtType = id;
      return list;
    } else if (v instanceof VariantMap map) {
      map.qtType = id;
      return map;
    }
    return new EmptyVariant(v.kind(), id, original(v));
  }

  /** Returns whether a variant remembers that it was a float. */
  public static boolean isFloat(Variant v) {
    return (qtType(v) & ~QtTypes.NO_VALUE) == QtTypes.FLOAT;
  }

  /**
   * Returns a {@link Kind#VALUE} or a null that remembers its Qt type and the form in which it
   * came. Only the value counts for equality.
   */
  public static Variant withOriginal(@Nullable Object value, int id, Object original) {
    return value == null
        ? new EmptyVariant(Kind.NULL, id, original)
        : new ObjectVariant(Kind.VALUE, value, id, null, null, original);
  }

  /** Returns the form given to {@link #withOriginal}, or null for any other variant. */
  public static @Nullable Object original(Variant v) {
    return v instanceof ObjectVariant object
        ? object.original
        : v instanceof EmptyVariant empty ? empty.original : null;
  }

  /** Returns a {@link Kind#VALUE} of a registered type. Only the value counts for equality. */
  public static Variant userValue(Object value, String typeName, Object codec) {
    return new ObjectVariant(Kind.VALUE, value, 0, typeName, codec, null);
  }

  /** Returns the name given to {@link #userValue}, or null for any other variant. */
  public static @Nullable String userTypeName(Variant v) {
    return v instanceof ObjectVariant object ? object.userTypeName : null;
  }

  /** Returns the codec given to {@link #userValue}, or null for any other variant. */
  public static @Nullable Object userCodec(Variant v) {
    return v instanceof ObjectVariant object ? object.userCodec : null;
  }

  /** Returns a few words to follow "found" in a message, such as {@code the number 3.5}. */
  public static String describe(Variant v) {
    return VariantText.describe(v);
  }

  /** Returns the text that stands for a scalar as a key, or null if it has none. */
  public static @Nullable String keyForm(Variant v) {
    return VariantText.keyForm(v);
  }
}
