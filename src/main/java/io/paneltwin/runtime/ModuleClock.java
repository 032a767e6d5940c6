package io.paneltwin.runtime;

import io.paneltwin.flash.StoredSettings;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The module's calendar clock. It follows the system's until a host sets it, and never changes the
 * system's. A set clock is stored with the system's time, and so runs on while switched off.
 */
public final class ModuleClock {
  private static final String KEY = "clock";

  /** Hosts may set the time every second; an error below this is not worth a write to flash. */
  private static final long TOLERANCE_MILLIS = 2000;

  private final Board board;
  private final StoredSettings stored;
  private @Nullable ChipTime base;
  private long baseNanos;
  private final ClockFace face = new ClockFace();
  private long shownDay = Long.MIN_VALUE;

  public ModuleClock(Board board, StoredSettings stored) {
    this.board = board;
    this.stored = stored;
    base = storedTime();
    baseNanos = board.timers().now();
  }

  /** Reads the clock. The result is reused by the next call, and only a new day allocates. */
  public ClockFace now() {
    long millis =
        base == null
            ? localMillis()
            : base.millis() + (board.timers().now() - baseNanos) / Timers.MILLISECOND;
    long day = Math.floorDiv(millis, ChipTime.DAY);
    if (day != shownDay) {
      shownDay = day;
      face.today =
          base == null
              ? ChipTime.of(LocalDate.ofEpochDay(day).atStartOfDay())
              : base.plus(day * ChipTime.DAY - base.millis());
      face.date = face.today.date();
    }
    face.millis = (int) (millis - day * ChipTime.DAY);
    return face;
  }

  public void set(ChipTime time) {
    base = time;
    shownDay = Long.MIN_VALUE;
    baseNanos = board.timers().now();
  }

  /** Forgets any time that was set. */
  public void followSystem() throws IOException {
    if (storedTime() != null) {
      stored.update(Map.of(KEY, ""));
    }
    base = null;
    shownDay = Long.MIN_VALUE;
  }

  public void setAndStore(ChipTime time) throws IOException {
    ChipTime old = storedTime();
    boolean sameDay =
        old != null
            && old.year() == time.year()
            && old.month() == time.month()
            && old.day() == time.day();
    if (old == null || !sameDay || Math.abs(old.millis() - time.millis()) > TOLERANCE_MILLIS) {
      stored.update(
          Map.of(
              KEY,
              time.year()
                  + " "
                  + time.month()
                  + " "
                  + time.day()
                  + " "
                  + time.millis()
                  + " "
                  + board.wallClock().millis()));
    }
    set(time);
  }

  private @Nullable ChipTime storedTime() {
    long[] fields = stored.numbers(KEY, 5);
    if (fields == null) {
      return null;
    }
    ChipTime then = new ChipTime((int) fields[0], (int) fields[1], (int) fields[2], fields[3]);
    return then.plus(Math.max(board.wallClock().millis() - fields[4], 0));
  }

  private long localMillis() {
    long millis = board.wallClock().millis();
    return millis + board.wallClock().offset(millis);
  }
}
