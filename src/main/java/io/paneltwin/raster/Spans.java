package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.smooth.Blends;
import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Fills, copies and XORs runs of pixels. One that lies within its array goes to {@link Words}. Any
 * other, and all where that is not usable, go to plain Java, which throws for a bad index.
 */
@API(status = INTERNAL)
public final class Spans {
  /** Up to this length, calling the JVM's copy routine costs more than its vectors gain. */
  private static final int SHORT = 128;

  /** For a copy, x86's vectors gain more, and sooner. */
  static final int COPIED = Words.ON_ARM ? SHORT : Words.USABLE ? 32 : 0;

  /** The copy routine for x86 takes up to this length without a loop. */
  private static final int QUICK_ON_X86 = 96;

  /** The most that is filled without a loop. */
  private static final int BLOCK = 256;

  /** So many pixels to copy from stay in the first-level cache. */
  private static final int CACHED = 8192;

  private Spans() {}

  public static void fill(short[] out, int at, int length, short color) {
    if (length <= BLOCK && holds(out, at, length)) {
      Words.fill(out, Words.offset(at), length, Words.four(color));
    } else {
      fillLong(out, at, length, color);
    }
  }

  /** Only on ARM are stores as quick as the copy routine. A loop of them is slow until compiled. */
  private static void fillLong(short[] out, int at, int length, short color) {
    int done;
    if (length > BLOCK && holds(out, at, length)) {
      int unaligned = -at & 3;
      int blocks = Math.min((length - unaligned) / BLOCK, Words.ON_ARM ? length : 1);
      Words.fill4(out, Words.offset(at), Words.four(color));
      Words.fillBlocks(out, Words.offset(at + unaligned), blocks, Words.four(color));
      done = unaligned + blocks * BLOCK;
      if (length - done <= BLOCK) {
        Words.fill(out, Words.offset(at + done), length - done, Words.four(color));
        return;
      }
    } else {
      done = Math.min(length, SHORT);
      Arrays.fill(out, at, at + done, color);
    }
    while (done < length) {
      int more = Math.min(Math.min(done, CACHED), length - done);
      System.arraycopy(out, at, out, at + done, more);
      done += more;
    }
  }

  /** Fills one or more rows, each {@code stride} pixels after the last. */
  public static void fillRows(short[] out, int at, int stride, int length, int rows, short color) {
    if (length == stride) {
      fillLong(out, at, length * rows, color);
    } else if (length == 1) {
      for (int i = 0; i < rows; i++, at += stride) {
        out[at] = color;
      }
    } else if (length <= (Words.ON_ARM ? BLOCK : SHORT)
        && holdsRows(out, at, stride, length, rows)) {
      long ink = Words.four(color);
      long row = Words.offset(at);
      for (int i = 0; i < rows; i++, row += 2L * stride) {
        Words.fill(out, row, length, ink);
      }
    } else {
      fill(out, at, length, color);
      for (int i = 1; i < rows; i++) {
        System.arraycopy(out, at, out, at + i * stride, length);
      }
    }
  }

  /** Copies between two arrays, or two parts of one that do not overlap. */
  public static void copy(short[] in, int from, short[] out, int to, int length) {
    if (length <= COPIED && holds(in, from, length) && holds(out, to, length)) {
      Words.copy(in, Words.offset(from), out, Words.offset(to), length);
    } else {
      System.arraycopy(in, from, out, to, length);
    }
  }

  /** Copies a long span, which may overlap its target. */
  static void move(short[] in, int from, short[] out, int to, int length) {
    int done = 0;
    if (Words.ON_ARM
        && (in != out || to < from)
        && holds(in, from, length)
        && holds(out, to, length)) {
      Words.copyBlocks(in, Words.offset(from), out, Words.offset(to), length / Words.COPY_BLOCK);
      done = length - length % Words.COPY_BLOCK;
    }
    System.arraycopy(in, from + done, out, to + done, length - done);
  }

  /** Copies rows one after another. No row may land on one that is yet to be copied. */
  static void copyRows(
      short[] in, int from, int inStride, short[] out, int to, int stride, int length, int rows) {
    boolean held =
        holdsRows(in, from, inStride, length, rows) && holdsRows(out, to, stride, length, rows);
    if (length == stride && length == inStride) {
      move(in, from, out, to, length * rows);
    } else if (held && length <= COPIED) {
      long source = Words.offset(from);
      long target = Words.offset(to);
      for (int i = 0; i < rows; i++, source += 2L * inStride, target += 2L * stride) {
        Words.copy(in, source, out, target, length);
      }
    } else if (held && length > QUICK_ON_X86 && length <= SHORT) {
      int head = QUICK_ON_X86;
      copyRows(in, from, inStride, out, to, stride, head, rows);
      copyRows(in, from + head, inStride, out, to + head, stride, length - head, rows);
    } else {
      for (int i = 0; i < rows; i++, from += inStride, to += stride) {
        System.arraycopy(in, from, out, to, length);
      }
    }
  }

  static void xor(short[] out, int at, int length, short color) {
    if (holds(out, at, length)) {
      int words = length < SHORT ? 0 : length / 4;
      Words.xorWords(out, Words.offset(at), words, Words.four(color));
      Words.xor(out, Words.offset(at + 4 * words), length - 4 * words, Words.four(color));
    } else {
      for (int i = at; i < at + length; i++) {
        out[i] ^= color;
      }
    }
  }

  /** XORs one or more rows. */
  static void xorRows(short[] out, int at, int stride, int length, int rows, short color) {
    if (length == stride) {
      xor(out, at, length * rows, color);
    } else if (length < SHORT && holdsRows(out, at, stride, length, rows)) {
      long ink = Words.four(color);
      long row = Words.offset(at);
      for (int i = 0; i < rows; i++, row += 2L * stride) {
        Words.xor(out, row, length, ink);
      }
    } else {
      for (int i = 0; i < rows; i++, at += stride) {
        xor(out, at, length, color);
      }
    }
  }

  /** Copies between two arrays the pixels that are not the key. */
  static void copyUnlike(short[] in, int from, short[] out, int to, int length, short key) {
    if (length >= 4 && holds(in, from, length) && holds(out, to, length)) {
      Words.copyUnlike(in, Words.offset(from), out, Words.offset(to), length, Words.four(key));
      return;
    }
    for (int i = 0; i < length; i++) {
      if (in[from + i] != key) {
        out[to + i] = in[from + i];
      }
    }
  }

  /** Mixes a colour into each pixel by a weight out of 256, and rounds each channel. */
  public static void tint(short[] out, int at, int length, short color, int weight) {
    int rest = 256 - weight;
    int red = ((((color >> 11) & 0x1F) * weight + 128) << 3) * 0x1_0001;
    int green = (((color >> 5) & 0x3F) * weight + 128) * 0x1_0001;
    int blue = ((color & 0x1F) * weight + 128) * 0x1_0001;
    int done = 0;
    if (holds(out, at, length)) {
      Words.tintPairs(out, Words.offset(at), length / 2, rest, red, green, blue);
      done = length & -2;
    }
    for (int i = at + done; i < at + length; i++) {
      out[i] = (short) Words.tint(out[i], rest, red, green, blue);
    }
  }

  /** Paints a colour through a byte of coverage for each pixel, taking eight of them at a time. */
  public static void mask(short[] out, int at, byte[] coverage, int from, int length, short color) {
    int done = 0;
    if (holds(out, at, length) && from >= 0 && from <= coverage.length - length) {
      for (; done <= length - Long.BYTES; done += Long.BYTES) {
        long alphas = Words.eightBytes(coverage, from + done);
        long pixel = Words.offset(at + done);
        if (alphas == -1) {
          Words.fill8(out, pixel, Words.four(color));
          continue;
        }
        for (; alphas != 0; alphas >>>= Byte.SIZE, pixel += 2) {
          int alpha = (int) alphas & 0xFF;
          if (alpha == Blends.OPAQUE) {
            Words.set(out, pixel, color);
          } else if (alpha != 0) {
            Words.set(out, pixel, Blends.mix(Words.get(out, pixel), color, alpha));
          }
        }
      }
    }
    for (; done < length; done++) {
      int alpha = coverage[from + done] & 0xFF;
      if (alpha != 0) {
        out[at + done] = Blends.mix(out[at + done], color, alpha);
      }
    }
  }

  /** Whether {@link Words} may touch this span. */
  private static boolean holds(short[] pixels, int at, int length) {
    return Words.USABLE && (at | length) >= 0 && at <= pixels.length - length;
  }

  private static boolean holdsRows(short[] pixels, int at, int stride, int length, int rows) {
    return Words.USABLE
        && (at | stride | length) >= 0
        && at + (rows - 1L) * stride + length <= pixels.length;
  }
}
