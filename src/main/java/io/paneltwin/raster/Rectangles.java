package io.paneltwin.raster;

/** Filled, inverted and outlined rectangles. */
public final class Rectangles {
  private Rectangles() {}

  public static void fill(Canvas canvas, int x, int y, int width, int height, short color) {
    int left = Math.max(x, canvas.left);
    int top = Math.max(y, canvas.top);
    int span = Math.min(x + width, canvas.right) - left;
    int rows = Math.min(y + height, canvas.bottom) - top;
    if (span <= 0 || rows <= 0) {
      return;
    }
    canvas.damage.add(left, top, left + span, top + rows);
    if (canvas.marks != null) {
      canvas.marks.covered(left, top, span, rows);
    }
    Spans.fillRows(canvas.pixels, top * canvas.width + left, canvas.width, span, rows, color);
  }

  /** XORs each pixel with FFFF. */
  public static void invert(Canvas canvas, int x, int y, int width, int height) {
    Xors.fill(canvas, x, y, width, height, (short) -1);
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
}
