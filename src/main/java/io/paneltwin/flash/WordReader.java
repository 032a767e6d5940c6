package io.paneltwin.flash;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;

/**
 * Reads a file's pages in runs, straight into an array of words. A picture has hundreds of pages,
 * and a system call and two copies for each would take most of a page change.
 */
final class WordReader {
  /** Small enough to stay in a processor's cache while it is checked and copied. */
  private static final int RUN = FlashChip.BLOCK_PAGES;

  private static final int PAGE_WORDS = Page.PAYLOAD / 2;

  private final FlashStore store;
  private final FlashChip chip;
  private final Page page = new Page();
  private final ByteBuffer run = ByteBuffer.allocateDirect(RUN * FlashChip.PAGE_SIZE);
  private final ShortBuffer words = run.duplicate().order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();

  WordReader(FlashStore store, FlashChip chip) {
    this.store = store;
    this.chip = chip;
  }

  /** Fills an array with the little-endian words from an even position on, all within the file. */
  void read(String name, FileLocation file, int position, short[] into) throws IOException {
    int index = position / Page.PAYLOAD;
    int last = (position + 2 * into.length - 1) / Page.PAYLOAD;
    int skip = position % Page.PAYLOAD / 2;
    for (int done = 0; done < into.length; ) {
      int first = file.pages[index];
      int count = 1;
      while (count < RUN
          && index + count <= last
          && first != FileLocation.HOLE
          && file.pages[index + count] == first + count) {
        count++;
      }
      chip.read(first, run.clear().limit(count * FlashChip.PAGE_SIZE));
      for (int at = 0; count > 0; count--, index++, at += FlashChip.PAGE_SIZE) {
        if (!page.isAt(run, at, Page.DATA, name.hashCode(), index)) {
          // The slow way mends it, or says what is wrong.
          store.readPage(name, file, index, page);
          run.clear().put(at, page.bytes);
        }
        int length = Math.min(PAGE_WORDS - skip, into.length - done);
        words.get(at / 2 + skip, into, done, length);
        done += length;
        skip = 0;
      }
    }
  }
}
