package io.paneltwin.raster;

import java.util.Arrays;

/** Filled, inverted and outlined rectangles. */
public final class Rectangles {
  /** Below this width a call to the copy routine costs more than the stores it saves. */
  private static final int NARROW = 4;

  private Rectangles() {}

  public static void fill(Canvas canvas, int x, int y, int width, int height, short color) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    short[] pixels = canvas.pixels;
    int stride = canvas.width;
    int left = Math.max(x, canvas.left);
    int span = Math.min(x + width, canvas.right) - left;
    int at = Math.max(y, canvas.top) * stride + left;
    int end = Math.min(y + height, canvas.bottom) * stride;
    if (canvas.marks != null) {
      canvas.marks.covered(left, at / stride, span, end / stride - at / stride);
    }
    if (span == stride) {
      Arrays.fill(pixels, at, end, color);
    } else if (span < NARROW) {
      for (int column = at; column < at + span; column++) {
        for (int i = column; i < end; i += stride) {
          pixels[i] = color;
        }
      }
    } else {
      // A loop of stores is compiled for the lengths seen first: after a clear, short rows take it
      // ten
      // times as long. The copy routine does not care.
      int rows = Math.min(y + height, canvas.bottom) - Math.max(y, canvas.top);
      Blits.copyRows(canvas.inkRow(color, span), 0, 0, pixels, at, stride, span, rows);
    }
  }

  /** XORs each pixel with FFFF. */
  public static void invert(Canvas canvas, int x, int y, int width, int height) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    int stride = canvas.width;
    int left = Math.max(x, canvas.left);
    int span = Math.min(x + width, canvas.right) - left;
    int at = Math.max(y, canvas.top) * stride + left;
    int end = Math.min(y + height, canvas.bottom) * stride;
    if (span == stride) {
      invertSpan(canvas.pixels, at, end);
    } else {
      for (; at < end; at += stride) {
        invertSpan(canvas.pixels, at, at + span);
      }
    }
  }

  /** Draws a border one pixel wide, inside the rectangle. */
  public static void outline(Canvas canvas, int x, int y, int width, int height, short color) {
    if (width > 0 && height > 0) {
      fill(canvas, x, y, width, 1, color);
      fill(canvas, x, y + height - 1, width, 1, color);
      fill(canvas, x, y + 1, 1, height - 2, color);
      fill(canvas, x + width - 1, y + 1, 1, height - 2, color);
    }
  }

  static void invertSpan(short[] pixels, int from, int to) {
    for (int i = from; i < to; i++) {
      pixels[i] = (short) ~pixels[i];
    }
  }
}
