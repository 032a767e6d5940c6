package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.NumberType;
import io.paneltwin.text.Encoding;
import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Big-endian words that remember which of them have changed. A VP counts words and an address
 * counts bytes. Both wrap around at the end, so that no record or value can point outside.
 */
@API(status = INTERNAL)
public final class Memory {
  public static final int WORDS = 1 << 16;

  private final byte[] bytes;
  private final int mask;

  // A bit for each word.
  private final long[] changed;
  private final long[] written;

  private long version;
  private Runnable listener = () -> {};

  /** Takes a power of two, from 64 up. */
  public Memory(int words) {
    bytes = new byte[2 * words];
    mask = bytes.length - 1;
    changed = new long[words / Long.SIZE];
    written = new long[changed.length];
  }

  public int u8(int address) {
    return bytes[address & mask] & 0xFF;
  }

  public int word(int vp) {
    return (int) unsigned(2 * vp, 2);
  }

  public long unsigned(int address, int length) {
    long value = 0;
    for (int i = 0; i < length; i++) {
      value = (value << 8) | u8(address + i);
    }
    return value;
  }

  /** Returns a number. Of a float or double it is so many times ten of it, rounded. */
  public long number(int vp, NumberType type, int decimals) {
    long bits = unsigned(2 * vp + type.offset, type.bytes);
    if (type.isFloating()) {
      double value =
          type == NumberType.FLOAT
              ? Float.intBitsToFloat((int) bits)
              : Double.longBitsToDouble(bits);
      long magnitude = Math.round(Math.abs(value) * NumberType.powerOfTen(decimals));
      return value < 0 ? -magnitude : magnitude;
    }
    int spare = Long.SIZE - Byte.SIZE * type.bytes;
    return type.signed ? (bits << spare) >> spare : bits;
  }

  /** Returns how many bytes of text there are before its end mark: FF FF, or a zero character. */
  public int textLength(int vp, int most, Encoding encoding) {
    int step = encoding == Encoding.UNICODE ? 2 : 1;
    int length = 0;
    for (int at = 2 * vp; length + step <= most; at += step, length += step) {
      // Where FF is no character, one alone is enough: hosts overwrite half of an old end mark.
      boolean marked = u8(at) == 0xFF && (u8(at + 1) == 0xFF || encoding.mixesWidths());
      if (marked || unsigned(at, step) == 0) {
        break;
      }
    }
    return length;
  }

  public void read(int address, byte[] into, int offset, int length) {
    for (int i = 0; i < length; i++) {
      into[offset + i] = bytes[(address + i) & mask];
    }
  }

  public void write(int address, byte[] from, int offset, int length) {
    long before = version;
    for (int i = 0; i < length; i++) {
      store((address + i) & mask, from[offset + i]);
    }
    tellIfChanged(before);
  }

  /** Writes the lowest bytes of a value. */
  public void set(int address, int length, long value) {
    long before = version;
    for (int i = 0; i < length; i++) {
      store((address + i) & mask, (byte) (value >> (Byte.SIZE * (length - 1 - i))));
    }
    tellIfChanged(before);
  }

  public void setWord(int vp, int value) {
    set(2 * vp, 2, value);
  }

  /** Writes a number that has been multiplied as {@link #number} returns it. */
  public void setNumber(int vp, NumberType type, int decimals, long number) {
    double value = (double) number / NumberType.powerOfTen(decimals);
    long bits =
        type == NumberType.FLOAT
            ? Float.floatToIntBits((float) value)
            : type == NumberType.DOUBLE ? Double.doubleToLongBits(value) : number;
    set(2 * vp + type.offset, type.bytes, bits);
  }

  /** Takes a file of starting values from an address on. Its zeros do not count as written. */
  public void preset(byte[] file, int from) {
    for (int at = from; at < Math.min(file.length, bytes.length); at++) {
      if (file[at] != 0) {
        store(at, file[at]);
      }
    }
  }

  /** Whether any of these words has changed since the last repaint. */
  public boolean hasChanged(int vp, int words) {
    return hasAny(changed, vp, words);
  }

  public boolean isWritten(int vp, int words) {
    return hasAny(written, vp, words);
  }

  /** Returns a number that grows whenever a word changes, or is written for the first time. */
  public long version() {
    return version;
  }

  void onChange(Runnable action) {
    listener = action;
  }

  void forgetChanges() {
    Arrays.fill(changed, 0);
  }

  private void store(int at, byte value) {
    int group = at >> 7;
    long bit = 1L << (at >> 1);
    if (bytes[at] != value || (written[group] & bit) == 0) {
      bytes[at] = value;
      changed[group] |= bit;
      written[group] |= bit;
      version++;
    }
  }

  private void tellIfChanged(long before) {
    if (version != before) {
      listener.run();
    }
  }

  private static boolean hasAny(long[] bits, int vp, int words) {
    int last = vp + words - 1;
    for (int group = vp >> 6; words > 0 && group <= last >> 6; group++) {
      long wanted =
          (group == vp >> 6 ? -1L << vp : -1L) & (group == last >> 6 ? -1L >>> ~last : -1L);
      if ((bits[group & (bits.length - 1)] & wanted) != 0) {
        return true;
      }
    }
    return false;
  }
}
