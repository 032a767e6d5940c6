package io.paneltwin.flash;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;

/** Lets a store's writers in one at a time, in the order in which they asked. */
final class WriterQueue {
  /** The first is the one that is writing. */
  private final Queue<Object> places = new ArrayDeque<>();

  /** Returns a place at the end, without waiting yet. */
  synchronized Object join(boolean mayQueue) throws IOException {
    if (!mayQueue && !places.isEmpty()) {
      throw new IOException(
          "the store is busy with another write; try again when that has finished");
    }
    Object place = new Object();
    places.add(place);
    return place;
  }

  synchronized void awaitFront(Object place) throws InterruptedIOException {
    try {
      while (!place.equals(places.peek())) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while waiting for another write");
    }
  }

  synchronized void leave(Object place) {
    places.remove(place);
    notifyAll();
  }
}
