package io.paneltwin.raster;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;
import sun.misc.Unsafe;

/**
 * Reads and writes a {@code short[]} four pixels at a time, which Java has no other way to do.
 * <b>Nothing here checks a bound</b>, so its few callers check first. All but {@link #get}, {@link
 * #set} and the arithmetic may be called only if it is {@link #USABLE}.
 *
 * <p>The code is straight, since for a short span a loop costs more than its stores. Pieces overlap
 * where that spares a decision. A number in a method's name counts pixels, and those methods take
 * offsets in bytes.
 */
@SuppressWarnings({"removal", "NullAway"}) // MEMORY is null only if this is not USABLE.
final class Words {
  static final boolean ON_ARM = "aarch64".equals(System.getProperty("os.arch"));

  /** The pixels in a block of {@link #copyBlocks}. */
  static final int COPY_BLOCK = 384;

  /** Later ones print a warning when {@link Unsafe} is used. */
  private static final int LAST_JAVA = 23;

  private static final @Nullable Unsafe MEMORY = open();

  static final boolean USABLE = MEMORY != null;

  private static final long BASE = USABLE ? MEMORY.arrayBaseOffset(short[].class) : 0;
  private static final long BYTE_BASE = USABLE ? MEMORY.arrayBaseOffset(byte[].class) : 0;
  private static final long LANES = 0x0001_0001_0001_0001L;
  private static final long LOW_BITS = 0x7FFF * LANES;

  private Words() {}

  /** Only these two processors are known to be little-endian and to take a word at any address. */
  private static @Nullable Unsafe open() {
    if (!(ON_ARM || "amd64".equals(System.getProperty("os.arch")))
        || Integer.getInteger("java.specification.version", Integer.MAX_VALUE) > LAST_JAVA) {
      return null;
    }
    try {
      Field field = Unsafe.class.getDeclaredField("theUnsafe");
      field.setAccessible(true);
      return (Unsafe) field.get(null);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      return null;
    }
  }

  static long four(short color) {
    return (color & 0xFFFF) * LANES;
  }

  static long offset(int index) {
    return BASE + 2L * index;
  }

  static short get(short[] in, long at) {
    return USABLE ? MEMORY.getShort(in, at) : in[(int) (at >> 1)];
  }

  static void set(short[] out, long at, short color) {
    if (USABLE) {
      MEMORY.putShort(out, at, color);
    } else {
      out[(int) (at >> 1)] = color;
    }
  }

  /** Takes up to 256 pixels. */
  static void fill(short[] out, long at, int length, long ink) {
    long end = at + 2L * length;
    if (length > 32) {
      fillLong(out, at, length, ink);
    } else if (length > 16) {
      fill16(out, at, ink);
      if (length > 24) {
        fill8(out, end - 32, ink);
      }
      fill8(out, end - 16, ink);
    } else if (length >= 8) {
      fill8(out, at, ink);
      fill8(out, end - 16, ink);
    } else if (length >= 4) {
      MEMORY.putLong(out, at, ink);
      MEMORY.putLong(out, end - 8, ink);
    } else if (length > 0) {
      MEMORY.putShort(out, at, (short) ink);
      MEMORY.putShort(out, at + (length & 2), (short) ink);
      MEMORY.putShort(out, end - 2, (short) ink);
    }
  }

  /** Takes from 33 to 256 pixels. All but the words at the two ends are aligned. */
  private static void fillLong(short[] out, long at, int length, long ink) {
    MEMORY.putLong(out, at, ink);
    long next = (at + 8) & -8;
    int rest = length - 4;
    if ((rest & 128) != 0) {
      fill64(out, next, ink);
      fill64(out, next + 128, ink);
      next += 256;
    }
    if ((rest & 64) != 0) {
      fill64(out, next, ink);
      next += 128;
    }
    if ((rest & 32) != 0) {
      fill32(out, next, ink);
      next += 64;
    }
    if ((rest & 16) != 0) {
      fill16(out, next, ink);
      next += 32;
    }
    if ((rest & 8) != 0) {
      fill8(out, next, ink);
      next += 16;
    }
    if ((rest & 4) != 0) {
      MEMORY.putLong(out, next, ink);
    }
    fill8(out, at + 2L * length - 16, ink);
  }

  /** Fills so many times 256 pixels. */
  static void fillBlocks(short[] out, long at, int count, long ink) {
    for (int i = 0; i < count; i++, at += 512) {
      fill64(out, at, ink);
      fill64(out, at + 128, ink);
      fill64(out, at + 256, ink);
      fill64(out, at + 384, ink);
    }
  }

  /** Takes up to 128 pixels. The two spans must not overlap. */
  static void copy(short[] in, long from, short[] out, long to, int length) {
    long fromEnd = from + 2L * length;
    long end = to + 2L * length;
    if (length > 32) {
      copyLong(in, from, out, to, length);
    } else if (length > 16) {
      copy16(in, from, out, to);
      if (length > 24) {
        copy8(in, fromEnd - 32, out, end - 32);
      }
      copy8(in, fromEnd - 16, out, end - 16);
    } else if (length >= 8) {
      copy8(in, from, out, to);
      copy8(in, fromEnd - 16, out, end - 16);
    } else if (length >= 4) {
      MEMORY.putLong(out, to, MEMORY.getLong(in, from));
      MEMORY.putLong(out, end - 8, MEMORY.getLong(in, fromEnd - 8));
    } else if (length > 0) {
      MEMORY.putShort(out, to, MEMORY.getShort(in, from));
      MEMORY.putShort(out, to + (length & 2), MEMORY.getShort(in, from + (length & 2)));
      MEMORY.putShort(out, end - 2, MEMORY.getShort(in, fromEnd - 2));
    }
  }

  /** Takes from 33 to 128 pixels. */
  private static void copyLong(short[] in, long from, short[] out, long to, int length) {
    copy32(in, from, out, to);
    if (length > 64) {
      copy32(in, from + 64, out, to + 64);
      if (length > 96) {
        copy32(in, from + 128, out, to + 128);
      }
    }
    long fromEnd = from + 2L * length;
    long end = to + 2L * length;
    int rest = (length - 1) & 31;
    if (rest >= 8) {
      if (rest >= 16) {
        copy16(in, fromEnd - 64, out, end - 64);
      }
      copy8(in, fromEnd - 32, out, end - 32);
    }
    copy8(in, fromEnd - 16, out, end - 16);
  }

  /** Copies blocks of {@link #COPY_BLOCK} pixels, in rising order. */
  static void copyBlocks(short[] in, long from, short[] out, long to, int count) {
    // ARM's paired loads and stores reach from 256 bytes before an address to 512 after it.
    from += 256;
    to += 256;
    for (int i = 0; i < count; i++, from += 2 * COPY_BLOCK, to += 2 * COPY_BLOCK) {
      copy64(in, from - 256, out, to - 256);
      copy64(in, from - 128, out, to - 128);
      copy64(in, from, out, to);
      copy64(in, from + 128, out, to + 128);
      copy64(in, from + 256, out, to + 256);
      copy64(in, from + 384, out, to + 384);
    }
  }

  /** Takes fewer than 128 pixels. */
  static void xor(short[] out, long at, int length, long ink) {
    if ((length & 64) != 0) {
      xor32(out, at, ink);
      xor32(out, at + 64, ink);
      at += 128;
    }
    if ((length & 32) != 0) {
      xor32(out, at, ink);
      at += 64;
    }
    if ((length & 16) != 0) {
      xor8(out, at, ink);
      xor8(out, at + 16, ink);
      at += 32;
    }
    if ((length & 8) != 0) {
      xor8(out, at, ink);
      at += 16;
    }
    if ((length & 4) != 0) {
      xor4(out, at, ink);
      at += 8;
    }
    if ((length & 2) != 0) {
      MEMORY.putInt(out, at, MEMORY.getInt(out, at) ^ (int) ink);
      at += 4;
    }
    if ((length & 1) != 0) {
      MEMORY.putShort(out, at, (short) (MEMORY.getShort(out, at) ^ ink));
    }
  }

  /** The second compiler makes vector code of this loop. */
  static void xorWords(short[] out, long at, int count, long ink) {
    for (int i = 0; i < count; i++) {
      xor4(out, at + ((long) i << 3), ink);
    }
  }

  /** Copies those of four or more pixels that are not the key. */
  static void copyUnlike(short[] in, long from, short[] out, long to, int length, long key) {
    for (int i = 0; i < (length - 1) >> 2; i++) {
      copyUnlike4(in, from + ((long) i << 3), out, to + ((long) i << 3), key);
    }
    copyUnlike4(in, from + 2L * length - 8, out, to + 2L * length - 8, key);
  }

  private static void copyUnlike4(short[] in, long from, short[] out, long to, long key) {
    long word = MEMORY.getLong(in, from);
    if (word != key) {
      long unlike = word ^ key;
      // The top bit of each lane that is not 0.
      long tops = (((unlike & LOW_BITS) + LOW_BITS) | unlike) & ~LOW_BITS;
      if (tops != ~LOW_BITS) {
        long taken = (tops >>> 15) * 0xFFFF;
        word = (word & taken) | (MEMORY.getLong(out, to) & ~taken);
      }
      MEMORY.putLong(out, to, word);
    }
  }

  /**
   * Tints pairs of pixels; the second compiler makes vector code of this loop, but not for words.
   */
  static void tintPairs(short[] out, long at, int count, int rest, int red, int green, int blue) {
    for (int i = 0; i < count; i++) {
      long pair = at + ((long) i << 2);
      MEMORY.putInt(out, pair, tint(MEMORY.getInt(out, pair), rest, red, green, blue));
    }
  }

  /** Multiplies each channel of two pixels by {@code rest}, adds to it, and divides by 256. */
  static int tint(int pair, int rest, int red, int green, int blue) {
    return ((((pair >>> 8) & 0x00F8_00F8) * rest + red) & 0xF800_F800)
        | (((((pair >>> 5) & 0x003F_003F) * rest + green) >>> 3) & 0x07E0_07E0)
        | ((((pair & 0x001F_001F) * rest + blue) >>> 8) & 0x001F_001F);
  }

  /** The first of them is the lowest. */
  static long eightBytes(byte[] bytes, int index) {
    return MEMORY.getLong(bytes, BYTE_BASE + index);
  }

  private static void fill64(short[] out, long at, long ink) {
    fill32(out, at, ink);
    fill32(out, at + 64, ink);
  }

  private static void fill32(short[] out, long at, long ink) {
    fill16(out, at, ink);
    fill16(out, at + 32, ink);
  }

  static void fill16(short[] out, long at, long ink) {
    fill8(out, at, ink);
    fill8(out, at + 16, ink);
  }

  static void fill8(short[] out, long at, long ink) {
    MEMORY.putLong(out, at, ink);
    MEMORY.putLong(out, at + 8, ink);
  }

  private static void copy64(short[] in, long from, short[] out, long to) {
    copy16(in, from, out, to);
    copy16(in, from + 32, out, to + 32);
    copy16(in, from + 64, out, to + 64);
    copy16(in, from + 96, out, to + 96);
  }

  private static void copy32(short[] in, long from, short[] out, long to) {
    copy16(in, from, out, to);
    copy16(in, from + 32, out, to + 32);
  }

  /** On ARM, two loads or two stores in a row become one instruction. */
  static void copy16(short[] in, long from, short[] out, long to) {
    long first = MEMORY.getLong(in, from);
    long second = MEMORY.getLong(in, from + 8);
    MEMORY.putLong(out, to, first);
    MEMORY.putLong(out, to + 8, second);
    first = MEMORY.getLong(in, from + 16);
    second = MEMORY.getLong(in, from + 24);
    MEMORY.putLong(out, to + 16, first);
    MEMORY.putLong(out, to + 24, second);
  }

  static void copy8(short[] in, long from, short[] out, long to) {
    long first = MEMORY.getLong(in, from);
    long second = MEMORY.getLong(in, from + 8);
    MEMORY.putLong(out, to, first);
    MEMORY.putLong(out, to + 8, second);
  }

  private static void xor32(short[] out, long at, long ink) {
    xor8(out, at, ink);
    xor8(out, at + 16, ink);
    xor8(out, at + 32, ink);
    xor8(out, at + 48, ink);
  }

  private static void xor8(short[] out, long at, long ink) {
    long first = MEMORY.getLong(out, at) ^ ink;
    long second = MEMORY.getLong(out, at + 8) ^ ink;
    MEMORY.putLong(out, at, first);
    MEMORY.putLong(out, at + 8, second);
  }

  private static void xor4(short[] out, long at, long ink) {
    MEMORY.putLong(out, at, MEMORY.getLong(out, at) ^ ink);
  }

  static void fill4(short[] out, long at, long ink) {
    MEMORY.putLong(out, at, ink);
  }

  static void copy4(short[] in, long from, short[] out, long to) {
    MEMORY.putLong(out, to, MEMORY.getLong(in, from));
  }
}
