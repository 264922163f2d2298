package dev.propwire.internal.text;

/**
 * Calendar arithmetic that allocates nothing and, as an {@code Instant} does, reaches a year beyond
 * {@code LocalDate}. It counts years from March, so that a leap day comes last.
 */
final class Gregorian {
  static final int SECONDS_PER_DAY = 86_400;

  private static final int DAYS_PER_400_YEARS = 146_097;
  private static final int DAYS_PER_4_YEARS = 1461;

  /** The days from 0000-03-01 to 1970-01-01. */
  private static final int EPOCH = 719_468;

  private Gregorian() {}

  static int lengthOfMonth(long year, int month) {
    if (month == 2) {
      return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    }
    return 30 + ((month + month / 8) & 1);
  }

  static long toEpochDay(long year, int month, int day) {
    long years = month > 2 ? year : year - 1;
    int months = month > 2 ? month - 3 : month + 9;
    long centuries = Math.floorDiv(years, 100);
    long leapDays = (years >> 2) - centuries + (centuries >> 2);
    return 365 * years + leapDays + daysBefore(months) + day - 1 - EPOCH;
  }

  /** Returns the date as {@code year << 16 | month << 8 | day}. */
  static long fromEpochDay(long epochDay) {
    // In quarter days, all centuries are equally long, and so are the years within one.
    long quarters = 4 * (epochDay + EPOCH) + 3;
    long centuries = Math.floorDiv(quarters, DAYS_PER_400_YEARS);
    int inCentury = (int) (quarters - centuries * DAYS_PER_400_YEARS) | 3;
    long years = 100 * centuries + inCentury / DAYS_PER_4_YEARS;
    int inYear = inCentury % DAYS_PER_4_YEARS / 4;
    int months = (5 * inYear + 2) / 153;
    int day = inYear - daysBefore(months) + 1;
    int intoNextYear = (9 - months) >>> 31;
    return (years + intoNextYear) << 16 | (months + 3L - 12L * intoNextYear) << 8 | day;
  }

  /** From March on, every five months have 153 days. */
  private static int daysBefore(int monthsSinceMarch) {
    return (153 * monthsSinceMarch + 2) / 5;
  }
}
