package dev.propwire.internal.codec;

/** Forwards the generated code of 0.1.0 to {@link Codecs}. */
public final class TimeCodec extends MovedCodec<Object> {
  public static final TimeCodec INSTANT = new TimeCodec(java.time.Instant.class);
  public static final TimeCodec LOCAL_DATE = new TimeCodec(java.time.LocalDate.class);
  public static final TimeCodec LOCAL_TIME = new TimeCodec(java.time.LocalTime.class);
  public static final TimeCodec LOCAL_DATE_TIME = new TimeCodec(java.time.LocalDateTime.class);
  public static final TimeCodec OFFSET_DATE_TIME = new TimeCodec(java.time.OffsetDateTime.class);
  public static final TimeCodec ZONED_DATE_TIME = new TimeCodec(java.time.ZonedDateTime.class);
  public static final TimeCodec OFFSET_TIME = new TimeCodec(java.time.OffsetTime.class);
  public static final TimeCodec DURATION = new TimeCodec(java.time.Duration.class);
  public static final TimeCodec PERIOD = new TimeCodec(java.time.Period.class);
  public static final TimeCodec YEAR = new TimeCodec(java.time.Year.class);
  public static final TimeCodec YEAR_MONTH = new TimeCodec(java.time.YearMonth.class);
  public static final TimeCodec MONTH_DAY = new TimeCodec(java.time.MonthDay.class);
  public static final TimeCodec ZONE_OFFSET = new TimeCodec(java.time.ZoneOffset.class);
  public static final TimeCodec ZONE_ID = new TimeCodec(java.time.ZoneId.class);
  public static final TimeCodec DATE = new TimeCodec(java.util.Date.class);

  private TimeCodec(Class<?> type) {
    super(Codecs.of(type));
  }
}
