package dev.propwire.qt;

import dev.propwire.annotations.PropertyClass;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Adds the offsets and zones that streams hold from version 15 on. */
@PropertyClass(allFields = true)
final class LiveEverything extends LiveBasics {
  OffsetDateTime offset = OffsetDateTime.of(LEAP_DAY, MORNING, ZoneOffset.of("+05:30"));
  ZonedDateTime zoned = ZonedDateTime.of(LEAP_DAY, MORNING, ZoneId.of("Europe/Berlin"));
  ZoneId zone = ZoneId.of("Europe/Berlin");
  ZoneId fixedZone = ZoneId.of("UTC+05:30");

  @Override
  void change() {
    super.change();
    offset = OffsetDateTime.of(MOON_DAY, NIGHT, ZoneOffset.ofHours(-4));
    zoned = ZonedDateTime.of(LEAP_DAY, NIGHT, ZoneId.of("Asia/Tokyo"));
    zone = ZoneId.of("Asia/Tokyo");
    fixedZone = ZoneId.of("UTC-03:30");
  }
}
