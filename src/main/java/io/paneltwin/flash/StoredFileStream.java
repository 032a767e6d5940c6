package io.paneltwin.flash;

import java.io.IOException;
import java.io.InputStream;

/** Reads a stored file from start to end, wherever reclaiming moves its pages meanwhile. */
final class StoredFileStream extends InputStream {
  private final FlashStore store;
  private final String name;
  private int position;

  StoredFileStream(FlashStore store, String name) {
    this.store = store;
    this.name = name;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int left = store.length(name) - position;
    if (left <= 0 && length > 0) {
      return -1;
    }
    int count = Math.min(length, Math.max(left, 0));
    store.read(name, position, into, offset, count);
    position += count;
    return count;
  }
}
