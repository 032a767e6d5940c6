package io.paneltwin.runtime;

/**
 * Work that keeps its own order: a host's lane, the queue of events, or one timer. While a step of
 * it waits for flash, the other strands go on.
 */
final class Strand {
  boolean waiting;

  /** When the cause of its current step happened. It lags behind the module's time after a wait. */
  long time;
}
