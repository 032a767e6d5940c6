package io.paneltwin.runtime;

import io.paneltwin.flash.StoredSettings;
import java.io.IOException;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The module's calendar clock. It follows the system's until a host sets it, and never changes the
 * system's. A set clock counts monotonic time, and a {@link ClockKeeper} carries it through
 * restarts and power cuts.
 */
public final class ModuleClock {
  private final Board board;
  private final StoredSettings stored;
  private final ClockFace face = new ClockFace();
  private long shownDay = Long.MIN_VALUE;

  /** Null while the clock follows the system's. */
  private @Nullable RunningTime time;

  /** Null unless the time is a stored one. */
  private @Nullable ClockKeeper keeper;

  public ModuleClock(Board board, StoredSettings stored) {
    this.board = board;
    this.stored = stored;
    StoredClock last = StoredClock.read(stored);
    if (last != null) {
      keeper = new ClockKeeper(board, stored, this::show);
      keeper.resume(last);
    }
  }

  /** Reads the clock. The result is reused by the next call, and only a new day allocates. */
  public ClockFace now() {
    long millis = time == null ? localMillis() : time.millisAt(board.timers().now());
    long day = Math.floorDiv(millis, ChipTime.DAY);
    if (day != shownDay) {
      shownDay = day;
      face.today =
          time == null
              ? ChipTime.of(LocalDate.ofEpochDay(day).atStartOfDay())
              : time.base().plus(day * ChipTime.DAY - time.base().millis());
      face.date = face.today.date();
    }
    face.millis = (int) (millis - day * ChipTime.DAY);
    return face;
  }

  /** Sets the clock until the next start, and leaves what is stored as it is. */
  public void set(ChipTime time) {
    stopKeeping();
    show(new RunningTime(time, board.timers().now()));
  }

  /** Forgets any time that was set. */
  public void followSystem() throws IOException {
    if (StoredClock.read(stored) != null) {
      stored.update(StoredClock.ERASED);
    }
    stopKeeping();
    show(null);
  }

  /** Sets the clock for good. If flash refuses the write, nothing changes. */
  public void setAndStore(ChipTime time) throws IOException {
    ClockKeeper next = keeper == null ? new ClockKeeper(board, stored, this::show) : keeper;
    // Before the write too, so that a caller who sets the time meanwhile makes no second keeper.
    keeper = next;
    next.set(new RunningTime(time, board.timers().now()));
    keeper = next;
  }

  private void show(@Nullable RunningTime newTime) {
    time = newTime;
    shownDay = Long.MIN_VALUE;
  }

  private void stopKeeping() {
    if (keeper != null) {
      keeper.stop();
      keeper = null;
    }
  }

  private long localMillis() {
    long millis = board.wallClock().millis();
    return millis + board.wallClock().offset(millis);
  }
}
