package dev.propwire.internal.text;

import java.time.ZoneOffset;

/** Writes the parts of an ISO 8601 text. Each method returns the end of its part. */
final class TimePrinter {
  private TimePrinter() {}

  static int date(byte[] out, int at, int year, int month, int day) {
    int end = year >= 0 && year <= 9999 ? fourDigits(out, at, year) : signedYear(out, at, year);
    long monthText = Digits.two(month);
    long dayText = Digits.two(day);
    Words.putLong(out, end, '-' | monthText << 8 | '-' << 24 | dayText << 32);
    return end + 6;
  }

  static int time(byte[] out, int at, int hour, int minute, int second, int nano) {
    clock(out, at, hour, minute, second);
    return nano == 0 ? at + 8 : fraction(out, at + 8, nano);
  }

  static int offset(byte[] out, int at, ZoneOffset offset) {
    int total = offset.getTotalSeconds();
    if (total == 0) {
      out[at] = 'Z';
      return at + 1;
    }
    out[at] = (byte) (total < 0 ? '-' : '+');
    int seconds = Math.abs(total);
    clock(out, at + 1, seconds / 3600, seconds / 60 % 60, seconds % 60);
    return at + (seconds % 60 == 0 ? 6 : 9);
  }

  static int instant(byte[] out, int at, long epochSecond, int nano) {
    long epochDay = Math.floorDiv(epochSecond, Gregorian.SECONDS_PER_DAY);
    int seconds = (int) (epochSecond - epochDay * Gregorian.SECONDS_PER_DAY);
    long date = Gregorian.fromEpochDay(epochDay);
    int end = date(out, at, (int) (date >> 16), (int) (date >> 8 & 0xFF), (int) (date & 0xFF));
    out[end] = 'T';
    end = time(out, end + 1, seconds / 3600, seconds / 60 % 60, seconds % 60, nano);
    out[end] = 'Z';
    return end + 1;
  }

  private static int fourDigits(byte[] out, int at, int value) {
    Words.putInt(out, at, Digits.two(value / 100) | Digits.two(value % 100) << 16);
    return at + 4;
  }

  private static int signedYear(byte[] out, int at, int year) {
    out[at] = (byte) (year < 0 ? '-' : '+');
    int years = Math.abs(year);
    return years <= 9999 ? fourDigits(out, at + 1, years) : NumberText.writeInt(out, at + 1, years);
  }

  private static void clock(byte[] out, int at, int hour, int minute, int second) {
    long minuteText = ':' | Digits.two(minute) << 8;
    long secondText = ':' | Digits.two(second) << 8;
    Words.putLong(out, at, Digits.two(hour) | minuteText << 16 | secondText << 40);
  }

  private static int fraction(byte[] out, int at, int nano) {
    int millis = nano / 1_000_000;
    int rest = nano - millis * 1_000_000;
    Words.putInt(out, at, '.' | Digits.three(millis) << 8);
    if (rest == 0) {
      return at + 4;
    }
    int micros = rest / 1000;
    int nanos = rest - micros * 1000;
    Words.putLong(out, at + 4, Digits.three(micros) | (long) Digits.three(nanos) << 24);
    return at + (nanos == 0 ? 7 : 10);
  }
}
