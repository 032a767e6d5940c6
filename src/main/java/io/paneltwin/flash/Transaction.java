package io.paneltwin.flash;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Changes that happen together at {@link #commit}, or not at all. Readers see none of them before
 * that. Close it in any case.
 */
public final class Transaction implements Closeable {
  /** The longest file: 1 GB. */
  public static final int MAX_LENGTH = 1 << 30;

  private final FlashStore store;
  private final Object place;
  private final Changes changes = new Changes();
  private boolean open = true;

  Transaction(FlashStore store, Object place) {
    this.store = store;
    this.place = place;
  }

  /**
   * Starts a file that replaces any of that name once the stream is closed.
   *
   * @param origin the project file it comes from, or empty
   */
  public OutputStream create(String name, String origin) {
    return new Writer(name, origin);
  }

  public void put(String name, String origin, byte[] content) throws IOException {
    try (OutputStream out = create(name, origin)) {
      out.write(content);
    }
  }

  /**
   * Overwrites part of a file, making or lengthening it as needed. Only those pages are written.
   */
  public void patch(String name, int position, byte[] data, int offset, int length)
      throws IOException {
    FileLocation old =
        changes.deleted.contains(name) ? null : changes.put.getOrDefault(name, store.entry(name));
    int newLength = Math.max(position + length, old == null ? 0 : old.length);
    int[] pages =
        Arrays.copyOf(old == null ? new int[0] : old.pages, FileLocation.pagesFor(newLength));
    Page page = new Page();
    int done = 0;
    while (done < length) {
      int index = (position + done) / Page.PAYLOAD;
      int skip = (position + done) % Page.PAYLOAD;
      int count = Math.min(Page.PAYLOAD - skip, length - done);
      store.readPage(name, old, index, page);
      System.arraycopy(data, offset + done, page.bytes, skip, count);
      pages[index] = store.writePage(name, index, page);
      done += count;
    }
    changes.put(name, new FileLocation(newLength, "", pages));
  }

  public void delete(String name) {
    changes.delete(name);
  }

  /** Waits for the data so far to reach the disk, which the commit does in any case. */
  public void flush() throws IOException {
    store.sync();
  }

  /** Returns once the changes would survive a power cut. If it throws, they may or may not. */
  public void commit() throws IOException {
    if (!open) {
      throw new IllegalStateException("the transaction has ended");
    }
    store.commit(changes);
    open = false;
    store.end(place, true);
  }

  @Override
  public void close() {
    if (open) {
      open = false;
      store.end(place, false);
    }
  }

  private final class Writer extends OutputStream {
    private final String name;
    private final String origin;
    private final Page page = new Page();
    private ByteBuffer room = page.blank();
    private int[] pages = new int[16];
    private int count;
    private int length;

    Writer(String name, String origin) {
      this.name = name;
      this.origin = origin;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] data, int offset, int size) throws IOException {
      if (size > MAX_LENGTH - length) {
        throw new IOException("a stored file can be at most 1 GB long");
      }
      int done = 0;
      while (done < size) {
        int part = Math.min(room.remaining(), size - done);
        room.put(data, offset + done, part);
        done += part;
        if (!room.hasRemaining()) {
          writePage();
        }
      }
      length += size;
    }

    @Override
    public void close() throws IOException {
      if (count < FileLocation.pagesFor(length)) {
        writePage();
      }
      changes.put(
          name,
          new FileLocation(length, origin, Arrays.copyOf(pages, FileLocation.pagesFor(length))));
    }

    private void writePage() throws IOException {
      if (count == pages.length) {
        pages = Arrays.copyOf(pages, 2 * count);
      }
      pages[count] = store.writePage(name, count, page);
      count++;
      room = page.blank();
    }
  }
}
