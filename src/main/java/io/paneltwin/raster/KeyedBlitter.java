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

  /** Ints a run: its offset in the source, its offset on the canvas, its length. */
  private static final int RUN = 3;

  /** Room for run lists, in ints. When half is used, all lists are forgotten. */
  private static final int ARENA = RUN * 12 * 1024;

  // A slot remembers which area of which bitmap, for which canvas width, its runs describe.
  private final long[] sources = new long[SLOTS];
  private final long[] areas = new long[SLOTS];
  private final int[] starts = new int[SLOTS];
  private final int[] ends = new int[SLOTS];

  private final int[] runs = new int[ARENA];
  private int used;

  /** Like {@link Blits#copy}, but leaves the canvas alone where the source equals {@code key}. */
  public void copy(Canvas canvas, Bitmap source, int sx, int sy, int width, int height, int x, int y, short key) {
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
      if (end + RUN * (columns / 2 + 1) > ARENA) {
        copyRuns(source.pixels(), canvas.pixels, to, used, end);
        end = used;
        whole = false;
      }
      end = noteRuns(source.pixels(), from + row * source.width(), columns, row * canvas.width, key, end);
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
    // Trimming the row's end first means that the search for a run's start needs no bound.
    int last = from + columns - 1;
    while (last >= from && in[last] == key) {
      last--;
    }
    int at = from;
    while (at <= last) {
      while (in[at] == key) {
        at++;
      }
      int start = at;
      at = findKey(in, at, last + 1, key);
      runs[next++] = start;
      runs[next++] = offset + start - from;
      runs[next++] = at - start;
    }
    return next;
  }

  private static int findKey(short[] in, int from, int end, short key) {
    int at = from;
    while (at + 4 <= end && in[at] != key && in[at + 1] != key && in[at + 2] != key && in[at + 3] != key) {
      at += 4;
    }
    while (at < end && in[at] != key) {
      at++;
    }
    return at;
  }

  private void copyRuns(short[] in, short[] out, int to, int start, int end) {
    int[] list = runs;
    for (int i = start; i < end; i += RUN) {
      System.arraycopy(in, list[i], out, to + list[i + 1], list[i + 2]);
    }
  }
}
