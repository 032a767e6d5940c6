package io.paneltwin.runtime;

import java.time.LocalDate;

/** What a {@link ModuleClock} showed when it was last read. */
public final class ClockFace {
  ChipTime today = new ChipTime(0, 1, 1, 0);
  LocalDate date = today.date();

  /** Since midnight. */
  int millis;

  /** Returns 0 to 99, from 2000. */
  public int year() {
    return today.year();
  }

  public int month() {
    return today.month();
  }

  public int day() {
    return today.day();
  }

  public int hour() {
    return millis / 3_600_000;
  }

  public int minute() {
    return millis / 60_000 % 60;
  }

  public int second() {
    return millis / 1000 % 60;
  }

  /** Returns the real date that the fields come to. */
  public LocalDate date() {
    return date;
  }

  public long nanosToNextSecond() {
    return (1000 - millis % 1000) * Timers.MILLISECOND;
  }
}
