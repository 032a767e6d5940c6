package io.paneltwin.raster;

import java.util.Arrays;

/**
 * Copies with one colour left transparent.
 *
 * <p>Hosts paste the same few icons again and again. The first paste of an area notes its opaque
 * runs as it copies them; later ones copy those runs and never look at a transparent pixel.
 */
public final class KeyedBlitter {
  private static final int SLOTS = 64;

  /** Room for run lists, in ints. When it is full, all lists are forgotten. */
  private static final int ARENA = 32 * 1024;

  private static final int SHORT_RUN = 4;
  private static final int SIDE_BITS = 12;

  // A slot remembers which area of which bitmap its runs describe.
  private final long[] serials = new long[SLOTS];
  private final long[] areas = new long[SLOTS];
  private final int[] starts = new int[SLOTS];
  private final int[] ends = new int[SLOTS];

  /** Two ints a run: row << 16 | column within the area, then the length. */
  private final int[] runs = new int[ARENA];

  private int used;

  /** Like {@link Blits#copy}, but leaves the canvas alone where the source equals {@code key}. */
  public void copy(
      Canvas canvas,
      Bitmap source,
      int sx,
      int sy,
      int width,
      int height,
      int x,
      int y,
      short key) {
    int dx = x - sx;
    int dy = y - sy;
    int left = Math.max(Math.max(x, dx), canvas.left);
    int top = Math.max(Math.max(y, dy), canvas.top);
    int columns = Math.min(Math.min(x + width, dx + source.width()), canvas.right) - left;
    int rows = Math.min(Math.min(y + height, dy + source.height()), canvas.bottom) - top;
    if (columns <= 0 || rows <= 0) {
      return;
    }
    canvas.damage.add(left, top, left + columns, top + rows);
    int from = (top - dy) * source.width() + left - dx;
    int to = top * canvas.width + left;
    long area = ((((long) from << SIDE_BITS) | (columns - 1)) << SIDE_BITS) | (rows - 1);
    area = (area << Short.SIZE) | (key & 0xFFFF);
    int slot = (int) (((area + source.serial) * 0x9E3779B97F4A7C15L) >>> 32) & (SLOTS - 1);
    if (serials[slot] == source.serial && areas[slot] == area) {
      copyRuns(canvas, source, from, to, starts[slot], ends[slot]);
      return;
    }
    if (used > ARENA / 2) {
      Arrays.fill(serials, 0);
      used = 0;
    }
    int end = scanAndCopy(canvas, source, from, to, columns, rows, key);
    if (end <= ARENA) {
      serials[slot] = source.serial;
      areas[slot] = area;
      starts[slot] = used;
      ends[slot] = end;
      used = end;
    }
  }

  /** Returns where the run list ends, which is past the arena if it did not fit. */
  private int scanAndCopy(
      Canvas canvas, Bitmap source, int from, int to, int columns, int rows, short key) {
    short[] in = source.pixels();
    int next = used;
    for (int row = 0; row < rows; row++, from += source.width(), to += canvas.width) {
      int end = from + columns;
      int start = skipKey(in, from, end, key);
      while (start < end) {
        int stop = findKey(in, start, end, key);
        copyRun(in, start, canvas.pixels, to + start - from, stop - start);
        if (next < ARENA) {
          runs[next] = (row << 16) | (start - from);
          runs[next + 1] = stop - start;
        }
        next += 2;
        start = skipKey(in, stop, end, key);
      }
    }
    return next;
  }

  private static int skipKey(short[] in, int from, int end, short key) {
    for (int i = from; i < end; i++) {
      if (in[i] != key) {
        return i;
      }
    }
    return end;
  }

  private static int findKey(short[] in, int from, int end, short key) {
    for (int i = from; i < end; i++) {
      if (in[i] == key) {
        return i;
      }
    }
    return end;
  }

  private void copyRuns(Canvas canvas, Bitmap source, int from, int to, int start, int end) {
    short[] in = source.pixels();
    short[] out = canvas.pixels;
    int inStride = source.width();
    int stride = canvas.width;
    for (int i = start; i < end; i += 2) {
      int row = runs[i] >>> 16;
      int column = runs[i] & 0xFFFF;
      copyRun(in, from + row * inStride + column, out, to + row * stride + column, runs[i + 1]);
    }
  }

  private static void copyRun(short[] in, int from, short[] out, int to, int length) {
    if (length > SHORT_RUN) {
      System.arraycopy(in, from, out, to, length);
    } else {
      // Up to four pixels without a loop: the stores overlap when there are fewer.
      int last = length - 1;
      out[to] = in[from];
      out[to + (last >> 1)] = in[from + (last >> 1)];
      out[to + (length >> 1)] = in[from + (length >> 1)];
      out[to + last] = in[from + last];
    }
  }
}
