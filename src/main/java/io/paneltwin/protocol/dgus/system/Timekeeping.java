package io.paneltwin.protocol.dgus.system;

import io.paneltwin.controls.Memory;
import io.paneltwin.protocol.Bcd;
import io.paneltwin.protocol.LunarDate;
import io.paneltwin.runtime.ChipTime;
import io.paneltwin.runtime.ClockFace;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** The clock, the running time and the count-down timers, as bytes in the system's memory. */
final class Timekeeping {
  static final int TIMER_BYTES = 5;

  private static final long TIMER_STEP = 4 * Timers.MILLISECOND;

  private final Machine machine;
  private final ModuleClock clock;
  private final long start;

  /** The steps since the start that the timers have been counted down by. */
  private long steps;

  private @Nullable LocalDate lunarDay;
  private byte[] lunarBytes = {};

  Timekeeping(Machine machine) {
    this.machine = machine;
    clock = machine.stage.clock;
    start = machine.stage.now();
  }

  /** Writes seven bytes: year, month, day, weekday, hour, minute and second. */
  void show(int at, boolean bcd) {
    ClockFace now = clock.now();
    put(at, now.year(), bcd);
    put(at + 1, now.month(), bcd);
    put(at + 2, now.day(), bcd);
    put(at + 3, now.date().getDayOfWeek().getValue() % 7, bcd);
    put(at + 4, now.hour(), bcd);
    put(at + 5, now.minute(), bcd);
    put(at + 6, now.second(), bcd);
  }

  /** Sets the clock from seven such bytes. */
  void setFrom(int at, boolean bcd) throws IOException {
    long fields = 0;
    for (int i = 0; i < 7; i++) {
      int value = machine.systemMemory().u8(at + i);
      fields = i == 3 ? fields : (fields << Byte.SIZE) | (bcd ? Bcd.decode(value) : value);
    }
    set(fields);
  }

  /**
   * Sets the clock for good, from six bytes without the weekday. What is no time gives a warning.
   */
  void set(long fields) throws IOException {
    int year = field(fields, 0);
    int month = field(fields, 1);
    int day = field(fields, 2);
    int seconds = 3600 * field(fields, 3) + 60 * field(fields, 4) + field(fields, 5);
    if (year > 99
        || month < 1
        || month > 12
        || day < 1
        || day > 31
        || field(fields, 3) > 23
        || field(fields, 4) > 59
        || field(fields, 5) > 59) {
      machine.warn("the clock was not set, as %012X is not a date and time", fields);
      return;
    }
    ClockFace now = clock.now();
    // Some hosts send the time every second, which must not wear the card out.
    if (year != now.year()
        || month != now.month()
        || day != now.day()
        || seconds != 3600 * now.hour() + 60 * now.minute() + now.second()) {
      clock.setAndStore(new ChipTime(year, month, day, 1000L * seconds));
      machine.scene.invalidate();
    }
  }

  void showRunningTime(int at) {
    long seconds = (machine.stage.now() - start) / Timers.SECOND;
    put(at, (int) (seconds / 360_000 % 100), true);
    put(at + 1, (int) (seconds / 3600 % 100), true);
    put(at + 2, (int) (seconds / 60 % 60), true);
    put(at + 3, (int) (seconds % 60), true);
  }

  void showLunarDate(int at) {
    LocalDate today = clock.now().date();
    if (!today.equals(lunarDay)) {
      lunarDay = today;
      lunarBytes = LunarDate.of(today);
    }
    machine.systemMemory().write(at, lunarBytes, 0, lunarBytes.length);
  }

  /** Takes the time that has passed off the timers: one of two bytes, then three of one. */
  void countDown(int at) {
    long passed = (machine.stage.now() - start) / TIMER_STEP - steps;
    steps += passed;
    Memory memory = machine.systemMemory();
    for (int i = 0, size = 2; i < TIMER_BYTES; i += size, size = 1) {
      memory.set(at + i, size, Math.max(memory.unsigned(at + i, size) - passed, 0));
    }
  }

  private static int field(long fields, int index) {
    return (int) (fields >> (Byte.SIZE * (5 - index))) & 0xFF;
  }

  private void put(int at, int value, boolean bcd) {
    machine.systemMemory().set(at, 1, bcd ? Bcd.encode(value) : value);
  }
}
