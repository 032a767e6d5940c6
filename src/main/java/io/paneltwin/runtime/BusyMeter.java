package io.paneltwin.runtime;

import io.paneltwin.device.BusyLine;
import io.paneltwin.device.Receiver;
import org.jspecify.annotations.Nullable;

/**
 * Drives /BUSY: from power-on until the module is ready, then while input is piled up to the mark.
 */
public final class BusyMeter {
  private final BusyLine line;
  private final @Nullable BufferMark mark;
  private long waiting;
  private boolean ready;
  private boolean busy = true;

  /** Without a mark, the line says only whether the module is ready. It must start out busy. */
  public BusyMeter(BusyLine line, @Nullable BufferMark mark) {
    this.line = line;
    this.mark = mark;
  }

  public synchronized void setReady(boolean isReady) {
    ready = isReady;
    add(0);
  }

  public synchronized boolean isBusy() {
    return busy;
  }

  /** Counts bytes on their way into the inbox. */
  public Receiver arriving(Receiver inbox) {
    Counter counter = new Counter();
    return new Receiver() {
      @Override
      public void receive(byte[] bytes, int offset, int length) throws InterruptedException {
        add(counter.count(bytes, offset, length));
        inbox.receive(bytes, offset, length);
      }

      @Override
      public void keep(byte[] bytes, int offset, int length) throws InterruptedException {
        add(counter.count(bytes, offset, length));
        inbox.keep(bytes, offset, length);
      }

      @Override
      public void serve() {
        inbox.serve();
      }

      @Override
      public void end() throws InterruptedException {
        inbox.end();
      }
    };
  }

  /** Counts the same bytes once they have been handled. */
  public Firmware.Session handled(Firmware.Session session) {
    Counter counter = new Counter();
    return new Firmware.Session() {
      @Override
      public void receive(byte[] bytes, int offset, int length) {
        session.receive(bytes, offset, length);
        add(-counter.count(bytes, offset, length));
      }

      @Override
      public void end() {
        session.end();
      }
    };
  }

  private synchronized void add(int units) {
    waiting += units;
    if (busy != (!ready || (mark != null && waiting >= mark.limit()))) {
      busy = !busy;
      line.setBusy(busy);
    }
  }

  private final class Counter {
    private int recent;

    int count(byte[] bytes, int offset, int length) {
      if (mark == null || mark.frameEnd() == 0) {
        return length;
      }
      int frames = 0;
      for (int i = offset; i < offset + length; i++) {
        recent = (recent << 8) | (bytes[i] & 0xFF);
        frames += recent == mark.frameEnd() ? 1 : 0;
      }
      return frames;
    }
  }
}
