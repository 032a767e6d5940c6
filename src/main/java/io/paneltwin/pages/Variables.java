package io.paneltwin.pages;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * The flat, big-endian memory that elements are bound to. Outside it, reads give 0 and writes are
 * lost.
 */
public final class Variables {
  public static final int N32 = 0x020000;
  public static final int N64 = 0x030000;
  public static final int BITMAPS = 0x040000;
  public static final int GRAPHS = 0x060000;
  public static final int N16 = 0x080000;
  public static final int END = 0x090000;
  public static final int REGISTERS = 0xFFFF00;
  public static final int STRING_SIZE = 128;

  /** The string that keyboards edit. */
  @API(status = INTERNAL)
  public static final int BUFFER = 0;

  /**
   * Hears that bytes have changed; of registers, also that they were written with the same value.
   */
  interface Watcher {
    void changed(int from, int to);
  }

  private final byte[] bytes = new byte[END + 256];
  private final byte[] word = new byte[Long.BYTES];

  /** All that has ever been written. */
  private final AddressSet written = new AddressSet();

  private long writes;
  private Watcher watcher = (from, to) -> {};

  /** Returns the bytes of a number at that address; 0 for a string. */
  public static int sizeAt(int address) {
    if (address >= REGISTERS) {
      return 1;
    }
    return address < N32 ? 0 : address < N64 ? 4 : address < BITMAPS ? 8 : 2;
  }

  public void clear() {
    Arrays.fill(bytes, (byte) 0);
    written.clear();
    writes++;
  }

  /** Returns how far apart the variables at an address lie. */
  static int spacing(int address) {
    return address < N32 ? STRING_SIZE : sizeAt(address);
  }

  /** Counts the writes to all but registers. */
  long writes() {
    return writes;
  }

  /** Whether any of so many bytes has ever been written. */
  boolean isWritten(int address, int length) {
    return written.hasAny(address, address + length);
  }

  /** Returns the first variable from here on that has ever been written, or -1. */
  int nextWritten(int from) {
    int at = written.next(from >= BITMAPS ? Math.max(from, N16) : from);
    return at < 0 ? -1 : at - at % spacing(at);
  }

  void watch(Watcher newWatcher) {
    watcher = newWatcher;
  }

  public int u8(int address) {
    int at = index(address);
    return at < 0 ? 0 : bytes[at] & 0xFF;
  }

  public long get(int address, int size, boolean signed) {
    long value = signed ? (byte) u8(address) : u8(address);
    for (int i = 1; i < size; i++) {
      value = (value << 8) | u8(address + i);
    }
    return value;
  }

  public void set(int address, int size, long value) {
    for (int i = 0; i < size; i++) {
      word[i] = (byte) (value >> (8 * (size - 1 - i)));
    }
    write(address, word, 0, size);
  }

  public void read(int address, byte[] into, int offset, int length) {
    for (int i = 0; i < length; i++) {
      into[offset + i] = (byte) u8(address + i);
    }
  }

  public void write(int address, byte[] data, int offset, int length) {
    boolean changed = address >= REGISTERS;
    if (address < END && length > 0) {
      // A first value is news even if it is 0: what shows it is no placeholder any more.
      changed |= !isWritten(address, length);
      written.add(address, address + length);
      writes++;
    }
    for (int i = 0; i < length && index(address + i) >= 0; i++) {
      changed |= bytes[index(address + i)] != data[offset + i];
      bytes[index(address + i)] = data[offset + i];
    }
    if (changed) {
      watcher.changed(address, address + length);
    }
  }

  /** Returns a string's length without its NUL. */
  public int stringLength(int address) {
    int length = 0;
    while (length < STRING_SIZE && u8(address + length) != 0) {
      length++;
    }
    return length;
  }

  /** Writes as much as fits into a string, and a NUL if there is room. */
  public void setString(int address, byte[] text, int offset, int length) {
    write(address, text, offset, Math.min(length, STRING_SIZE));
    if (length < STRING_SIZE) {
      set(address + length, 1, 0);
    }
  }

  /** Moves so many 16-bit values one place down, and puts a new one at their end. */
  public void shiftIn(int address, int count, int value) {
    write(address, bytes, address + 2, 2 * (count - 1));
    set(address + 2 * (count - 1), 2, value);
  }

  private static int index(int address) {
    return address >= REGISTERS && address < REGISTERS + 256
        ? address - REGISTERS + END
        : address < END ? address : -1;
  }
}
