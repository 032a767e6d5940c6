package io.paneltwin.device.linux;

import com.sun.jna.Memory;
import io.paneltwin.device.Receiver;
import io.paneltwin.device.Threads;

/**
 * The two threads that read a tty. One that has read some bytes goes on to handle them, which saves
 * waking another thread. Its twin meanwhile reads whatever comes, and notes when it came.
 */
final class SerialReaders {
  /** What to do when the device has gone. */
  interface Recovery {
    /** Returns true once it is back, or false if it never will be. */
    boolean await() throws InterruptedException;
  }

  private static final int BUFFER = 4096;
  private static final int CHECK_MILLIS = 1000;

  private final int fd;
  private final InputSignal input;
  private final LineErrors errors;
  private final Recovery recovery;
  private final Receiver receiver;
  private final Memory in = new Memory(BUFFER);
  private final byte[] bytes = new byte[BUFFER];
  private long nextCheck = System.nanoTime();
  private boolean gone;

  SerialReaders(
      int fd, InputSignal input, LineErrors errors, Recovery recovery, Receiver receiver) {
    this.fd = fd;
    this.input = input;
    this.errors = errors;
    this.recovery = recovery;
    this.receiver = receiver;
  }

  void start() {
    // At a wrong rate the kernel may drop every byte, so one of them checks silence too.
    int patience = errors.areCounted() ? CHECK_MILLIS : -1;
    Threads.start("serial reader", () -> work(patience));
    Threads.start("serial reader", () -> work(-1));
  }

  private void work(int patience) throws InterruptedException {
    int count = 0;
    while (count >= 0) {
      if (count < BUFFER) {
        input.await(patience);
      }
      count = read();
      if (count > 0) {
        receiver.serve();
      }
    }
  }

  /** Passes on what the kernel has, and returns how much that was, or -1 at the end. */
  private synchronized int read() throws InterruptedException {
    int count = gone ? 0 : Libc.read(fd, in, BUFFER);
    if (count > 0) {
      in.read(0, bytes, 0, count);
      receiver.keep(bytes, 0, count);
    } else if (!gone && (count == 0 || !Libc.mayRetry())) {
      gone = !recovery.await();
    }
    if (errors.areCounted() && System.nanoTime() - nextCheck > 0) {
      nextCheck = System.nanoTime() + CHECK_MILLIS * 1_000_000L;
      errors.check();
    }
    return gone ? -1 : Math.max(count, 0);
  }
}
