package io.paneltwin.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The module's time and its timers. Time is that of the event being handled, so that a busy loop
 * sees the same gaps between bytes as an idle one.
 */
public final class Timers {
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1_000 * MILLISECOND;
  public static final long NEVER = Long.MAX_VALUE;

  /** A one-shot timer that can be started again and again without allocating. */
  public final class Timer {
    private final Runnable action;
    private final boolean inLane;
    private long deadline = NEVER;

    /** Null for a lane's timer that was started before the loop ran. */
    private @Nullable Strand strand;

    private Timer(Runnable action, boolean inLane) {
      this.action = action;
      this.inLane = inLane;
      strand = inLane ? null : new Strand();
    }

    /** Starts it anew, to fire after some nanoseconds. */
    public void start(long delay) {
      if (deadline == NEVER) {
        running.add(this);
      }
      if (inLane) {
        strand = baton.strand();
      }
      deadline = (inLane && strand != null ? strand.time : now) + delay;
    }

    /**
     * Starts it from the clock's time rather than the event's. Whatever repeats uses this, so that
     * work slower than its own period cannot starve the hosts.
     */
    public void pace(long delay) {
      start(delay + lag());
    }

    public void cancel() {
      running.remove(this);
      deadline = NEVER;
    }

    public boolean isRunning() {
      return deadline != NEVER;
    }

    private boolean isHeld() {
      return strand != null && strand.waiting;
    }
  }

  private final List<Timer> running = new ArrayList<>();
  private final Clock clock;
  private final Baton baton;
  private long now;

  Timers(Clock clock, Baton baton) {
    this.clock = clock;
    this.baton = baton;
    this.now = clock.nanos();
  }

  public Timer create(Runnable action) {
    return new Timer(action, false);
  }

  /**
   * Makes a timer that measures a host's silence. It belongs to the lane whose bytes start it: it
   * counts from their arrival, and is held back with that lane while a write waits for flash.
   */
  @API(status = INTERNAL)
  public Timer createInLane(Runnable action) {
    return new Timer(action, true);
  }

  /** Whether some other step is half done, because it is waiting for flash. */
  @API(status = INTERNAL)
  public boolean hasWriters() {
    return baton.hasWriters();
  }

  /** Stops every timer, as at power-off. */
  public void cancelAll() {
    List.copyOf(running).forEach(Timer::cancel);
  }

  /** Returns the time of the current event, in nanoseconds. */
  public long now() {
    return now;
  }

  public Clock clock() {
    return clock;
  }

  /** Returns how far the clock has run ahead of the current event. */
  public long lag() {
    return Math.max(clock.nanos() - now, 0);
  }

  /** Brings the time up to the clock's, after work outside the loop. */
  public void catchUp() {
    advanceTo(clock.nanos());
  }

  /**
   * Sets the time back before a module is switched on, for it to live through what it has missed.
   */
  @API(status = INTERNAL)
  public void turnBack(long time) {
    now = Math.min(now, time);
  }

  public long nextDeadline() {
    Timer next = next();
    return next == null ? NEVER : next.deadline;
  }

  /** Fires the first timer that is due by {@code time}, if there is one. */
  boolean fireOne(long time) {
    Timer next = next();
    if (next == null || next.deadline > time) {
      return false;
    }
    advanceTo(next.deadline);
    if (next.strand != null) {
      next.strand.time = next.deadline;
    }
    next.cancel();
    baton.setStrand(next.strand);
    next.action.run();
    baton.setStrand(null);
    return true;
  }

  void advanceTo(long time) {
    now = Math.max(now, time);
  }

  private @Nullable Timer next() {
    Timer first = null;
    for (int i = 0; i < running.size(); i++) {
      Timer timer = running.get(i);
      if (!timer.isHeld() && (first == null || timer.deadline < first.deadline)) {
        first = timer;
      }
    }
    return first;
  }
}
