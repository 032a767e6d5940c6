package io.paneltwin.flash;

import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A flash chip in one file, which grows as needed.
 *
 * <p>A card needs no erase before a write, and writing 128 KB of FF would only wear it. So an erase
 * is noted in memory, and those pages read as FF until they are programmed.
 */
final class FileChip implements FlashChip {
  /** 4 GB. */
  private static final int CAPACITY = 1 << 15;

  private final RandomAccessFile file;
  private final boolean durable;

  /** Guarded by this, like {@link #pages}. No write or sync holds that lock. */
  private final BitSet erased = new BitSet();

  /** For single pages, as readers and the writer cannot share a position. */
  private final RandomAccessFile pages;

  /** For runs of pages. It is not the file's own channel, as an interrupt closes it. */
  private final FileChannel reader;

  /** A chip that is not durable never waits for the disk. */
  FileChip(Path path, boolean durable) throws IOException {
    this.file = new RandomAccessFile(path.toFile(), "rw");
    this.pages = new RandomAccessFile(path.toFile(), "r");
    this.reader = FileChannel.open(path);
    this.durable = durable;
  }

  @Override
  public int capacity() {
    return CAPACITY;
  }

  @Override
  public int extent() throws IOException {
    return (int) Math.min(file.length() / BLOCK_SIZE, CAPACITY);
  }

  @Override
  public synchronized void read(int page, byte[] into) throws IOException {
    if (erased.get(page)) {
      Arrays.fill(into, (byte) 0xFF);
    } else {
      pages.seek((long) page * PAGE_SIZE);
      pages.readFully(into);
    }
  }

  @Override
  public void read(int first, ByteBuffer into) throws IOException {
    int start = into.position();
    try {
      while (into.hasRemaining()) {
        if (reader.read(into, (long) first * PAGE_SIZE + into.position() - start) < 0) {
          throw new EOFException();
        }
      }
    } catch (ClosedChannelException e) {
      FlashChip.super.read(first, into.position(start));
    }
  }

  @Override
  public void program(int page, byte[] data) throws IOException {
    synchronized (this) {
      erased.clear(page);
    }
    file.seek((long) page * PAGE_SIZE);
    file.write(data);
  }

  @Override
  public void erase(int block) throws IOException {
    if (block >= extent()) {
      file.setLength((block + 1L) * BLOCK_SIZE);
    }
    synchronized (this) {
      erased.set(block * BLOCK_PAGES, (block + 1) * BLOCK_PAGES);
    }
  }

  @Override
  public void sync() throws IOException {
    if (durable) {
      file.getChannel().force(false);
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
    pages.close();
    reader.close();
  }
}
