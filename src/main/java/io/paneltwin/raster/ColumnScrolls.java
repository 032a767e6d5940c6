package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Moves up and down within the visible part of a rectangle. A positive distance moves down. */
@API(status = INTERNAL)
public final class ColumnScrolls {
  private ColumnScrolls() {}

  /** Moves the pixels; those that leave one edge come in at the other. */
  public static void rotate(Canvas canvas, int x, int y, int width, int height, int distance) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    canvas.moveMarks(x, y, width, height, 0, distance, true);
    short[] pixels = canvas.pixels;
    short[] held = canvas.scratchRow();
    int stride = canvas.width;
    int left = Math.max(x, canvas.left);
    int span = Math.min(x + width, canvas.right) - left;
    int top = Math.max(y, canvas.top);
    int rows = Math.min(y + height, canvas.bottom) - top;
    int origin = top * stride + left;
    int back = Math.floorMod(-distance, rows);
    // The rows fall into cycles. Each moves once, and only a cycle's first is held aside.
    for (int start = 0, moved = 0; moved < rows; start++, moved++) {
      System.arraycopy(pixels, origin + start * stride, held, 0, span);
      int to = start;
      for (int from = (to + back) % rows; from != start; from = (to + back) % rows, moved++) {
        System.arraycopy(pixels, origin + from * stride, pixels, origin + to * stride, span);
        to = from;
      }
      System.arraycopy(held, 0, pixels, origin + to * stride, span);
    }
  }

  /** Moves the pixels; those that leave are lost, and the gap takes {@code color}. */
  public static void shift(
      Canvas canvas, int x, int y, int width, int height, int distance, short color) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    canvas.moveMarks(x, y, width, height, 0, distance, false);
    int stride = canvas.width;
    int left = Math.max(x, canvas.left);
    int span = Math.min(x + width, canvas.right) - left;
    int top = Math.max(y, canvas.top);
    int rows = Math.min(y + height, canvas.bottom) - top;
    int gap = Math.min(Math.abs(distance), rows);
    int step = distance < 0 ? stride : -stride;
    int to = (distance < 0 ? top : top + rows - 1) * stride + left;
    Spans.copyRows(canvas.pixels, to + gap * step, step, canvas.pixels, to, step, span, rows - gap);
    Rectangles.fill(canvas, left, distance < 0 ? top + rows - gap : top, span, gap, color);
  }
}
