package dev.propwire.processor.model;

import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** The built-in types without type arguments. */
public enum Scalar {
  BOOLEAN("boolean"),
  BYTE("byte"),
  SHORT("short"),
  CHAR("char"),
  INT("int"),
  LONG("long"),
  FLOAT("float"),
  DOUBLE("double"),
  BOXED_BOOLEAN("java.lang.Boolean"),
  BOXED_BYTE("java.lang.Byte"),
  BOXED_SHORT("java.lang.Short"),
  BOXED_CHAR("java.lang.Character"),
  BOXED_INT("java.lang.Integer"),
  BOXED_LONG("java.lang.Long"),
  BOXED_FLOAT("java.lang.Float"),
  BOXED_DOUBLE("java.lang.Double"),
  STRING("java.lang.String"),
  BYTES("byte[]"),
  BIG_INTEGER("java.math.BigInteger"),
  BIG_DECIMAL("java.math.BigDecimal"),
  INSTANT("java.time.Instant"),
  LOCAL_DATE("java.time.LocalDate"),
  LOCAL_TIME("java.time.LocalTime"),
  LOCAL_DATE_TIME("java.time.LocalDateTime"),
  OFFSET_DATE_TIME("java.time.OffsetDateTime"),
  ZONED_DATE_TIME("java.time.ZonedDateTime"),
  OFFSET_TIME("java.time.OffsetTime"),
  DURATION("java.time.Duration"),
  PERIOD("java.time.Period"),
  YEAR("java.time.Year"),
  YEAR_MONTH("java.time.YearMonth"),
  MONTH_DAY("java.time.MonthDay"),
  ZONE_OFFSET("java.time.ZoneOffset"),
  ZONE_ID("java.time.ZoneId"),
  DATE("java.util.Date"),
  UUID("java.util.UUID"),
  URI("java.net.URI"),
  LOCALE("java.util.Locale"),
  PATH("java.nio.file.Path"),
  POINT("dev.propwire.value.Point"),
  POINT_F("dev.propwire.value.PointF"),
  SIZE("dev.propwire.value.Size"),
  SIZE_F("dev.propwire.value.SizeF"),
  RECT("dev.propwire.value.Rect"),
  RECT_F("dev.propwire.value.RectF"),
  COLOR("dev.propwire.value.Color"),
  VECTOR_3D("dev.propwire.value.Vector3D"),
  VARIANT("dev.propwire.variant.Variant"),
  VARIANT_LIST("dev.propwire.variant.VariantList"),
  VARIANT_MAP("dev.propwire.variant.VariantMap"),
  OBJECT("java.lang.Object");

  private final String typeName;

  Scalar(String typeName) {
    this.typeName = typeName;
  }

  /** Returns the scalar with this qualified name, or null. */
  public static @Nullable Scalar named(String typeName) {
    for (Scalar scalar : values()) {
      if (scalar.typeName.equals(typeName)) {
        return scalar;
      }
    }
    return null;
  }

  public boolean hasText() {
    return !EnumSet.of(VARIANT, VARIANT_LIST, VARIANT_MAP, OBJECT).contains(this);
  }

  public boolean isInteger() {
    return EnumSet.of(
            BYTE, SHORT, INT, LONG, BOXED_BYTE, BOXED_SHORT, BOXED_INT, BOXED_LONG, BIG_INTEGER)
        .contains(this);
  }
}
