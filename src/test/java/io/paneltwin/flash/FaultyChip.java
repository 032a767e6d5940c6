package io.paneltwin.flash;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A NAND chip in memory that refuses to program a page twice, counts what is done to it, and fails
 * on demand.
 */
public final class FaultyChip implements FlashChip {
  /** Thrown through the store, which must not get to tidy up. */
  static final class PowerCut extends RuntimeException {
    private static final long serialVersionUID = 1;

    PowerCut() {
      super(null, null, false, false);
    }
  }

  private static final int SECTOR = 512;
  private static final byte[] ERASED = erasedPage();

  /** The contents of pages are never changed in place, so copies of the chip may share them. */
  private final byte[][] visible;

  private final byte[][] durable;
  private final List<int[]> unsynced = new ArrayList<>();
  private final List<byte[]> unsyncedData = new ArrayList<>();
  final int[] erases;

  /** Programs, erases and syncs so far. */
  public int writes;

  public int programs;
  public int reads;

  /** The power fails during this write. */
  int cutAt = Integer.MAX_VALUE;

  /** Writes from this one up to {@link #failTo} report an error. */
  public int failFrom = Integer.MAX_VALUE;

  public int failTo = Integer.MAX_VALUE;

  public FaultyChip(int blocks) {
    visible = new byte[blocks * BLOCK_PAGES][];
    Arrays.fill(visible, new byte[PAGE_SIZE]);
    durable = visible.clone();
    erases = new int[blocks];
  }

  public static FaultyChip formatted(int blocks) throws IOException {
    FaultyChip chip = new FaultyChip(blocks);
    FlashStore.format(chip);
    return chip;
  }

  /** Returns the chip as it is found after a power cut now. */
  public FaultyChip afterPowerCut(Random random) {
    FaultyChip next = new FaultyChip(capacity());
    System.arraycopy(durable, 0, next.durable, 0, durable.length);
    int bias = random.nextInt(4);
    for (int i = 0; i < unsynced.size(); i++) {
      int fate = bias < 2 && random.nextInt(8) > 0 ? bias : random.nextInt(3);
      for (int page = unsynced.get(i)[0]; page < unsynced.get(i)[1]; page++) {
        if (fate == 0) {
          next.durable[page] = unsyncedData.get(i);
        } else if (fate == 2) {
          next.durable[page] = garbled(next.durable[page], unsyncedData.get(i), random);
        }
      }
    }
    System.arraycopy(next.durable, 0, next.visible, 0, durable.length);
    return next;
  }

  /** Returns the chip as a new process finds it: what is unsynced is still only cached. */
  public FaultyChip copy() {
    FaultyChip next = new FaultyChip(capacity());
    System.arraycopy(durable, 0, next.durable, 0, durable.length);
    System.arraycopy(visible, 0, next.visible, 0, durable.length);
    next.unsynced.addAll(unsynced);
    next.unsyncedData.addAll(unsyncedData);
    return next;
  }

  void overwrite(int page, byte[] content) {
    visible[page] = content.clone();
    durable[page] = visible[page];
  }

  void flip(int page, int bit) {
    byte[] bytes = visible[page].clone();
    bytes[bit / 8] ^= (byte) (1 << (bit % 8));
    visible[page] = bytes;
    durable[page] = bytes;
  }

  /** Lists the pages that hold a whole page of the given kind. */
  int[] pagesOf(int kind) {
    Page page = new Page();
    return IntStream.range(0, visible.length)
        .filter(
            number -> {
              read(number, page.bytes);
              return page.is(kind);
            })
        .toArray();
  }

  @Override
  public int capacity() {
    return erases.length;
  }

  @Override
  public int extent() {
    return capacity();
  }

  @Override
  public void read(int page, byte[] into) {
    reads++;
    System.arraycopy(visible[page], 0, into, 0, PAGE_SIZE);
  }

  @Override
  public void program(int page, byte[] data) throws IOException {
    if (visible[page] != ERASED) {
      throw new AssertionError("page " + page + " was programmed without an erase");
    }
    programs++;
    write(page, page + 1, data.clone());
  }

  @Override
  public void erase(int block) throws IOException {
    erases[block]++;
    write(block * BLOCK_PAGES, (block + 1) * BLOCK_PAGES, ERASED);
  }

  @Override
  public void sync() throws IOException {
    count();
    for (int i = 0; i < unsynced.size(); i++) {
      Arrays.fill(durable, unsynced.get(i)[0], unsynced.get(i)[1], unsyncedData.get(i));
    }
    unsynced.clear();
    unsyncedData.clear();
  }

  @Override
  public void close() {}

  /** A write that is cut or reports an error may have happened all the same. */
  private void write(int from, int to, byte[] data) throws IOException {
    Arrays.fill(visible, from, to, data);
    unsynced.add(new int[] {from, to});
    unsyncedData.add(data);
    count();
  }

  private void count() throws IOException {
    int number = writes++;
    if (number >= cutAt) {
      throw new PowerCut();
    }
    if (number >= failFrom && number < failTo) {
      throw new IOException("No space left on device");
    }
  }

  /** Each sector is old, new or noise. */
  private static byte[] garbled(byte[] old, byte[] fresh, Random random) {
    byte[] page = old.clone();
    for (int at = 0; at < PAGE_SIZE; at += SECTOR) {
      int fate = random.nextInt(4);
      if (fate == 0) {
        Arrays.fill(page, at, at + SECTOR, (byte) random.nextInt());
      } else if (fate > 1) {
        System.arraycopy(fresh, at, page, at, SECTOR);
      }
    }
    return page;
  }

  private static byte[] erasedPage() {
    byte[] page = new byte[PAGE_SIZE];
    Arrays.fill(page, (byte) 0xFF);
    return page;
  }
}
