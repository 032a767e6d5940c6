package io.paneltwin.raster;

/**
 * Straight lines, one pixel wide, with both ends drawn.
 *
 * <p>A line has one pixel for each step along its longer axis: the nearest one, with ties going
 * away from the end that is lower on that axis. It is the same whichever end comes first, so a line
 * drawn one way can be erased the other, and clipping never moves a pixel.
 */
public final class Lines {
  /**
   * Fraction bits of the position on the shorter axis. The error over the 4,096 steps that can be
   * visible stays below the least distance between two ideal positions, so the result is exact.
   */
  private static final int BITS = 36;

  private Lines() {}

  public static void draw(Canvas canvas, int x0, int y0, int x1, int y1, short color) {
    int left = Math.min(x0, x1);
    int top = Math.min(y0, y1);
    int dx = Math.abs(x1 - x0);
    int dy = Math.abs(y1 - y0);
    if (dx == 0 || dy == 0) {
      Rectangles.fill(canvas, left, top, dx + 1, dy + 1, color);
      return;
    }
    if (!canvas.touch(left, top, left + dx + 1, top + dy + 1)) {
      return;
    }
    // Mirror a rising line so that both axes count up from its start.
    boolean falling = (x0 < x1) == (y0 < y1);
    int stride = canvas.width;
    if (dx >= dy) {
      int y = falling ? top : top + dy;
      int low = falling ? canvas.top - y : y - canvas.bottom + 1;
      int high = falling ? canvas.bottom - 1 - y : y - canvas.top;
      int first = Math.max(canvas.left - left, firstStep(low, dx, dy));
      int end = Math.min(canvas.right - left, firstStep(high + 1, dx, dy));
      walk(
          canvas.pixels,
          y * stride + left,
          1,
          falling ? stride : -stride,
          first,
          end,
          dx,
          dy,
          color);
    } else {
      int x = falling ? left : left + dx;
      int low = falling ? canvas.left - x : x - canvas.right + 1;
      int high = falling ? canvas.right - 1 - x : x - canvas.left;
      int first = Math.max(canvas.top - top, firstStep(low, dy, dx));
      int end = Math.min(canvas.bottom - top, firstStep(high + 1, dy, dx));
      walk(canvas.pixels, top * stride + x, stride, falling ? 1 : -1, first, end, dy, dx, color);
    }
  }

  /** Returns the first step at which the line has risen by {@code level}; past its end if never. */
  private static int firstStep(int level, int run, int rise) {
    if (level <= 0) {
      return 0;
    }
    return level > rise ? run + 1 : (int) (((2L * level - 1) * run - 1) / (2L * rise) + 1);
  }

  /** Index sums may overflow far off the canvas; they wrap back by the first visible step. */
  private static void walk(
      short[] pixels,
      int origin,
      int along,
      int across,
      int first,
      int end,
      int run,
      int rise,
      short color) {
    int at = origin + first * along;
    long position = 1L << (BITS - 1);
    if (first > 0) {
      long twice = 2L * first * rise + run;
      at += (int) (twice / (2L * run)) * across;
      position = ((twice % (2L * run)) << BITS) / (2L * run) + 1;
    }
    long slope = ((long) rise << BITS) / run + 1;
    for (int step = first; step < end; step++, at += along, position += slope) {
      pixels[at + (int) (position >> BITS) * across] = color;
    }
  }
}
