package io.paneltwin.device;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A link that never makes the module wait. What the wire cannot take at once is queued for a thread
 * of its own; if the host stops reading and the queue fills, whole messages are dropped.
 */
public final class Outbox implements Link {
  /** The way out. */
  public interface Wire {
    /** Writes some of the bytes and says how many. It may block only if {@code wait} is set. */
    int write(byte[] bytes, int offset, int length, boolean wait) throws IOException;

    /** Called last, on the outbox's thread. */
    void close();
  }

  /** Three of the longest reply. */
  private static final int CAPACITY = 256 << 10;

  private record Mark(long position, Runnable action) {}

  private final Wire wire;
  private final Runnable onDrop;
  private final ByteRing queue = new ByteRing(CAPACITY);
  private final Deque<Mark> marks = new ArrayDeque<>();
  private long sent;
  private boolean finished;

  public Outbox(String name, Wire wire, Runnable onDrop) {
    this.wire = wire;
    this.onDrop = onDrop;
    Threads.start(name + " writer", this::drain);
  }

  @Override
  public synchronized void send(byte[] bytes, int offset, int length) {
    int done = queue.size() == 0 && marks.isEmpty() ? write(bytes, offset, length, false) : 0;
    if (length - done > queue.room()) {
      onDrop.run();
    } else if (done < length) {
      queue.put(bytes, offset + done, length - done);
      notifyAll();
    }
  }

  /** Runs an action after what has been sent so far, and before what is sent later. */
  public synchronized void afterSent(Runnable action) {
    long position = sent + queue.size();
    // Only the last of several actions at one place counts, which bounds their number.
    if (marks.size() > 1 && marks.getLast().position == position) {
      marks.removeLast();
    }
    marks.addLast(new Mark(position, action));
    notifyAll();
  }

  @Override
  public synchronized void finish() {
    finished = true;
    notifyAll();
  }

  private void drain() throws InterruptedException {
    byte[] chunk = new byte[4096];
    while (true) {
      Mark mark;
      int length;
      synchronized (this) {
        while (queue.size() == 0 && marks.isEmpty() && !finished) {
          wait();
        }
        mark = marks.peekFirst();
        length = (int) Math.min(chunk.length, mark == null ? queue.size() : mark.position - sent);
        queue.peek(chunk, length);
      }
      if (length > 0) {
        advance(write(chunk, 0, length, true));
      } else if (mark != null) {
        mark.action.run();
        passMark();
      } else {
        wire.close();
        return;
      }
    }
  }

  private synchronized void advance(int count) {
    queue.drop(count);
    sent += count;
  }

  private synchronized void passMark() {
    marks.removeFirst();
  }

  /** Bytes for a broken wire are lost, as on a cut cable. Its reader reports the break. */
  private int write(byte[] bytes, int offset, int length, boolean wait) {
    try {
      return wire.write(bytes, offset, length, wait);
    } catch (IOException e) {
      return length;
    }
  }
}
