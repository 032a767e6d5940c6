package io.paneltwin.runtime;

import static java.util.Objects.requireNonNull;

import io.paneltwin.flash.StoredSettings;
import io.paneltwin.runtime.StoredClock.Basis;
import java.io.IOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a set clock in flash, so that it runs on through restarts and power cuts.
 *
 * <p>Only a trusted system time can measure a power cut. Until there is one, the clock goes on from
 * its last checkpoint, and the cut is added later. That is the only jump, and it is forwards: when
 * the system's time steps, it is the stored system time that moves.
 *
 * <p>All times here are the monotonic clock's and not the current event's, which may lie in the
 * past while the system's time cannot.
 */
final class ClockKeeper {
  /** Hosts may set the time every second; an error below this is not worth a write to flash. */
  private static final long TOLERANCE_MILLIS = 2000;

  private static final long REVIEW_PERIOD = 2 * Timers.SECOND;
  private static final long RETRY_DELAY = 10 * Timers.SECOND;
  private static final long CHECKPOINT_PERIOD = 600 * Timers.SECOND;

  /** Sooner than the others, so that a board that is never on for long still moves on. */
  private static final long FIRST_CHECKPOINT = 60 * Timers.SECOND;

  private final Board board;
  private final WallClock system;
  private final StoredSettings stored;
  private final Consumer<RunningTime> shown;
  private final Timers.Timer timer;

  private @Nullable RunningTime time;

  /** What the next start would make of the store; null if that is not {@link #time}. */
  private @Nullable RunningTime kept;

  private Basis basis = Basis.NONE;

  /** The system's time that belongs to the module's, less the monotonic clock's milliseconds. */
  private long systemOffset;

  private long saveDue = Timers.NEVER;

  /** {@code shown} hears of each new time. */
  ClockKeeper(Board board, StoredSettings stored, Consumer<RunningTime> shown) {
    this.board = board;
    this.stored = stored;
    this.shown = shown;
    system = board.wallClock();
    timer = board.timers().create(this::tick);
  }

  /** Goes on from a stored reading. Nothing is written yet, as the host is waiting. */
  void resume(StoredClock last) {
    long now = nanos();
    long elapsed;
    if (last.bootId() == 0) {
      elapsed = system.millis() - last.systemMillis();
    } else if (last.bootId() == system.bootId()) {
      elapsed = system.uptimeMillis() - last.uptimeMillis();
      basis = last.basis();
    } else {
      // At least this boot has passed since. Every start within it comes to the same time.
      elapsed = system.uptimeMillis();
      basis = last.basis() == Basis.NONE ? Basis.NONE : Basis.BEHIND;
    }
    elapsed = Math.max(elapsed, 0);
    show(new RunningTime(last.time().plus(elapsed), now));
    systemOffset = last.systemMillis() + elapsed - now / Timers.MILLISECOND;
    boolean changed = review() || last.bootId() == 0;
    kept = time;
    if (system.bootId() != 0) {
      saveDue = changed ? now : now + FIRST_CHECKPOINT;
    }
    timer.pace(REVIEW_PERIOD);
  }

  /** Takes a host's time, unless it cannot be stored. */
  void set(RunningTime given) throws IOException {
    // A clock that was behind is so no longer, and the store must not add the power cut again.
    if (basis == Basis.BEHIND || kept == null || !isNear(kept.at(given.nanos()), given.base())) {
      boolean trusted = isInStep() || system.isTrusted();
      Basis newBasis = trusted ? Basis.IN_STEP : Basis.NONE;
      long newOffset = systemOffset + systemLead();
      save(given, newBasis, newOffset);
      basis = newBasis;
      systemOffset = newOffset;
    }
    show(given);
    if (!timer.isRunning()) {
      timer.pace(REVIEW_PERIOD);
    }
  }

  void stop() {
    timer.cancel();
  }

  private void tick() {
    // First, as the keeper may be stopped while its write waits.
    timer.pace(REVIEW_PERIOD);
    if (review()) {
      kept = null;
      saveDue = 0;
    }
    // A write that is under way may be a newer time, which this one must not follow.
    if (nanos() >= saveDue && !board.timers().hasWriters()) {
      try {
        save(requireNonNull(time), basis, systemOffset);
      } catch (IOException e) {
        board.diagnostics().warn("the clock is not saved yet: " + e.getMessage());
        saveDue = nanos() + RETRY_DELAY;
      }
    }
  }

  /** Follows what has become of the system's time, and says whether the store is now outdated. */
  private boolean review() {
    if (isInStep()) {
      return false;
    }
    // Asked first, since NTP sets the time before it vouches for it.
    if (!system.isTrusted()) {
      boolean stepped = basis == Basis.IN_STEP;
      basis = stepped ? Basis.NONE : basis;
      return stepped;
    }
    long lead = systemLead();
    if (basis == Basis.BEHIND && lead > 0) {
      long now = nanos();
      show(new RunningTime(requireNonNull(time).at(now).plus(lead), now));
    }
    basis = Basis.IN_STEP;
    systemOffset += lead;
    return true;
  }

  /** A system time that was trusted stays so until it steps, even if the network goes. */
  private boolean isInStep() {
    return basis == Basis.IN_STEP && Math.abs(systemLead()) <= TOLERANCE_MILLIS;
  }

  /** Returns by how many milliseconds the system's time is later than expected. */
  private long systemLead() {
    return system.millis() - systemOffset - nanos() / Timers.MILLISECOND;
  }

  private void save(RunningTime what, Basis itsBasis, long offset) throws IOException {
    long now = nanos();
    StoredClock reading =
        new StoredClock(
            what.at(now),
            offset + now / Timers.MILLISECOND,
            itsBasis,
            system.bootId(),
            system.uptimeMillis());
    stored.update(reading.settings());
    kept = what;
    saveDue = system.bootId() == 0 ? Timers.NEVER : now + CHECKPOINT_PERIOD;
  }

  private void show(RunningTime newTime) {
    time = newTime;
    shown.accept(newTime);
  }

  private long nanos() {
    return board.timers().clock().nanos();
  }

  private static boolean isNear(ChipTime one, ChipTime other) {
    return one.year() == other.year()
        && one.month() == other.month()
        && one.day() == other.day()
        && Math.abs(one.millis() - other.millis()) <= TOLERANCE_MILLIS;
  }
}
