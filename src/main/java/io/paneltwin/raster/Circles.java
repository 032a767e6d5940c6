package io.paneltwin.raster;

/**
 * Circles and arcs, one pixel wide: the pixels of a {@linkplain Discs disc} that have a side on its
 * edge. Each is visited once.
 */
public final class Circles {
  private static final int OCTANT = Angles.TURN / 8;

  private Circles() {}

  public static void draw(Canvas canvas, int cx, int cy, int radius, short color) {
    if (isUnclipped(canvas, cx, cy, radius)) {
      drawWhole(canvas, cx, cy, radius, color);
    } else {
      trace(canvas, cx, cy, radius, 0, Angles.TURN, 0, color);
    }
  }

  /** XORs each pixel of the circle with FFFF. */
  public static void invert(Canvas canvas, int cx, int cy, int radius) {
    trace(canvas, cx, cy, radius, 0, Angles.TURN, -1, -1);
  }

  /**
   * Draws the pixels of the circle whose bearing lies from {@code start} clockwise to {@code end}.
   * Angles are half degrees from twelve o'clock, 0 to 720; 0 to 720 is the whole circle.
   */
  public static void arc(
      Canvas canvas, int cx, int cy, int radius, int start, int end, short color) {
    int sweep = end >= start ? end - start : end - start + Angles.TURN;
    if (sweep > 0 && isUnclipped(canvas, cx, cy, radius)) {
      Arcs.draw(canvas, cx, cy, radius, start, sweep, color);
    } else {
      trace(canvas, cx, cy, radius, start, sweep, 0, color);
    }
  }

  private static boolean isUnclipped(Canvas canvas, int cx, int cy, int radius) {
    return radius > 0
        && radius < canvas.width
        && canvas.shows(cx - radius, cy - radius)
        && canvas.shows(cx + radius, cy + radius);
  }

  /** The unclipped case: walks one octant and mirrors it eight ways, and checks no bounds. */
  private static void drawWhole(Canvas canvas, int cx, int cy, int radius, short color) {
    canvas.damage.add(cx - radius, cy - radius, cx + radius + 1, cy + radius + 1);
    short[] pixels = canvas.pixels;
    long stride = 2L * canvas.width;
    long centre = Words.offset(cy * canvas.width + cx);
    int far = radius;
    int slack = radius; // radius * (radius + 1) - near * near - far * far
    for (int near = 0; near <= far; near++) {
      mirror(pixels, centre, 2L * near, far * stride, color);
      mirror(pixels, centre, 2L * far, near * stride, color);
      slack -= 2 * near + 1;
      if (slack < 0) {
        slack += 2 * far - 1;
        far--;
      }
    }
  }

  private static void mirror(short[] pixels, long centre, long across, long down, short color) {
    Words.set(pixels, centre - down - across, color);
    Words.set(pixels, centre - down + across, color);
    Words.set(pixels, centre + down - across, color);
    Words.set(pixels, centre + down + across, color);
  }

  /** Sets each pixel to (pixel & keep) ^ flip, over the visible steps of each octant it needs. */
  private static void trace(
      Canvas canvas, int cx, int cy, int radius, int start, int sweep, int keep, int flip) {
    if (!canvas.touch(cx - radius, cy - radius, cx + radius + 1, cy + radius + 1)) {
      return;
    }
    short[] pixels = canvas.pixels;
    if (radius == 0) {
      int at = cy * canvas.width + cx;
      pixels[at] = (short) ((pixels[at] & keep) ^ flip);
      return;
    }
    long startSin = Angles.sin(start);
    long startCos = Angles.cos(start);
    long endSin = Angles.sin(start + sweep);
    long endCos = Angles.cos(start + sweep);
    boolean inside = isUnclipped(canvas, cx, cy, radius);
    boolean wide = sweep > Angles.TURN / 2;
    for (int octant = 0; octant < 8; octant++) {
      int fromStart = Math.floorMod(octant * OCTANT - start, Angles.TURN);
      if (fromStart > sweep && fromStart + OCTANT < Angles.TURN) {
        continue;
      }
      boolean whole = sweep == Angles.TURN || fromStart + OCTANT <= sweep;
      // Octants run clockwise from twelve o'clock. Flat ones have a pixel a column, others a row.
      boolean flat = ((octant + 1) & 2) == 0;
      int signX = octant < 4 ? 1 : -1;
      int signY = octant < 2 || octant > 5 ? -1 : 1;
      int low = flat ? canvas.left - cx : canvas.top - cy;
      int high = flat ? canvas.right - 1 - cx : canvas.bottom - 1 - cy;
      boolean forward = (flat ? signX : signY) > 0;
      // Of two neighbours, the even octant owns their axis and the odd one their diagonal.
      int odd = octant & 1;
      int near = Math.max(forward ? low : -high, odd);
      int last = Math.min(forward ? high : -low, radius);
      int far = near <= last ? Discs.reach(radius, near) : 0;
      long slack = (long) radius * (radius + 1) - (long) near * near - (long) far * far;
      if (whole && inside) {
        int alongStep = flat ? signX : signY * canvas.width;
        int acrossStep = flat ? signY * canvas.width : signX;
        octant(
            pixels,
            cy * canvas.width + cx + near * alongStep + far * acrossStep,
            alongStep,
            acrossStep,
            near,
            far,
            (int) slack,
            odd,
            keep,
            flip);
        continue;
      }
      for (; near <= last && near < far + odd; near++) {
        int x = signX * (flat ? near : far);
        int y = signY * (flat ? far : near);
        boolean pastStart = whole || x * startCos + y * startSin >= 0;
        boolean beforeEnd = whole || x * endCos + y * endSin <= 0;
        if ((wide ? pastStart || beforeEnd : pastStart && beforeEnd)
            && canvas.shows(cx + x, cy + y)) {
          int at = (cy + y) * canvas.width + cx + x;
          pixels[at] = (short) ((pixels[at] & keep) ^ flip);
        }
        slack -= 2L * near + 1;
        if (slack < 0) {
          slack += 2L * far - 1;
          far--;
        }
      }
    }
  }

  /** One whole octant that needs no clipping, from the pixel at {@code at}. */
  private static void octant(
      short[] pixels,
      int at,
      int along,
      int across,
      int near,
      int far,
      int slack,
      int odd,
      int keep,
      int flip) {
    for (; near < far + odd; near++, at += along) {
      pixels[at] = (short) ((pixels[at] & keep) ^ flip);
      slack -= 2 * near + 1;
      if (slack < 0) {
        slack += 2 * far - 1;
        far--;
        at -= across;
      }
    }
  }
}
