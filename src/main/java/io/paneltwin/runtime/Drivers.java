package io.paneltwin.runtime;

import io.paneltwin.device.Threads;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The threads that step a running loop. One is on duty. If a step of its waits for flash, a spare
 * takes over, and it becomes a spare itself once that step has ended.
 */
final class Drivers {
  private final Runnable drive;
  private final Semaphore vacancy = new Semaphore(0);
  private volatile @Nullable Thread onDuty;
  private int spares;

  /** {@code drive} steps the loop for as long as its thread is on duty. */
  Drivers(Runnable drive) {
    this.drive = drive;
  }

  /** Puts another thread on duty. */
  synchronized void relieve() {
    onDuty = null;
    if (spares > 0) {
      spares--;
      vacancy.release();
    } else {
      Threads.start("module", this::work);
    }
  }

  boolean isOnDuty() {
    return Thread.currentThread().equals(onDuty);
  }

  /** Between two drivers there is nobody to wake, as the next looks for work before it sleeps. */
  void wake() {
    Thread thread = onDuty;
    if (thread != null) {
      LockSupport.unpark(thread);
    }
  }

  private void work() throws InterruptedException {
    while (true) {
      onDuty = Thread.currentThread();
      drive.run();
      if (isOnDuty()) {
        return;
      }
      synchronized (this) {
        spares++;
      }
      wake();
      vacancy.acquire();
    }
  }
}
