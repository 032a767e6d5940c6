package io.paneltwin.device;

/** A bounded queue of bytes. The caller checks for room, and does the locking. */
public final class ByteRing {
  private final byte[] bytes;
  private int head;
  private int size;

  public ByteRing(int capacity) {
    bytes = new byte[capacity];
  }

  public int size() {
    return size;
  }

  public int room() {
    return bytes.length - size;
  }

  public void put(byte[] from, int offset, int length) {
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
