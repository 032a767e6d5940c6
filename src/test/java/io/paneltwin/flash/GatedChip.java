package io.paneltwin.flash;

import java.io.IOException;
import java.util.Random;
import java.util.concurrent.Semaphore;

/** A chip in memory for several threads, whose syncs can be held up for as long as a test likes. */
public final class GatedChip implements FlashChip {
  private final FaultyChip chip;
  private final Semaphore arrivals = new Semaphore(0);
  private final Semaphore passes = new Semaphore(0);
  private volatile boolean shut;
  private volatile boolean failing;

  public GatedChip() throws IOException {
    chip = FaultyChip.formatted(200);
  }

  public void shut() {
    shut = true;
  }

  /** Waits until a sync has come to the shut gate. */
  public void awaitSync() throws InterruptedException {
    arrivals.acquire();
  }

  /** Lets the waiting sync through, and holds up the next. */
  public void passOne() {
    passes.release();
  }

  /** Lets the waiting sync through, and all after it. */
  public void open() {
    shut = false;
    passOne();
  }

  /** Like {@link #open}, but the waiting sync reports an error. */
  public void fail() {
    failing = true;
    open();
  }

  /** Returns the store as a power cut at this moment might leave it. */
  public synchronized FlashStore afterPowerCut(long seed) throws IOException {
    return FlashStore.open(chip.afterPowerCut(new Random(seed)), warning -> {});
  }

  @Override
  public void sync() throws IOException {
    if (shut) {
      arrivals.release();
      passes.acquireUninterruptibly();
    }
    if (failing) {
      failing = false;
      throw new IOException("Input/output error");
    }
    synchronized (this) {
      chip.sync();
    }
  }

  @Override
  public int capacity() {
    return chip.capacity();
  }

  @Override
  public synchronized int extent() throws IOException {
    return chip.extent();
  }

  @Override
  public synchronized void read(int page, byte[] into) throws IOException {
    chip.read(page, into);
  }

  @Override
  public synchronized void program(int page, byte[] data) throws IOException {
    chip.program(page, data);
  }

  @Override
  public synchronized void erase(int block) throws IOException {
    chip.erase(block);
  }

  @Override
  public void close() {}
}
