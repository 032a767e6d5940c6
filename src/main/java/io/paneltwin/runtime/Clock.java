package io.paneltwin.runtime;

/** Monotonic time. */
public interface Clock {
  /** Returns nanoseconds since this clock began; never negative. */
  long nanos();

  static Clock system() {
    long start = System.nanoTime();
    return () -> System.nanoTime() - start;
  }
}
