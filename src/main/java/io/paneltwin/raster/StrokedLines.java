package io.paneltwin.raster;

/**
 * Lines and boxes in a {@link Stroke}. A pattern starts at the first point, and ends are cut
 * square.
 *
 * <p>A thick line is the pixels whose centres lie in a turned rectangle, or in one for each dash.
 * Of each row only the two ends are worked out.
 */
public final class StrokedLines {
  /** Moves the edges off the pixels' centres, so that no rounding decides a pixel. */
  static final double NUDGE = 0.0013579;

  private static final double ONE = 0x1p32;

  private static final int SLOPE_BITS = 38;

  private StrokedLines() {}

  public static void line(Canvas canvas, int x0, int y0, int x1, int y1, Stroke pen, short color) {
    if (x0 == x1 && y0 == y1) {
      Rectangles.fill(canvas, x0 - pen.before(), y0 - pen.before(), pen.width, pen.width, color);
    } else if (y0 == y1) {
      bar(canvas, true, x0, x1, y0 - pen.before(), pen, color);
    } else if (x0 == x1) {
      bar(canvas, false, y0, y1, x0 - pen.before(), pen, color);
    } else if (pen.width > 1) {
      slanted(canvas, x0, y0, x1, y1, pen, color);
    } else if (pen.isSolid()) {
      Lines.draw(canvas, x0, y0, x1, y1, color);
    } else {
      thinDashes(canvas, x0, y0, x1, y1, pen, color);
    }
  }

  /**
   * Draws the edge of an area, with full corners. Each side's pattern starts at its top or left.
   */
  public static void box(Canvas canvas, Area area, Stroke pen, short color) {
    int left = area.x() - pen.before();
    int top = area.y() - pen.before();
    int right = left + area.width() + pen.width - 2;
    int bottom = top + area.height() + pen.width - 2;
    bar(canvas, true, left, right, top, pen, color);
    bar(canvas, true, left, right, bottom - pen.width + 1, pen, color);
    bar(canvas, false, top, bottom, left, pen, color);
    bar(canvas, false, top, bottom, right - pen.width + 1, pen, color);
  }

  /** Draws along an axis, both ends included, with its left or upper edge at {@code side}. */
  private static void bar(
      Canvas canvas, boolean flat, int from, int to, int side, Stroke pen, short color) {
    int low = flat ? canvas.left : canvas.top;
    int high = (flat ? canvas.right : canvas.bottom) - 1;
    boolean forward = from <= to;
    int first = Math.max(forward ? low - from : from - high, 0);
    int last = Math.min(forward ? high - from : from - low, Math.abs(to - from));
    int on = pen.isSolid() ? last + 1 : pen.on;
    int period = pen.isSolid() ? Math.max(on, 1) : pen.period;
    for (int step = first - first % period; step <= last; step += period) {
      int length = Math.min(on, last + 1 - step);
      int start = forward ? from + step : from - step - length + 1;
      if (flat) {
        Rectangles.fill(canvas, start, side, length, pen.width, color);
      } else {
        Rectangles.fill(canvas, side, start, pen.width, length, color);
      }
    }
  }

  /** The pixels of a {@linkplain Lines thin line}, counted off along its longer axis. */
  private static void thinDashes(
      Canvas canvas, int x0, int y0, int x1, int y1, Stroke pen, short color) {
    if (!canvas.touch(
        Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1) + 1, Math.max(y0, y1) + 1)) {
      return;
    }
    boolean flat = Math.abs(x1 - x0) >= Math.abs(y1 - y0);
    int run = Math.abs(flat ? x1 - x0 : y1 - y0);
    int rise = Math.abs(flat ? y1 - y0 : x1 - x0);
    // It is walked from its lower end on that axis, as a solid one is.
    boolean forward = flat ? x0 < x1 : y0 < y1;
    int x = forward ? x0 : x1;
    int y = forward ? y0 : y1;
    int sign = (x0 < x1) == (y0 < y1) ? 1 : -1;
    int first = Math.max(flat ? canvas.left - x : canvas.top - y, 0);
    int end = Math.min(flat ? canvas.right - x : canvas.bottom - y, run + 1);
    int low = flat ? canvas.top : canvas.left;
    int high = flat ? canvas.bottom : canvas.right;
    int alongStep = flat ? 1 : canvas.width;
    int acrossStep = flat ? canvas.width : 1;
    // How far the line has risen, in fixed point. Rounded up, it is exact for a canvas's length.
    long sum = 2L * first * rise + run;
    long risen = ((sum / (2L * run)) << SLOPE_BITS) + fraction(sum % (2L * run), 2L * run);
    long slope = fraction(rise, run);
    int phase = Math.floorMod(forward ? first : first - run + pen.on - 1, pen.period);
    // Each pass draws one pixel of every dash.
    for (int pixel = 0; pixel < pen.on; pixel++) {
      int skipped = pixel < phase ? pixel - phase + pen.period : pixel - phase;
      long height = risen + skipped * slope;
      height =
          (sign > 0 ? height : ~height + (1L << SLOPE_BITS))
              + ((long) (flat ? y : x) << SLOPE_BITS);
      long climb = slope * sign * pen.period;
      int start = flat ? x : y;
      int stop = (start + end) * alongStep;
      int stride = pen.period * alongStep;
      for (int at = (start + first + skipped) * alongStep;
          at < stop;
          at += stride, height += climb) {
        int across = (int) (height >> SLOPE_BITS);
        if (across >= low && across < high) {
          canvas.pixels[at + across * acrossStep] = color;
        }
      }
    }
  }

  private static long fraction(long part, long whole) {
    return ((part << SLOPE_BITS) + whole - 1) / whole;
  }

  private static void slanted(
      Canvas canvas, int x0, int y0, int x1, int y1, Stroke pen, short color) {
    int w = pen.width;
    if (!canvas.touch(
        Math.min(x0, x1) - w, Math.min(y0, y1) - w, Math.max(x0, x1) + w, Math.max(y0, y1) + w)) {
      return;
    }
    double length = Math.sqrt((double) (x1 - x0) * (x1 - x0) + (double) (y1 - y0) * (y1 - y0));
    double ux = (x1 - x0) / length;
    double uy = (y1 - y0) / length;
    double start = NUDGE - 0.5;
    if (pen.isSolid()) {
      dash(canvas, x0, y0, ux, uy, w, start, length + 0.5 - NUDGE, color);
      return;
    }
    // Only the dashes between the clip's nearest and farthest corner can show.
    double corner = (canvas.left - x0) * ux + (canvas.top - y0) * uy;
    double wide = (canvas.right - canvas.left) * ux;
    double high = (canvas.bottom - canvas.top) * uy;
    double nearest = Math.max(corner + Math.min(wide, 0) + Math.min(high, 0), 0);
    double end = Math.min(corner + Math.max(wide, 0) + Math.max(high, 0), length) + 0.5 - NUDGE;
    for (int step = (int) nearest / pen.period * pen.period;
        start + step < end;
        step += pen.period) {
      dash(canvas, x0, y0, ux, uy, w, start + step, Math.min(start + step + pen.on, end), color);
    }
  }

  /** Fills the stroke between two distances from (x0, y0) in the direction (ux, uy). */
  private static void dash(
      Canvas canvas,
      int x0,
      int y0,
      double ux,
      double uy,
      int width,
      double from,
      double to,
      short color) {
    double half = width / 2.0 - NUDGE;
    double reach = half * Math.abs(ux);
    int top = Math.max(y0 + ceil((uy > 0 ? from : to) * uy - reach), canvas.top);
    int bottom = Math.min(y0 + ceil((uy > 0 ? to : from) * uy + reach), canvas.bottom);
    // Where the two sides and the two ends cross the row of y0, and how that moves from row to row.
    double side = half / Math.abs(uy);
    double sideStep = ux / uy;
    double leftEnd = (ux > 0 ? from : to) / ux;
    double rightEnd = (ux > 0 ? to : from) / ux;
    double endStep = -uy / ux;
    double least = canvas.left - x0;
    double most = canvas.right - x0;
    short[] pixels = canvas.pixels;
    // Between the ends only the sides count, and they can be followed in fixed point.
    int plainTop = Math.max(y0 + ceil((uy > 0 ? from : to) * uy + reach), top);
    int plainBottom = Math.min(y0 + ceil((uy > 0 ? to : from) * uy - reach), bottom);
    for (int y = top; y < bottom; y++) {
      if (y == plainTop && plainTop < plainBottom) {
        double middle = x0 + (y - y0) * sideStep;
        band(canvas, plainTop, plainBottom, middle - side, middle + side, sideStep, color);
        y = plainBottom - 1;
        continue;
      }
      double middle = (y - y0) * sideStep;
      double shift = (y - y0) * endStep;
      int left = ceil(larger(larger(middle - side, leftEnd + shift), least));
      int right = ceil(smaller(smaller(middle + side, rightEnd + shift), most));
      if (left < right) {
        Spans.fill(pixels, y * canvas.width + x0 + left, right - left, color);
      }
    }
  }

  /** Fills rows between two edges that move by the same step from each row to the next. */
  private static void band(
      Canvas canvas,
      int top,
      int bottom,
      double leftEdge,
      double rightEdge,
      double step,
      short color) {
    long left = (long) ((leftEdge + 1) * ONE);
    long span = (long) ((rightEdge - leftEdge) * ONE);
    long move = (long) (step * ONE);
    short[] pixels = canvas.pixels;
    int stride = canvas.width;
    int least = canvas.left;
    int most = canvas.right;
    for (int row = top * stride; row < bottom * stride; row += stride, left += move) {
      int from = Math.max((int) (left >> 32), least);
      int to = Math.min((int) ((left + span) >> 32), most);
      if (from < to) {
        Spans.fill(pixels, row + from, to - from, color);
      }
    }
  }

  static int ceil(double value) {
    return (int) Math.ceil(value);
  }

  // Math.max and Math.min pay for NaN and for negative zero, which cannot occur here.
  static double larger(double a, double b) {
    return a > b ? a : b;
  }

  static double smaller(double a, double b) {
    return a < b ? a : b;
  }
}
