package io.paneltwin.runtime;

import io.paneltwin.flash.Waiting;
import java.io.IOException;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * The right to touch a running module's state. A thread holds it for one step, and gives it up
 * within a step only to wait for flash. Where a test or a replay steps the loop, nobody holds it.
 */
final class Baton implements Waiting {
  /** Fair, so that a flood of bytes cannot keep a finished write from its reply. */
  private final ReentrantLock lock = new ReentrantLock(true);

  private final Condition settled = lock.newCondition();
  private final Runnable beforeWait;
  private volatile boolean inUse;
  private @Nullable Strand strand;
  private int writers;

  /** {@code beforeWait} must see to it that another thread goes on with the loop. */
  Baton(Runnable beforeWait) {
    this.beforeWait = beforeWait;
  }

  void putInUse() {
    inUse = true;
  }

  void take() {
    lock.lock();
  }

  /** Takes it only if the loop runs, and nobody has it. */
  boolean tryTake() {
    return inUse && lock.tryLock();
  }

  void release() {
    if (writers == 0) {
      settled.signalAll();
    }
    lock.unlock();
  }

  /** Says whose step begins. With null, it is a step that must not let others in, or none. */
  void setStrand(@Nullable Strand next) {
    strand = next;
  }

  @Nullable Strand strand() {
    return strand;
  }

  boolean hasWriters() {
    return writers > 0;
  }

  /** Waits until no other step is half done, and lets no other in for the rest of this one. */
  void awaitWriters() {
    Strand own = strand;
    if (own != null && writers > 0) {
      suspend(own);
      while (writers > 0) {
        settled.awaitUninterruptibly();
      }
      own.waiting = false;
    }
    strand = null;
  }

  @Override
  public boolean mayQueue() {
    return inUse && (!lock.isHeldByCurrentThread() || strand != null);
  }

  @Override
  public void during(Job job) throws IOException {
    Strand own = lock.isHeldByCurrentThread() ? strand : null;
    if (own == null) {
      job.run();
      return;
    }
    suspend(own);
    writers++;
    lock.unlock();
    try {
      job.run();
    } finally {
      lock.lock();
      writers--;
      own.waiting = false;
      strand = own;
    }
  }

  private void suspend(Strand own) {
    beforeWait.run();
    own.waiting = true;
    strand = null;
  }
}
