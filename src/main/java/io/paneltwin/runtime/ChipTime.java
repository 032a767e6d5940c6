package io.paneltwin.runtime;

import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * A date and time as a clock chip holds it. The fields need not be a real date: one real host
 * counts its months from 00.
 *
 * @param year 0 to 99, from 2000
 * @param millis since midnight
 */
public record ChipTime(int year, int month, int day, long millis) {
  static final long DAY = 86_400_000;

  public static ChipTime of(LocalDateTime time) {
    return new ChipTime(
        Math.floorMod(time.getYear(), 100),
        time.getMonthValue(),
        time.getDayOfMonth(),
        time.toLocalTime().toNanoOfDay() / Timers.MILLISECOND);
  }

  /** Counts on, each field carrying into the next when it passes its last value. */
  public ChipTime plus(long elapsedMillis) {
    int y = year;
    int m = month;
    int d = day;
    for (long days = (millis + elapsedMillis) / DAY; days > 0; days--) {
      if (++d > firstOf(y, m).lengthOfMonth()) {
        d = 1;
        y = m >= 12 ? (y + 1) % 100 : y;
        m = m >= 12 ? 1 : m + 1;
      }
    }
    return new ChipTime(y, m, d, (millis + elapsedMillis) % DAY);
  }

  /** Returns the real date that the fields come to, taking month 00 as the one before January. */
  public LocalDate date() {
    return firstOf(year, month).plusDays(day - 1L);
  }

  private static LocalDate firstOf(int year, int month) {
    return LocalDate.of(2000 + year, 1, 1).plusMonths(month - 1L);
  }
}
