package io.paneltwin.raster;

/**
 * Arcs of {@link Circles} that need no clipping. It walks one octant, and mirrors each pixel into
 * those of the eight that the arc has at that step. They change only at its two ends.
 */
final class Arcs {
  private Arcs() {}

  /** Takes a radius and a sweep above 0. */
  static void draw(Canvas canvas, int cx, int cy, int radius, int start, int sweep, short color) {
    canvas.damage.add(cx - radius, cy - radius, cx + radius + 1, cy + radius + 1);
    long startSin = Angles.sin(start);
    long startCos = Angles.cos(start);
    long endSin = Angles.sin(start + sweep);
    long endCos = Angles.cos(start + sweep);
    int one = stepOf(radius, startSin, startCos);
    int other = stepOf(radius, endSin, endCos);
    int near = 0;
    for (int far = radius; near <= far; far = Discs.reach(radius, Math.min(near, radius))) {
      int pastStart = clockwiseOf(startSin, startCos, near, far);
      int beforeEnd = clockwiseOf(-endSin, -endCos, near, far);
      int mirrors = sweep > Angles.TURN / 2 ? pastStart | beforeEnd : pastStart & beforeEnd;
      int until = Math.min(nextLook(near, one, radius), nextLook(near, other, radius));
      walk(canvas, cy * canvas.width + cx, radius, near, far, until, mirrors, color);
      near = until;
    }
  }

  /** Returns the step at or just after which the walk crosses a bearing. */
  private static int stepOf(int radius, long sin, long cos) {
    return (int) ((radius * Math.min(Math.abs(sin), Math.abs(cos))) >> Angles.FRACTION_BITS);
  }

  /** Returns the next step at which a crossing may change the mirrors. */
  private static int nextLook(int near, int crossing, int radius) {
    return near > crossing + 1 ? radius + 1 : Math.max(near + 1, crossing);
  }

  /** Returns a bit for each mirror that lies up to half a turn clockwise of a bearing. */
  private static int clockwiseOf(long sin, long cos, int near, int far) {
    return signs(near * cos, far * sin) | (signs(far * cos, near * sin) << 4);
  }

  /** The bits are for up left, up right, down left and down right. */
  private static int signs(long x, long y) {
    return (-x - y >= 0 ? 1 : 0) | (x >= y ? 2 : 0) | (y >= x ? 4 : 0) | (x + y >= 0 ? 8 : 0);
  }

  private static void walk(
      Canvas canvas,
      int centre,
      int radius,
      int near,
      int far,
      int until,
      int mirrors,
      short color) {
    short[] pixels = canvas.pixels;
    int stride = canvas.width;
    int slack = radius * (radius + 1) - near * near - far * far;
    for (; near < until && near <= far; near++) {
      mirror(pixels, centre, near, far * stride, mirrors, color);
      mirror(pixels, centre, far, near * stride, mirrors >> 4, color);
      slack -= 2 * near + 1;
      if (slack < 0) {
        slack += 2 * far - 1;
        far--;
      }
    }
  }

  private static void mirror(short[] pixels, int centre, int x, int rows, int bits, short color) {
    if ((bits & 1) != 0) {
      pixels[centre - rows - x] = color;
    }
    if ((bits & 2) != 0) {
      pixels[centre - rows + x] = color;
    }
    if ((bits & 4) != 0) {
      pixels[centre + rows - x] = color;
    }
    if ((bits & 8) != 0) {
      pixels[centre + rows + x] = color;
    }
  }
}
