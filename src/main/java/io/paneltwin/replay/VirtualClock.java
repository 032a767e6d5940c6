package io.paneltwin.replay;

import io.paneltwin.runtime.Clock;

/** A clock that stands still until it is moved. */
public final class VirtualClock implements Clock {
  private long nanos;

  @Override
  public long nanos() {
    return nanos;
  }

  public void advanceTo(long time) {
    nanos = Math.max(nanos, time);
  }
}
