package io.paneltwin.raster;

/** Sideways moves within the visible part of a rectangle. A positive distance moves right. */
public final class Scrolls {
  /** Few enough rows that their gaps are filled while they are still in the cache. */
  private static final int BAND_ROWS = 60;

  private Scrolls() {}

  /** Moves the pixels; those that leave one side come in at the other. */
  public static void rotate(Canvas canvas, int x, int y, int width, int height, int distance) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    canvas.moveMarks(x, y, width, height, distance, 0, true);
    short[] pixels = canvas.pixels;
    short[] held = canvas.scratchRow();
    int stride = canvas.width;
    int left = Math.max(x, canvas.left);
    int span = Math.min(x + width, canvas.right) - left;
    int end = Math.min(y + height, canvas.bottom) * stride;
    // Each row's head and tail change places; the shorter of the two goes the long way round.
    int tail = Math.floorMod(distance, span);
    int head = span - tail;
    for (int at = Math.max(y, canvas.top) * stride + left; at < end; at += stride) {
      if (head < tail) {
        System.arraycopy(pixels, at, held, 0, head);
        System.arraycopy(pixels, at + head, pixels, at, tail);
        System.arraycopy(held, 0, pixels, at + tail, head);
      } else {
        System.arraycopy(pixels, at + head, held, 0, tail);
        System.arraycopy(pixels, at, pixels, at + tail, head);
        System.arraycopy(held, 0, pixels, at, tail);
      }
    }
  }

  /** Moves the pixels; those that leave are lost, and the gap takes {@code color}. */
  public static void shift(
      Canvas canvas, int x, int y, int width, int height, int distance, short color) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    canvas.moveMarks(x, y, width, height, distance, 0, false);
    short[] pixels = canvas.pixels;
    int stride = canvas.width;
    int left = Math.max(x, canvas.left);
    int span = Math.min(x + width, canvas.right) - left;
    int end = Math.min(y + height, canvas.bottom) * stride;
    int gap = Math.min(Math.abs(distance), span);
    int kept = span - gap;
    int from = distance < 0 ? gap : 0;
    int to = gap - from;
    int gapAt = distance < 0 ? kept : 0;
    // Whole rows follow each other, so several move as one; what spills over lands in the gaps.
    int band = span == stride ? BAND_ROWS * stride : stride;
    for (int at = Math.max(y, canvas.top) * stride + left; at < end; at += band) {
      int lastRow = Math.min(at + band, end + left) - stride;
      Spans.move(pixels, at + from, pixels, at + to, lastRow - at + kept);
      Spans.fillRows(pixels, at + gapAt, stride, gap, (lastRow - at) / stride + 1, color);
    }
  }
}
