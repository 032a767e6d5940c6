package io.paneltwin.runtime;

import io.paneltwin.flash.StoredSettings;
import java.io.IOException;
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

  public ModuleClock(Board board, StoredSettings stored) {
    this.board = board;
    this.stored = stored;
    base = storedTime();
    baseNanos = board.timers().now();
  }

  public ChipTime now() {
    if (base == null) {
      return ChipTime.of(board.wallClock().get().toLocalDateTime());
    }
    return base.plus((board.timers().now() - baseNanos) / Timers.MILLISECOND);
  }

  public void set(ChipTime time) {
    base = time;
    baseNanos = board.timers().now();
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
                  + systemMillis()));
    }
    set(time);
  }

  private @Nullable ChipTime storedTime() {
    long[] fields = stored.numbers(KEY, 5);
    if (fields == null) {
      return null;
    }
    ChipTime then = new ChipTime((int) fields[0], (int) fields[1], (int) fields[2], fields[3]);
    return then.plus(Math.max(systemMillis() - fields[4], 0));
  }

  private long systemMillis() {
    return board.wallClock().get().toInstant().toEpochMilli();
  }
}
