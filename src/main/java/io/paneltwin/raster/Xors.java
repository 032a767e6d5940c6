package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Combines pixels with a colour, so that doing it twice restores them. */
@API(status = INTERNAL)
public final class Xors {
  private Xors() {}

  public static void fill(Canvas canvas, int x, int y, int width, int height, short color) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    int left = Math.max(x, canvas.left);
    int top = Math.max(y, canvas.top);
    int span = Math.min(x + width, canvas.right) - left;
    int rows = Math.min(y + height, canvas.bottom) - top;
    Spans.xorRows(canvas.pixels, top * canvas.width + left, canvas.width, span, rows, color);
  }
}
