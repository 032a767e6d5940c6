package io.paneltwin.flash;

import java.io.Closeable;
import java.io.IOException;

/**
 * Storage that behaves like NAND: a block is erased to FF, then each of its pages is programmed
 * once.
 *
 * <p>Until {@link #sync} returns, a power cut may apply, drop or garble each program and erase. An
 * erase need not outlast the run: the store erases again before it programs.
 */
public interface FlashChip extends Closeable {
  /** As large as a file system's block, so that a torn write cannot harm another page. */
  int PAGE_SIZE = 4096;

  int BLOCK_PAGES = 32;
  int BLOCK_SIZE = PAGE_SIZE * BLOCK_PAGES;

  /** Returns how many blocks the chip can hold. */
  int capacity();

  /** Returns how many blocks it has now; a file grows as later ones are erased. */
  int extent() throws IOException;

  void read(int page, byte[] into) throws IOException;

  void program(int page, byte[] data) throws IOException;

  void erase(int block) throws IOException;

  /** Returns once all earlier programs would survive a power cut. */
  void sync() throws IOException;
}
