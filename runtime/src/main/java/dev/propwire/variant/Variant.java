package dev.propwire.variant;

import dev.propwire.internal.QtTypes;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A value of any {@link Kind}: Qt's QVariant and QJsonValue in one. {@link VariantList} and {@link
 * VariantMap} are mutable; every other variant is immutable.
 *
 * <p>Equal variants have the same kind and the same content. So {@code 3} differs from {@code 3.0};
 * doubles compare as by {@link Double#equals}, with NaN equal to NaN; and decimals as by {@link
 * BigDecimal#equals}, scale included. The order of a map does not count. Nor does the Qt type
 * ({@code uint}, {@code float}, {@code QStringList}) that a variant remembers so that it goes back
 * to Qt as it came.
 *
 * <p>{@code toString} gives text like JSON, for people to read. It, {@code equals}, {@code
 * hashCode}, {@link #of(Object)} and {@link #toJava()} throw {@link
 * dev.propwire.SerializationException} if they meet a cycle, or more levels of nesting than {@link
 * dev.propwire.Limits#DEFAULT} allows.
 */
@SuppressWarnings("ClassInitializationDeadlock") // EmptyVariant says why there is none.
public sealed interface Variant
    permits EmptyVariant,
        LongVariant,
        DoubleVariant,
        TextVariant,
        ObjectVariant,
        VariantList,
        VariantMap {
  /** The null value. Test with {@link #isNull()}: a null that came from Qt is another instance. */
  Variant NULL = new EmptyVariant(Kind.NULL, 0);

  /** The absence of a value, as under a key that a map lacks. Test with {@link #isUndefined()}. */
  Variant UNDEFINED = new EmptyVariant(Kind.UNDEFINED, 0);

  /** What a variant holds. */
  enum Kind {
    /** Nothing at all. */
    UNDEFINED,
    /** Null. */
    NULL,
    /** True or false. */
    BOOLEAN,
    /** An exact integer of any size. */
    INTEGER,
    /** A {@code double} or a {@code float}. */
    DOUBLE,
    /** A {@link BigDecimal}. */
    DECIMAL,
    /** A string. */
    TEXT,
    /** A byte array. */
    BYTES,
    /** A {@link VariantList}. */
    LIST,
    /** A {@link VariantMap}. */
    MAP,
    /** A typed object, such as a date, a URI or a point, which {@link Variant#toJava()} returns. */
    VALUE
  }

  /**
   * Returns the variant for a plain Java value.
   *
   * <ul>
   *   <li>A variant stays itself, also inside a collection.
   *   <li>Null and an empty {@code Optional} (or {@code OptionalInt} and so on) are {@link #NULL};
   *       any other optional is its content.
   *   <li>Boxes, {@link BigInteger} and {@link BigDecimal} are booleans and numbers. A {@code
   *       Character}, a {@link CharSequence} and an enum constant, by its name, are text.
   *   <li>A {@code byte[]} is copied as bytes. Any other array, and a collection, is copied to a
   *       list.
   *   <li>A map is copied to a map. Each key becomes its text form: it may be text, a boolean, a
   *       number, or of a type named below.
   *   <li>A {@link Kind#VALUE} holds an {@code Instant}, {@code LocalDate}, {@code LocalTime},
   *       {@code LocalDateTime}, {@code OffsetDateTime}, {@code OffsetTime}, {@code ZonedDateTime},
   *       {@code ZoneId}, {@code Duration}, {@code Period}, {@code Year}, {@code YearMonth}, {@code
   *       MonthDay}, {@code Date} (a copy), {@code UUID}, {@code URI}, {@code Locale}, {@code Path}
   *       or a record of {@link dev.propwire.value}.
   * </ul>
   *
   * @throws IllegalArgumentException if it meets any other class, a key without a text form, or two
   *     keys with the same one
   */
  static Variant of(@Nullable Object value) {
    return JavaValues.wrap(value);
  }

  /** Returns a {@link Kind#BOOLEAN}. */
  static Variant of(boolean value) {
    return value ? ObjectVariant.TRUE : ObjectVariant.FALSE;
  }

  /** Returns a {@link Kind#TEXT} of one character. */
  static Variant of(char value) {
    return new ObjectVariant(Kind.TEXT, String.valueOf(value), QtTypes.QCHAR);
  }

  /** Returns an {@link Kind#INTEGER} that remembers that it is an {@code int}. */
  static Variant of(int value) {
    return LongVariant.ofInt(value);
  }

  /** Returns an {@link Kind#INTEGER} that remembers that it is a {@code long}. */
  static Variant of(long value) {
    return new LongVariant(value, QtTypes.LONG_LONG);
  }

  /** Returns a {@link Kind#DOUBLE} that remembers that it is a {@code float}. */
  static Variant of(float value) {
    return new DoubleVariant(value, QtTypes.FLOAT);
  }

  /** Returns a {@link Kind#DOUBLE}. */
  static Variant of(double value) {
    return new DoubleVariant(value, 0);
  }

  /** Returns a {@link Kind#TEXT}, or {@link #NULL} for null. */
  static Variant of(@Nullable String value) {
    return value == null ? NULL : new TextVariant(value);
  }

  /** Returns what this variant holds. */
  Kind kind();

  /** Returns whether the kind is {@link Kind#NULL}. */
  default boolean isNull() {
    return kind() == Kind.NULL;
  }

  /** Returns whether the kind is {@link Kind#UNDEFINED}. */
  default boolean isUndefined() {
    return kind() == Kind.UNDEFINED;
  }

  /** Returns the value under a key, or {@link #UNDEFINED} if this is not a map that has one. */
  default Variant at(String key) {
    return UNDEFINED;
  }

  /** Returns the element at an index, or {@link #UNDEFINED} if this is not a list that has one. */
  default Variant at(int index) {
    return UNDEFINED;
  }

  /** Returns the value of a {@link Kind#BOOLEAN}, else the fallback. */
  default boolean toBoolean(boolean fallback) {
    return fallback;
  }

  /** Returns a number of any kind that is whole and fits an {@code int}, else the fallback. */
  default int toInt(int fallback) {
    long value = toLong(fallback);
    return value == (int) value ? (int) value : fallback;
  }

  /** Returns a number of any kind that is whole and fits a {@code long}, else the fallback. */
  default long toLong(long fallback) {
    return fallback;
  }

  /**
   * Returns a number of any kind that a {@code double} holds without loss, else the fallback. A
   * decimal such as 0.1, which the nearest double prints as, counts as held.
   */
  default double toDouble(double fallback) {
    return fallback;
  }

  /** Returns the string of a {@link Kind#TEXT}, else the fallback. */
  default String toText(String fallback) {
    return fallback;
  }

  /** Returns this variant itself if it is a list, else a new empty list. */
  default VariantList toList() {
    return new VariantList();
  }

  /** Returns this variant itself if it is a map, else a new empty map. */
  default VariantMap toMap() {
    return new VariantMap();
  }

  /**
   * Returns the content as plain Java values: null (also for {@link #UNDEFINED}), a {@code
   * Boolean}, a number, a {@code String}, a new {@code byte[]}, {@code ArrayList} or {@code
   * LinkedHashMap}, or the object of a {@link Kind#VALUE}. A number comes back in the box that it
   * came in. An integer that came in none is the first of {@code Integer}, {@code Long} and {@link
   * BigInteger} that it fits.
   */
  @Nullable Object toJava();
}
