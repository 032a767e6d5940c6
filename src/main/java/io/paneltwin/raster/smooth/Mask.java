package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/**
 * How far each pixel of a glyph, icon or picture is covered, prepared for drawing it often. It
 * lists its long opaque runs, and the other pixels that show, so that drawing all of it takes no
 * decision.
 */
@API(status = INTERNAL)
public final class Mask {
  /** A shorter run costs less pixel by pixel than as a call to the copy routine. */
  private static final int LONG_RUN = 6;

  /** A mask with more single pixels than this does without its lists, to save memory. */
  private static final int MAX_SINGLES = 1 << 14;

  private static final int[] NONE = {};

  final byte[] coverage;
  final int width;
  final int height;

  /** For each run: its offset on the canvas, its offset in the mask, and its length. */
  final int[] runs;

  /**
   * For each other pixel that shows: its offset on the canvas, times 256, plus its weight less 1.
   */
  final int[] singles;

  private final boolean listed;

  /** The width of the canvas that the offsets are for. */
  private int stride;

  /** Takes over a byte for each pixel, from 0 to 255, in unpadded rows. It may be empty. */
  public Mask(int width, int height, byte[] coverage) {
    this.coverage = coverage;
    this.width = width;
    this.height = height;
    long counts = list(NONE, NONE);
    listed = (int) counts <= MAX_SINGLES && counts >> Integer.SIZE <= MAX_SINGLES;
    runs = listed ? new int[(int) (counts >> Integer.SIZE)] : NONE;
    singles = listed ? new int[(int) counts] : NONE;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns about how much memory it takes, in bytes. */
  public int bytes() {
    return coverage.length + Integer.BYTES * (runs.length + singles.length);
  }

  /** Paints a colour through it, with its top left pixel on (x, y). */
  public void paint(Canvas canvas, int x, int y, short color) {
    if (!prepare(canvas, x, y)) {
      Blends.mask(canvas, coverage, 0, width, height, x, y, color);
      return;
    }
    short[] out = canvas.pixels();
    int corner = y * stride + x;
    if (runs.length > 0) {
      short[] row = canvas.inkRow(color, width);
      for (int i = 0; i < runs.length; i += 3) {
        System.arraycopy(row, 0, out, corner + runs[i], runs[i + 2]);
      }
    }
    long ink = Blends.spread(color);
    for (int single : singles) {
      int at = corner + (single >>> 8);
      out[at] = Blends.blend(out[at], ink, (single & 0xFF) + 1);
    }
  }

  /** If the lists can draw it there, fits them to the canvas, marks the damage and says so. */
  boolean prepare(Canvas canvas, int x, int y) {
    if (!listed || !canvas.shows(x, y) || !canvas.shows(x + width - 1, y + height - 1)) {
      return false;
    }
    if (stride != canvas.width()) {
      stride = canvas.width();
      list(runs, singles);
    }
    canvas.touch(x, y, x + width, y + height);
    return true;
  }

  /** Returns where in the mask one of the {@link #singles} lies, once they are prepared. */
  int indexOf(int single) {
    return (single >>> 8) / stride * width + (single >>> 8) % stride;
  }

  /**
   * Fills the lists, unless they are empty. Returns the lengths they need, in the high and low
   * half.
   */
  private long list(int[] intoRuns, int[] intoSingles) {
    int runsEnd = 0;
    int singlesEnd = 0;
    for (int y = 0; y < height; y++) {
      int x = 0;
      while (x < width) {
        int at = y * width + x;
        int length = 0;
        while (x + length < width && coverage[at + length] == (byte) Blends.OPAQUE) {
          length++;
        }
        if (length >= LONG_RUN) {
          if (intoRuns.length > 0) {
            intoRuns[runsEnd] = y * stride + x;
            intoRuns[runsEnd + 1] = at;
            intoRuns[runsEnd + 2] = length;
          }
          runsEnd += 3;
        } else if (coverage[at] != 0) {
          if (intoSingles.length > 0) {
            intoSingles[singlesEnd] =
                ((y * stride + x) << 8) | (Blends.weight(coverage[at] & 0xFF) - 1);
          }
          singlesEnd++;
        }
        x += length >= LONG_RUN ? length : 1;
      }
    }
    return ((long) runsEnd << Integer.SIZE) | singlesEnd;
  }
}
