package io.paneltwin.raster;

/**
 * Pastes a cut of a picture turned about a pivot, as for a gauge's needle.
 *
 * <p>Each canvas pixel takes the nearest source pixel, so the result has no holes. For each row the
 * span that maps into the cut is solved exactly, and the inner loop tests no bounds.
 */
public final class RotatedBlitter {
  /** As a key: no colour is transparent. */
  public static final int OPAQUE = Integer.MIN_VALUE;

  private static final int BITS = Angles.FRACTION_BITS;
  private static final long HALF = 1L << (BITS - 1);

  private int cutLeft;
  private int cutTop;
  private int cutRight;
  private int cutBottom;
  private int pivotX;
  private int pivotY;

  // The current row's span, as offsets from the clip's left edge; both inclusive.
  private long first;
  private long last;

  /** Chooses the rectangle to cut and the point to turn it about, in source coordinates. */
  public RotatedBlitter cut(int x, int y, int width, int height, int aboutX, int aboutY) {
    cutLeft = Math.max(x, 0);
    cutTop = Math.max(y, 0);
    cutRight = x + width;
    cutBottom = y + height;
    pivotX = aboutX;
    pivotY = aboutY;
    return this;
  }

  /**
   * Pastes the cut with its pivot on (x, y).
   *
   * @param angle clockwise, in half degrees
   * @param key the transparent colour as a {@code short}, or {@link #OPAQUE}
   */
  public void paste(Canvas canvas, Pixels source, int x, int y, int angle, int key) {
    int right = Math.min(cutRight, source.width());
    int bottom = Math.min(cutBottom, source.height());
    if (cutLeft >= right || cutTop >= bottom) {
      return;
    }
    long sin = Angles.sin(angle);
    long cos = Angles.cos(angle);
    // The turned cut's extent in y, with a pixel to spare for rounding.
    long a = (cutLeft - 1 - pivotX) * sin;
    long b = (right - pivotX) * sin;
    long c = (cutTop - 1 - pivotY) * cos;
    long d = (bottom - pivotY) * cos;
    int firstRow = (int) Math.max(y + ((Math.min(a, b) + Math.min(c, d)) >> BITS), canvas.top);
    int endRow = (int) Math.min(y + ((Math.max(a, b) + Math.max(c, d)) >> BITS) + 1, canvas.bottom);

    for (int row = firstRow; row < endRow; row++) {
      long u = ((long) pivotX << BITS) + HALF + (canvas.left - x) * cos + (row - y) * sin;
      long v = ((long) pivotY << BITS) + HALF - (canvas.left - x) * sin + (row - y) * cos;
      first = 0;
      last = canvas.right - canvas.left - 1L;
      narrow(u, cos, cutLeft, right);
      narrow(v, -sin, cutTop, bottom);
      if (first <= last) {
        int left = canvas.left + (int) first;
        int end = canvas.left + (int) last + 1;
        canvas.damage.add(left, row, end, row + 1);
        int at = row * canvas.width;
        sample(
            canvas.pixels,
            at + left,
            at + end,
            source,
            u + first * cos,
            v - first * sin,
            cos,
            sin,
            key);
      }
    }
  }

  /** Keeps of the span the steps i for which (start + i * step) lies from low to below high. */
  private void narrow(long start, long step, int low, int high) {
    long toLow = ((long) low << BITS) - start;
    long toHigh = ((long) high << BITS) - 1 - start;
    if (step != 0) {
      first = Math.max(first, -Math.floorDiv(-(step > 0 ? toLow : toHigh), step));
      last = Math.min(last, Math.floorDiv(step > 0 ? toHigh : toLow, step));
    } else if (toLow > 0 || toHigh < 0) {
      last = -1;
    }
  }

  private static void sample(
      short[] out, int from, int to, Pixels source, long u, long v, long cos, long sin, int key) {
    short[] in = source.pixels();
    int stride = source.width();
    for (int i = from; i < to; i++, u += cos, v -= sin) {
      short pixel = in[(int) (v >> BITS) * stride + (int) (u >> BITS)];
      if (pixel != key) {
        out[i] = pixel;
      }
    }
  }
}
