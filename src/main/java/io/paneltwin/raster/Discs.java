package io.paneltwin.raster;

/** Filled circles: the pixels whose centres lie less than radius + 1/2 from the centre. */
public final class Discs {
  private Discs() {}

  public static void fill(Canvas canvas, int cx, int cy, int radius, short color) {
    if (canvas.touch(cx - radius, cy - radius, cx + radius + 1, cy + radius + 1)) {
      int last = Math.min(radius, farthest(canvas, cy));
      for (int offset = nearest(canvas, cy); offset <= last; offset++) {
        int reach = reach(radius, offset);
        int right = Math.min(cx + reach + 1, canvas.right);
        mirror(canvas, cy, offset, Math.max(cx - reach, canvas.left), right, color);
      }
    }
  }

  /** XORs each pixel of the disc with FFFF, once. */
  public static void invert(Canvas canvas, int cx, int cy, int radius) {
    if (canvas.touch(cx - radius, cy - radius, cx + radius + 1, cy + radius + 1)) {
      int bottom = Math.min(cy + radius + 1, canvas.bottom);
      for (int y = Math.max(cy - radius, canvas.top); y < bottom; y++) {
        int reach = reach(radius, y - cy);
        int left = Math.max(cx - reach, canvas.left);
        int span = Math.min(cx + reach + 1, canvas.right) - left;
        if (span > 0) {
          Spans.xor(canvas.pixels, y * canvas.width + left, span, (short) -1);
        }
      }
    }
  }

  /** Returns how far the disc reaches to each side on a line {@code offset} from its centre. */
  static int reach(int radius, int offset) {
    return (int) Math.sqrt((double) radius * (radius + 1) - (double) offset * offset);
  }

  /** Returns the least distance from a row to a visible one. */
  static int nearest(Canvas canvas, int y) {
    return Math.max(Math.max(canvas.top - y, y - canvas.bottom + 1), 0);
  }

  /** Returns the greatest distance from a row to a visible one. */
  static int farthest(Canvas canvas, int y) {
    return Math.max(y - canvas.top, canvas.bottom - 1 - y);
  }

  /** Fills visible columns in the rows so far above and below, from {@link #nearest} on. */
  static void mirror(Canvas canvas, int cy, int offset, int left, int right, short color) {
    if (left < right) {
      if (cy - offset >= canvas.top) {
        Spans.fill(canvas.pixels, (cy - offset) * canvas.width + left, right - left, color);
      }
      if (cy + offset < canvas.bottom) {
        Spans.fill(canvas.pixels, (cy + offset) * canvas.width + left, right - left, color);
      }
    }
  }
}
