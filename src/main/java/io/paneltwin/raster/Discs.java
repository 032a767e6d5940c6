package io.paneltwin.raster;

import org.jspecify.annotations.Nullable;

/** Filled circles: the pixels whose centres lie less than radius + 1/2 from the centre. */
public final class Discs {
  private Discs() {}

  public static void fill(Canvas canvas, int cx, int cy, int radius, short color) {
    if (canvas.touch(cx - radius, cy - radius, cx + radius + 1, cy + radius + 1)) {
      spans(canvas, cx, cy, radius, canvas.inkRow(color, Math.min(2 * radius + 1, canvas.width)));
    }
  }

  /** XORs each pixel of the disc with FFFF, once. */
  public static void invert(Canvas canvas, int cx, int cy, int radius) {
    if (canvas.touch(cx - radius, cy - radius, cx + radius + 1, cy + radius + 1)) {
      spans(canvas, cx, cy, radius, null);
    }
  }

  /** Returns how far the disc reaches to each side on a line {@code offset} from its centre. */
  static int reach(int radius, int offset) {
    return (int) Math.sqrt((double) radius * (radius + 1) - (double) offset * offset);
  }

  private static void spans(Canvas canvas, int cx, int cy, int radius, short @Nullable [] ink) {
    short[] pixels = canvas.pixels;
    int bottom = Math.min(cy + radius + 1, canvas.bottom);
    for (int y = Math.max(cy - radius, canvas.top); y < bottom; y++) {
      int reach = reach(radius, y - cy);
      int left = Math.max(cx - reach, canvas.left);
      int span = Math.min(cx + reach + 1, canvas.right) - left;
      if (span > 0) {
        int at = y * canvas.width + left;
        if (ink == null) {
          Rectangles.invertSpan(pixels, at, at + span);
        } else {
          System.arraycopy(ink, 0, pixels, at, span);
        }
      }
    }
  }
}
