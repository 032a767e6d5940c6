package io.paneltwin.flash;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;

/**
 * Storage that behaves like NAND: a block is erased to FF, then each of its pages is programmed
 * once.
 *
 * <p>Until {@link #sync} returns, a power cut may apply, drop or garble each program and erase. An
 * erase need not outlast the run: the store erases again before it programs.
 *
 * <p>One thread at a time programs, erases and syncs. Others may read programmed pages meanwhile.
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

  /** Reads as many pages in a row as a buffer has room for. They must have been programmed. */
  @API(status = INTERNAL)
  default void read(int first, ByteBuffer into) throws IOException {
    byte[] page = new byte[PAGE_SIZE];
    for (int number = first; into.hasRemaining(); number++) {
      read(number, page);
      into.put(page);
    }
  }

  void program(int page, byte[] data) throws IOException;

  void erase(int block) throws IOException;

  /** Returns once all earlier programs would survive a power cut. */
  void sync() throws IOException;
}
