package io.paneltwin.raster;

/** Opaque copies onto a canvas. */
public final class Blits {
  private Blits() {}

  /**
   * Copies a rectangle of {@code source}, which is not the canvas itself, so that its top-left
   * pixel lands on (x, y). What lies outside the source is left out.
   */
  public static void copy(
      Canvas canvas, Pixels source, int sx, int sy, int width, int height, int x, int y) {
    int dx = x - sx;
    int dy = y - sy;
    int left = Math.max(Math.max(x, dx), canvas.left);
    int top = Math.max(Math.max(y, dy), canvas.top);
    int right = Math.min(Math.min(x + width, dx + source.width()), canvas.right);
    int bottom = Math.min(Math.min(y + height, dy + source.height()), canvas.bottom);
    if (left >= right || top >= bottom) {
      return;
    }
    canvas.damage.add(left, top, right, bottom);
    if (canvas.marks != null) {
      canvas.marks.covered(left, top, right - left, bottom - top);
      canvas.copyMarks(source, left, top, right - left, bottom - top, dx, dy);
    }
    Spans.copyRows(
        source.pixels(),
        (top - dy) * source.width() + left - dx,
        source.width(),
        canvas.pixels,
        top * canvas.width + left,
        canvas.width,
        right - left,
        bottom - top);
  }

  /**
   * Writes big-endian pixels from pixel number {@code address} on, running from row to row.
   *
   * @param address y * width + x, not negative
   */
  public static void stream(Canvas canvas, int address, byte[] data, int offset, int count) {
    int stride = canvas.width;
    int end = Math.min(address + count, canvas.bottom * stride);
    for (int y = Math.max(address / stride, canvas.top); y * stride < end; y++) {
      int row = y * stride;
      int from = Math.max(address, row + canvas.left);
      int to = Math.min(end, row + canvas.right);
      if (canvas.touch(from - row, y, to - row, y + 1)) {
        for (int i = from, in = offset + 2 * (from - address); i < to; i++, in += 2) {
          canvas.pixels[i] = (short) ((data[in] << 8) | (data[in + 1] & 0xFF));
        }
      }
    }
  }
}
