package io.paneltwin.pages;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.ProjectProperties.Saver;
import io.paneltwin.runtime.ChipTime;
import io.paneltwin.runtime.ClockFace;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Timers;
import org.apiguardian.api.API;

/** The system's own variables, and the clock and counters that run behind some of them. */
public final class Registers {
  public static final int CLICK = Variables.REGISTERS + 0x20;
  public static final int BACKLIGHT = Variables.REGISTERS + 0x21;
  public static final int SAVER_BACKLIGHT = Variables.REGISTERS + 0x22;
  public static final int SAVER_SECONDS = Variables.REGISTERS + 0x25;
  public static final int CODE_PAGE = Variables.REGISTERS + 0x30;
  public static final int COUNTRY = Variables.REGISTERS + 0x31;

  @API(status = INTERNAL)
  public static final int YEAR = Variables.REGISTERS + 0x10;

  @API(status = INTERNAL)
  public static final int SET_CLOCK = Variables.REGISTERS + 0x16;

  static final int SAVER_PAGE = Variables.REGISTERS + 0x23;
  static final int SAVER_PAGE_SECONDS = Variables.REGISTERS + 0x27;

  private static final int TIMERS = 8;
  private static final int COUNTERS = 0x02FFE0;
  private static final int DOWN = 1;
  private static final int UP = 3;

  private final Variables variables;
  private final ModuleClock clock;
  private final PageEvents events;
  private final Timers.Timer counting;
  private final Timers.Timer ticking;

  /** Whether somebody has written a part of the time, which the clock must then not overwrite. */
  private boolean held;

  private boolean copying;

  Registers(Timers timers, Variables variables, ModuleClock clock, PageEvents events) {
    this.variables = variables;
    this.clock = clock;
    this.events = events;
    counting = timers.create(this::count);
    ticking = timers.create(this::copyTime);
  }

  public static long clickNanos(Variables variables) {
    return variables.u8(CLICK) * 10L * Timers.MILLISECOND;
  }

  void load(Node project) {
    Node saver = ProjectProperties.SAVER.of(project);
    variables.set(CLICK, 1, ProjectProperties.BEEP.of(project));
    variables.set(BACKLIGHT, 1, ProjectProperties.BACKLIGHT.of(project));
    variables.set(SAVER_BACKLIGHT, 1, Saver.BACKLIGHT.of(saver));
    variables.set(SAVER_PAGE, 2, Saver.PAGE.of(saver));
    variables.set(SAVER_SECONDS, 2, Saver.SECONDS.of(saver));
    variables.set(SAVER_PAGE_SECONDS, 2, Saver.PAGE_SECONDS.of(saver));
    variables.set(CODE_PAGE, 1, ProjectProperties.CODE_PAGE.of(project));
    variables.set(COUNTRY, 1, ProjectProperties.COUNTRY.of(project));
  }

  void written(int from, int to) {
    held |= !copying && from < SET_CLOCK && to > YEAR;
    if (from < Variables.REGISTERS + TIMERS && !counting.isRunning()) {
      counting.start(Timers.SECOND);
    }
  }

  /** Returns the time that the registers hold. */
  ChipTime entered() {
    long seconds =
        3600L * Math.min(variables.u8(YEAR + 3), 23)
            + 60L * Math.min(variables.u8(YEAR + 4), 59)
            + Math.min(variables.u8(YEAR + 5), 59);
    return new ChipTime(
        variables.u8(YEAR) % 100,
        Math.min(variables.u8(YEAR + 1), 12),
        Math.min(variables.u8(YEAR + 2), 31),
        1000 * seconds);
  }

  /** Lets the time's registers follow the clock again. */
  void followClock() {
    held = false;
    copyTime();
  }

  void stop() {
    counting.cancel();
    ticking.cancel();
  }

  private void copyTime() {
    ClockFace time = clock.now();
    if (!held) {
      copying = true;
      variables.set(YEAR, 3, (time.year() << 16) | (time.month() << 8) | time.day());
      variables.set(YEAR + 3, 3, (time.hour() << 16) | (time.minute() << 8) | time.second());
      copying = false;
    }
    ticking.pace(time.nanosToNextSecond());
  }

  private void count() {
    for (int timer = 0; timer < TIMERS; timer++) {
      int mode = variables.u8(Variables.REGISTERS + timer);
      if (mode == DOWN || mode == UP) {
        int address = COUNTERS + 4 * timer;
        long end = mode == UP ? Integer.MAX_VALUE : 0;
        long old = variables.get(address, 4, true);
        long value = mode == UP ? Math.min(old + 1, end) : Math.max(old - 1, end);
        counting.start(Timers.SECOND);
        variables.set(address, 4, value);
        if (value == end && old != end) {
          events.value(address, 4);
        }
      }
    }
  }
}
