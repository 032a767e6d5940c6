package io.paneltwin.raster;

/** Two-colour bitmaps that arrive as an unpadded stream of bits, top bit first. */
public final class BitStreams {
  private BitStreams() {}

  /**
   * Pours bits into a window, row by row, until either ends.
   *
   * @param start the window's pixel that takes the first bit: row * width + column
   */
  public static void pour(
      Canvas canvas,
      int x,
      int y,
      int width,
      int height,
      long start,
      byte[] data,
      int offset,
      int length,
      short zero,
      short one) {
    if (width <= 0) {
      return;
    }
    short[] pixels = canvas.pixels;
    int difference = zero ^ one;
    long end = start + 8L * length;
    long endRow = Math.min(Math.min(height, canvas.bottom - y), (end + width - 1) / width);
    for (long row = Math.max(start / width, canvas.top - y); row < endRow; row++) {
      long head = row * width;
      int from = (int) Math.max(Math.max(start - head, 0), canvas.left - x);
      int to = (int) Math.min(Math.min(end - head, width), canvas.right - x);
      int line = y + (int) row;
      if (canvas.touch(x + from, line, x + to, line + 1)) {
        int at = line * canvas.width + x;
        int bit = 8 * offset + (int) (head + from - start);
        for (int i = at + from; i < at + to; i++, bit++) {
          int set = (data[bit >> 3] << (24 + (bit & 7))) >> 31;
          pixels[i] = (short) (zero ^ (difference & set));
        }
      }
    }
  }
}
