package io.paneltwin.raster;

/**
 * Straight lines, one pixel wide, with both ends drawn.
 *
 * <p>A line has one pixel for each step along its longer axis: the nearest one, with ties going
 * away from the end that is lower on that axis. It is the same whichever end comes first, so a line
 * drawn one way can be erased the other, and clipping never moves a pixel.
 */
public final class Lines {
  private Lines() {}

  public static void draw(Canvas canvas, int x0, int y0, int x1, int y1, short color) {
    int left = Math.min(x0, x1);
    int top = Math.min(y0, y1);
    int dx = Math.abs(x1 - x0);
    int dy = Math.abs(y1 - y0);
    // A rising line is mirrored, so that both axes count up from its start.
    boolean falling = (x0 < x1) == (y0 < y1);
    int stride = canvas.width;
    if (dx == 0 || dy == 0) {
      Rectangles.fill(canvas, left, top, dx + 1, dy + 1, color);
    } else if (!canvas.shows(x0, y0) || !canvas.shows(x1, y1)) {
      drawClipped(canvas, left, top, dx, dy, falling, color);
    } else {
      canvas.damage.add(left, top, left + dx + 1, top + dy + 1);
      int x = dx >= dy || falling ? left : left + dx;
      int y = dx < dy || falling ? top : top + dy;
      int sign = falling ? 1 : -1;
      if (dx >= dy) {
        walkWhole(canvas.pixels, y * stride + x, 1, sign * stride, dx, dy, color);
      } else {
        walkWhole(canvas.pixels, y * stride + x, stride, sign, dy, dx, color);
      }
    }
  }

  /**
   * Bresenham's loop from both ends at once. The halves mirror each other, except at a tie. It
   * checks no bounds, so both ends must lie on the canvas.
   */
  private static void walkWhole(
      short[] pixels, int start, int along, int across, int run, int rise, short color) {
    long straight = 2L * along;
    long diagonal = 2L * (along + across);
    long first = Words.offset(start);
    long last = Words.offset(start + run * along + rise * across);
    int error = 2 * rise - run;
    Words.set(pixels, first, color);
    Words.set(pixels, last, color);
    for (int steps = run >> 1; steps > 0; steps--, error += 2 * rise) {
      // A store in each arm keeps these branches; as conditional moves they take twice as long.
      if (error < 0) {
        first += straight;
        last -= straight;
        Words.set(pixels, first, color);
        Words.set(pixels, last, color);
      } else {
        first += diagonal;
        last -= diagonal;
        Words.set(pixels, first, color);
        Words.set(pixels, error == 0 ? last + diagonal - straight : last, color);
        error -= 2 * run;
      }
    }
  }

  /** Solves for the first and last visible step, so that the rest cost nothing. */
  private static void drawClipped(
      Canvas canvas, int left, int top, int dx, int dy, boolean falling, short color) {
    if (!canvas.touch(left, top, left + dx + 1, top + dy + 1)) {
      return;
    }
    boolean flat = dx >= dy;
    int run = flat ? dx : dy;
    int rise = flat ? dy : dx;
    int sign = falling ? 1 : -1;
    int x = flat || falling ? left : left + dx;
    int y = !flat || falling ? top : top + dy;
    // The visible range on the shorter axis, from the line's start.
    int low = flat ? canvas.top - y : canvas.left - x;
    int high = flat ? canvas.bottom - 1 - y : canvas.right - 1 - x;
    int first =
        Math.max(
            flat ? canvas.left - x : canvas.top - y, firstStep(falling ? low : -high, run, rise));
    int end =
        Math.min(
            flat ? canvas.right - x : canvas.bottom - y,
            firstStep((falling ? high : -low) + 1, run, rise));
    if (first < end) {
      int along = flat ? 1 : canvas.width;
      int across = flat ? sign * canvas.width : sign;
      // Far off the canvas these sums overflow, and wrap back by the first visible step.
      int origin = y * canvas.width + x;
      long start = 2L * first * rise + run;
      long stop = 2L * (end - 1) * rise + run;
      int at = origin + first * along + (int) (start / (2L * run)) * across;
      int last = origin + (end - 1) * along + (int) (stop / (2L * run)) * across;
      walk(
          canvas.pixels,
          at,
          last,
          along,
          across,
          (int) (start % (2L * run)) - 2 * run,
          run,
          rise,
          color);
    }
  }

  /** Returns the first step at which the line has risen by {@code level}; past its end if never. */
  private static int firstStep(int level, int run, int rise) {
    if (level <= 0) {
      return 0;
    }
    return level > rise ? run + 1 : (int) (((2L * level - 1) * run - 1) / (2L * rise) + 1);
  }

  /** Bresenham's loop, from one index to another. */
  private static void walk(
      short[] pixels,
      int at,
      int last,
      int along,
      int across,
      int error,
      int run,
      int rise,
      short color) {
    int diagonal = along + across;
    int twiceRun = 2 * run;
    int twiceRise = 2 * rise;
    pixels[at] = color;
    while (at != last) {

      error += twiceRise;
      if (error < 0) {
        at += along;
        pixels[at] = color;
      } else {
        error -= twiceRun;
        at += diagonal;
        pixels[at] = color;
      }
    }
  }
}
