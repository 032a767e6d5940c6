package io.paneltwin.device;

/**
 * A bounded queue of bytes. The caller checks for room, and does the locking. A large one takes its
 * memory only when it is needed, as most never hold more than a few frames.
 */
public final class ByteRing {
  private static final int FIRST_SIZE = 32 << 10;

  private final int capacity;
  private byte[] bytes;
  private int head;
  private int size;

  public ByteRing(int capacity) {
    this.capacity = capacity;
    bytes = new byte[Math.min(capacity, FIRST_SIZE)];
  }

  public int size() {
    return size;
  }

  public int room() {
    return capacity - size;
  }

  public void put(byte[] from, int offset, int length) {
    if (size + length > bytes.length) {
      byte[] larger = new byte[Math.min(Math.max(4 * bytes.length, size + length), capacity)];
      peek(larger, size);
      bytes = larger;
      head = 0;
    }
    int tail = (head + size) % bytes.length;
    int first = Math.min(length, bytes.length - tail);
    System.arraycopy(from, offset, bytes, tail, first);
    System.arraycopy(from, offset + first, bytes, 0, length - first);
    size += length;
  }

  /** Copies the oldest bytes and keeps them. */
  public void peek(byte[] into, int length) {
    int first = Math.min(length, bytes.length - head);
    System.arraycopy(bytes, head, into, 0, first);
    System.arraycopy(bytes, 0, into, first, length - first);
  }

  public void drop(int length) {
    head = (head + length) % bytes.length;
    size -= length;
  }
}
