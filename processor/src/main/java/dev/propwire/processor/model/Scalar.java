package dev.propwire.processor.model;

import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** The built-in types without type arguments, each with the runtime's codec for it. */
public enum Scalar {
  BOOLEAN("boolean", "PrimitiveCodec"),
  BYTE("byte", "PrimitiveCodec"),
  SHORT("short", "PrimitiveCodec"),
  CHAR("char", "PrimitiveCodec"),
  INT("int", "PrimitiveCodec"),
  LONG("long", "PrimitiveCodec"),
  FLOAT("float", "PrimitiveCodec"),
  DOUBLE("double", "PrimitiveCodec"),
  BOXED_BOOLEAN("java.lang.Boolean", "PrimitiveCodec"),
  BOXED_BYTE("java.lang.Byte", "PrimitiveCodec"),
  BOXED_SHORT("java.lang.Short", "PrimitiveCodec"),
  BOXED_CHAR("java.lang.Character", "PrimitiveCodec"),
  BOXED_INT("java.lang.Integer", "PrimitiveCodec"),
  BOXED_LONG("java.lang.Long", "PrimitiveCodec"),
  BOXED_FLOAT("java.lang.Float", "PrimitiveCodec"),
  BOXED_DOUBLE("java.lang.Double", "PrimitiveCodec"),
  STRING("java.lang.String", "StringCodec"),
  BYTES("byte[]", "BytesCodec"),
  BIG_INTEGER("java.math.BigInteger", "BigNumberCodec"),
  BIG_DECIMAL("java.math.BigDecimal", "BigNumberCodec"),
  INSTANT("java.time.Instant", "TimeCodec"),
  LOCAL_DATE("java.time.LocalDate", "TimeCodec"),
  LOCAL_TIME("java.time.LocalTime", "TimeCodec"),
  LOCAL_DATE_TIME("java.time.LocalDateTime", "TimeCodec"),
  OFFSET_DATE_TIME("java.time.OffsetDateTime", "TimeCodec"),
  ZONED_DATE_TIME("java.time.ZonedDateTime", "TimeCodec"),
  OFFSET_TIME("java.time.OffsetTime", "TimeCodec"),
  DURATION("java.time.Duration", "TimeCodec"),
  PERIOD("java.time.Period", "TimeCodec"),
  YEAR("java.time.Year", "TimeCodec"),
  YEAR_MONTH("java.time.YearMonth", "TimeCodec"),
  MONTH_DAY("java.time.MonthDay", "TimeCodec"),
  ZONE_OFFSET("java.time.ZoneOffset", "TimeCodec"),
  ZONE_ID("java.time.ZoneId", "TimeCodec"),
  DATE("java.util.Date", "TimeCodec"),
  UUID("java.util.UUID", "IdentifierCodec"),
  URI("java.net.URI", "IdentifierCodec"),
  LOCALE("java.util.Locale", "IdentifierCodec"),
  PATH("java.nio.file.Path", "IdentifierCodec"),
  POINT("dev.propwire.value.Point", "ValueRecordCodec"),
  POINT_F("dev.propwire.value.PointF", "ValueRecordCodec"),
  SIZE("dev.propwire.value.Size", "ValueRecordCodec"),
  SIZE_F("dev.propwire.value.SizeF", "ValueRecordCodec"),
  RECT("dev.propwire.value.Rect", "ValueRecordCodec"),
  RECT_F("dev.propwire.value.RectF", "ValueRecordCodec"),
  COLOR("dev.propwire.value.Color", "ValueRecordCodec"),
  VECTOR_3D("dev.propwire.value.Vector3D", "ValueRecordCodec"),
  VARIANT("dev.propwire.variant.Variant", "VariantCodec"),
  VARIANT_LIST("dev.propwire.variant.VariantList", "VariantCodec"),
  VARIANT_MAP("dev.propwire.variant.VariantMap", "VariantCodec"),
  OBJECT("java.lang.Object", "VariantCodec");

  private final String typeName;
  private final String codecClass;

  Scalar(String typeName, String codecClass) {
    this.typeName = typeName;
    this.codecClass = codecClass;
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

  /** Returns the simple name of the class that has this scalar's codec. */
  public String codecClass() {
    return codecClass;
  }

  /** Returns the name of the constant in that class. */
  public String codecConstant() {
    return this == STRING || this == BYTES ? "INSTANCE" : name();
  }

  public boolean hasText() {
    return !codecClass.equals("VariantCodec");
  }

  public boolean isInteger() {
    return EnumSet.of(
            BYTE, SHORT, INT, LONG, BOXED_BYTE, BOXED_SHORT, BOXED_INT, BOXED_LONG, BIG_INTEGER)
        .contains(this);
  }
}
