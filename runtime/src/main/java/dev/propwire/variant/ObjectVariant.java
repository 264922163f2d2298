package dev.propwire.variant;

import dev.propwire.internal.text.NumberText;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;
import java.util.Date;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The scalars that are not allocated often enough to earn a class: a boolean, an integer beyond a
 * long, a decimal, text with a Qt type, bytes or a typed value.
 */
final class ObjectVariant implements Variant {
  static final ObjectVariant TRUE = new ObjectVariant(Kind.BOOLEAN, true, 0);
  static final ObjectVariant FALSE = new ObjectVariant(Kind.BOOLEAN, false, 0);

  private final Kind kind;
  final Object value;
  final int qtType;
  final @Nullable String userTypeName;
  final @Nullable Object userCodec;
  final @Nullable Object original;

  ObjectVariant(Kind kind, Object value, int qtType) {
    this(kind, value, qtType, null, null, null);
  }

  ObjectVariant(
      Kind kind,
      Object value,
      int qtType,
      @Nullable String userTypeName,
      @Nullable Object userCodec,
      @Nullable Object original) {
    this.kind = kind;
    this.value = value;
    this.qtType = qtType;
    this.userTypeName = userTypeName;
    this.userCodec = userCodec;
    this.original = original;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public boolean toBoolean(boolean fallback) {
    return kind == Kind.BOOLEAN ? (Boolean) value : fallback;
  }

  @Override
  public long toLong(long fallback) {
    try {
      return kind == Kind.DECIMAL ? ((BigDecimal) value).longValueExact() : fallback;
    } catch (ArithmeticException e) {
      return fallback;
    }
  }

  @Override
  public double toDouble(double fallback) {
    if (kind != Kind.INTEGER && kind != Kind.DECIMAL) {
      return fallback;
    }
    double nearest = ((Number) value).doubleValue();
    if (Double.isInfinite(nearest)) {
      return fallback;
    }
    BigDecimal exact = new BigDecimal(nearest);
    if (value instanceof BigDecimal decimal) {
      boolean held =
          decimal.compareTo(new BigDecimal(NumberText.toString(nearest))) == 0
              || decimal.compareTo(exact) == 0;
      return held ? nearest : fallback;
    }
    return exact.toBigInteger().equals(value) ? nearest : fallback;
  }

  @Override
  public String toText(String fallback) {
    return kind == Kind.TEXT ? (String) value : fallback;
  }

  @Override
  @SuppressWarnings("JavaUtilDate") // The one mutable type that a value may have.
  public Object toJava() {
    if (kind == Kind.BYTES) {
      return ((byte[]) value).clone();
    }
    return value instanceof Date date ? date.clone() : value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (other instanceof TextVariant text) {
      return kind == Kind.TEXT && value.equals(text.value);
    }
    return other instanceof ObjectVariant that
        && kind == that.kind
        && Objects.deepEquals(value, that.value);
  }

  @Override
  public int hashCode() {
    return value.getClass().isArray()
        ? Arrays.deepHashCode(new Object[] {value})
        : value.hashCode();
  }

  @Override
  public String toString() {
    if (kind == Kind.BYTES) {
      return VariantText.quote(Base64.getEncoder().encodeToString((byte[]) value));
    }
    return kind == Kind.TEXT || kind == Kind.VALUE
        ? VariantText.quote(VariantText.textForm(value))
        : value.toString();
  }
}
