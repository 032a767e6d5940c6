package io.paneltwin.raster;

/**
 * Circles in a {@link Stroke}: a {@linkplain Discs disc} less a smaller one. A pattern starts at
 * twelve o'clock, and is stretched so that it comes out even. Its cost follows the radius.
 */
public final class Rings {
  /** Bearings are taken from just beside the centre, so that no pixel lies on a dash's edge. */
  static final double NUDGE_X = 0.0013579;

  static final double NUDGE_Y = 0.0007531;

  private Rings() {}

  public static void draw(Canvas canvas, int cx, int cy, int radius, Stroke pen, short color) {
    int outer = radius + pen.width / 2;
    if (pen.width == 1 && pen.isSolid()) {
      Circles.draw(canvas, cx, cy, radius, color);
    } else if (canvas.touch(cx - outer, cy - outer, cx + outer + 1, cy + outer + 1)) {
      if (pen.isSolid()) {
        whole(canvas, cx, cy, outer, pen.width, color);
      } else {
        dashes(canvas, cx, cy, radius, pen, color);
      }
    }
  }

  private static void whole(Canvas canvas, int cx, int cy, int outer, int width, short color) {
    int last = Math.min(outer, Discs.farthest(canvas, cy));
    for (int offset = Discs.nearest(canvas, cy); offset <= last; offset++) {
      int far = Discs.reach(outer, offset);
      int hole = hole(outer, width, offset, far);
      // The left and the right span, each in the row above and the row below the centre.
      int from = Math.max(cx - far, canvas.left);
      int to = Math.min(cx + far + 1, canvas.right);
      if (hole >= 0) {
        Discs.mirror(canvas, cy, offset, from, Math.min(cx - hole, to), color);
        from = Math.max(cx + hole + 1, from);
      }
      Discs.mirror(canvas, cy, offset, from, to, color);
    }
  }

  private static void dashes(Canvas canvas, int cx, int cy, int radius, Stroke pen, short color) {
    int outer = radius + pen.width / 2;
    double inner = Math.max(outer - pen.width - 1, 0);
    // With three or more, each dash spans less than half a turn, and so lies between two lines.
    int count = (int) Math.max(Math.round(2 * Math.PI * radius / pen.period), 3);
    double turn = 1.0 / count;
    double sin = Angles.sine(turn);
    double cos = Angles.cosine(turn);
    double dashSin = Angles.sine(turn * pen.on / pen.period);
    double dashCos = Angles.cosine(turn * pen.on / pen.period);
    double ax = 0;
    double ay = -1;
    for (int dash = 0; dash < count; dash++) {
      double bx = ax * dashCos - ay * dashSin;
      // Adding 0.0 keeps a zero positive, as the divisions below take it to be.
      double by = ay * dashCos + ax * dashSin + 0.0;
      double upper = ax <= 0 && bx >= 0 ? -1 : StrokedLines.smaller(ay, by);
      double lower = ax >= 0 && bx <= 0 ? 1 : StrokedLines.larger(ay, by);
      int top = Math.max((int) (upper * (upper < 0 ? outer + 1 : inner)) - 1, -outer);
      int bottom = Math.min((int) (lower * (lower > 0 ? outer + 1 : inner)) + 1, outer);
      double firstSlope = ax / ay;
      double secondSlope = bx / by;
      for (int y = Math.max(cy + top, canvas.top); y <= cy + bottom && y < canvas.bottom; y++) {
        // Past the first edge ay * x <= ax * y, and before the second by * x >= bx * y.
        double down = y - cy + NUDGE_Y;
        double first = cx + firstSlope * down - NUDGE_X;
        double second = cx + secondSlope * down - NUDGE_X;
        double left =
            StrokedLines.larger(ay < 0 ? first : canvas.left, by >= 0 ? second : canvas.left);
        double right =
            StrokedLines.smaller(ay >= 0 ? first : canvas.right, by < 0 ? second : canvas.right);
        row(
            canvas,
            cx,
            y,
            y - cy,
            outer,
            pen.width,
            StrokedLines.ceil(left),
            StrokedLines.ceil(right),
            color);
      }
      double next = ax * cos - ay * sin;
      ay = ay * cos + ax * sin + 0.0;
      ax = next;
    }
  }

  /** Draws what the ring has of a row, from one column to before another. */
  private static void row(
      Canvas canvas,
      int cx,
      int y,
      int offset,
      int outer,
      int width,
      int from,
      int to,
      short color) {
    int far = Discs.reach(outer, offset);
    int hole = hole(outer, width, Math.abs(offset), far);
    int left = Math.max(from, canvas.left);
    int right = Math.min(to, canvas.right);
    int at = y * canvas.width;
    span(canvas.pixels, at, Math.max(cx - far, left), Math.min(cx - hole, right), color);
    span(canvas.pixels, at, Math.max(cx + hole + 1, left), Math.min(cx + far + 1, right), color);
  }

  /** Returns how far the hole reaches to each side on a row; -1 if it does not come to that row. */
  private static int hole(int outer, int width, int offset, int far) {
    if (offset > outer - width) {
      return -1;
    }
    return width == 1
        ? Math.min(Discs.reach(outer, offset + 1), far - 1)
        : Discs.reach(outer - width, offset);
  }

  private static void span(short[] pixels, int row, int left, int right, short color) {
    if (left < right) {
      Spans.fill(pixels, row + left, right - left, color);
    }
  }
}
