package io.paneltwin.raster;

import java.util.Arrays;

/**
 * Copies with one colour left transparent.
 *
 * <p>Hosts paste the same few icons again and again. The first paste of an area notes its opaque
 * runs; later ones copy those runs and never look at a transparent pixel.
 */
public final class KeyedBlitter {
  private static final int SLOTS = 64;
  private static final int SIDE_BITS = 12;

  private static final int OFFSET_BITS = 2 * SIDE_BITS;
  private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;

  /** Room for runs. When half is used, all lists are forgotten. */
  private static final int ARENA = 12 * 1024;

  // A slot remembers which area of which bitmap, for which canvas width, its runs describe.
  private final long[] sources = new long[SLOTS];
  private final long[] areas = new long[SLOTS];
  private final int[] starts = new int[SLOTS];
  private final int[] ends = new int[SLOTS];

  /** Each is a length, an offset on the canvas and an offset in the source. */
  private final long[] runs = new long[ARENA];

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
    canvas.copyMarks(source, left, top, columns, rows, dx, dy);
    int from = (top - dy) * source.width() + left - dx;
    int to = top * canvas.width + left;
    long identity = (source.serial << SIDE_BITS) | (canvas.width - 1);
    long area = ((((long) from << SIDE_BITS) | (columns - 1)) << SIDE_BITS) | (rows - 1);
    area = (area << Short.SIZE) | (key & 0xFFFF);
    int slot = (int) (((area ^ (identity << 20)) * 0x9E3779B97F4A7C15L) >>> 32) & (SLOTS - 1);
    if (sources[slot] == identity && areas[slot] == area) {
      copyRuns(source.pixels(), canvas.pixels, to, starts[slot], ends[slot]);
      return;
    }

    if (used > ARENA / 2) {
      Arrays.fill(sources, 0);
      used = 0;
    }
    boolean whole = true;
    int end = used;
    for (int row = 0; row < rows; row++) {
      if (end + columns / 2 + 1 > ARENA) {
        copyRuns(source.pixels(), canvas.pixels, to, used, end);
        end = used;
        whole = false;
      }
      end =
          noteRuns(
              source.pixels(), from + row * source.width(), columns, row * canvas.width, key, end);
    }
    copyRuns(source.pixels(), canvas.pixels, to, used, end);
    if (whole) {
      sources[slot] = identity;
      areas[slot] = area;
      starts[slot] = used;
      ends[slot] = end;
      used = end;
    }
  }

  /** Adds one row's runs at {@code next}, and returns where the list then ends. */
  private int noteRuns(short[] in, int from, int columns, int offset, short key, int next) {
    int end = from + columns;
    int start = skipKey(in, from, end, key);
    while (start < end) {
      int stop = findKey(in, start, end, key);
      long lengthAndTarget = ((long) (stop - start) << OFFSET_BITS) | (offset + start - from);
      runs[next++] = (lengthAndTarget << OFFSET_BITS) | start;
      start = skipKey(in, stop, end, key);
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

  private void copyRuns(short[] in, short[] out, int to, int start, int end) {
    long[] list = runs;
    for (int i = start; i < end; i++) {
      long run = list[i];
      System.arraycopy(
          in,
          (int) run & OFFSET_MASK,
          out,
          to + ((int) (run >> OFFSET_BITS) & OFFSET_MASK),
          (int) (run >> (2 * OFFSET_BITS)));
    }
  }
}
