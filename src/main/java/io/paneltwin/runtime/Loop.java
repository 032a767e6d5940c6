package io.paneltwin.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Waiting;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Handles a module's bytes, events and timers, one step at a time and in the order of their times.
 * Whichever thread takes the step is "the module's thread" for that long.
 */
public final class Loop {
  private final Clock clock;
  private final Drivers drivers;
  private final Baton baton;
  private final Inbox inbox;
  private final Timers timers;
  private final Strand events = new Strand();
  private final Semaphore stopped = new Semaphore(0);
  private volatile boolean stopping;
  private volatile @Nullable Throwable failure;
  private long beatPeriod;
  private Runnable beat = () -> {};
  private long nextBeat = Timers.NEVER;

  /** When the driver will wake by itself. */
  private long alarm;

  public Loop(Clock clock) {
    this.clock = clock;
    this.drivers = new Drivers(this::drive);
    this.baton = new Baton(this::leaveDuty);
    this.inbox = new Inbox(clock, drivers, this::serve);
    this.timers = new Timers(clock, baton);
  }

  public Inbox inbox() {
    return inbox;
  }

  public Timers timers() {
    return timers;
  }

  /** Returns what a store needs for its writes to hold up only their own callers. */
  @API(status = INTERNAL)
  public Waiting waiting() {
    return baton;
  }

  /**
   * Lets the steps that are waiting for flash end, as they must before their module is replaced.
   * Call it at the start of a step, which then runs to its end alone.
   */
  @API(status = INTERNAL)
  public void awaitWriters() {
    baton.awaitWriters();
  }

  /** Handles the oldest thing that is due; false if nothing is. */
  public boolean step() {
    return step(null);
  }

  /** Fires the timers that are due by a past time, and moves on to it. Not while the loop runs. */
  @API(status = INTERNAL)
  public void advanceTo(long time) {
    boolean fired = true;
    while (fired) {
      fired = timers.fireOne(time);
    }
    timers.advanceTo(time);
  }

  /**
   * Has {@link #run} do something every so many nanoseconds, or never for 0. Unlike a timer it does
   * not queue behind a backlog, and it stops only if a single step hangs.
   */
  public void heartbeat(long period, Runnable action) {
    beatPeriod = period;
    beat = action;
  }

  /**
   * Has the loop stepped until {@link #stop}, or until a step throws. The module then belongs to
   * the calling thread. A step that was waiting for flash never goes on, as after a power cut.
   */
  public void run() {
    nextBeat = beatPeriod == 0 ? Timers.NEVER : 0;
    baton.putInUse();
    drivers.relieve();
    stopped.acquireUninterruptibly();
    baton.take();
    baton.setStrand(null);
    if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** May be called from any thread. */
  public void stop() {
    stopping = true;
    stopped.release();
    drivers.wake();
  }

  /** With a port, takes the step only if it is that port's. */
  private boolean step(@Nullable Port only) {
    // Read first: whatever arrives after this moment is later than any timer fired below.
    long now = clock.nanos();
    Inbox.Event event = events.waiting ? null : inbox.events.peek();
    long time = event == null ? Timers.NEVER : event.time();
    Port first = null;
    List<Port> ports = inbox.ports();
    for (int i = 0; i < ports.size(); i++) {
      long arrived = ports.get(i).oldest();
      if (arrived < time) {
        time = arrived;
        first = ports.get(i);
      }
    }
    if (only != null && (!only.equals(first) || timers.nextDeadline() <= time)) {
      return false;
    }
    if (timers.fireOne(time == Timers.NEVER ? now : time)) {
      return true;
    }
    timers.advanceTo(time == Timers.NEVER ? now : time);
    if (first != null) {
      enter(first.strand, time);
      if (!first.deliver()) {
        inbox.close(first);
      }
    } else if (event != null) {
      enter(events, time);
      inbox.events.remove().action().run();
    }
    baton.setStrand(null);
    return time != Timers.NEVER;
  }

  private void enter(Strand strand, long time) {
    strand.time = time;
    baton.setStrand(strand);
  }

  private void drive() {
    while (!stopping && drivers.isOnDuty()) {
      long until = 0;
      baton.take();
      try {
        if (clock.nanos() >= nextBeat) {
          beat.run();
          nextBeat = clock.nanos() + beatPeriod;
        }
        if (!stopping && !step(null)) {
          until = Math.min(timers.nextDeadline(), nextBeat);
          alarm = until;
        }
      } catch (RuntimeException | Error e) {
        fail(e);
      } finally {
        baton.release();
      }
      if (until > 0) {
        LockSupport.parkNanos(until - clock.nanos());
      }
    }
  }

  /**
   * Lets a port's reader handle its bytes itself if nothing else is due, as waking the driver takes
   * longer than most commands.
   */
  private void serve(Port port) {
    boolean more = true;
    if (baton.tryTake()) {
      try {
        more = stopping || !step(port) || port.oldest() != Timers.NEVER;
        more |= timers.nextDeadline() < alarm;
      } catch (RuntimeException | Error e) {
        fail(e);
      } finally {
        baton.release();
      }
    }
    if (more) {
      drivers.wake();
    }
  }

  private void leaveDuty() {
    if (drivers.isOnDuty()) {
      drivers.relieve();
    } else if (timers.nextDeadline() < alarm) {
      drivers.wake();
    }
  }

  private void fail(Throwable cause) {
    failure = cause;
    stop();
  }
}
