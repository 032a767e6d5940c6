package io.paneltwin.raster;

/** The pixels of a canvas's clip rectangle, kept to be put back. */
public final class SavedArea {
  private short[] pixels = new short[0];
  private int origin;
  private int width;
  private int height;

  public void save(Canvas canvas) {
    origin = canvas.top * canvas.width + canvas.left;
    width = canvas.right - canvas.left;
    height = canvas.bottom - canvas.top;
    if (pixels.length < width * height) {
      pixels = new short[width * height];
    }
    Spans.copyRows(canvas.pixels, origin, canvas.width, pixels, 0, width, width, height);
  }

  /** Puts them back, and marks no damage. */
  public void restore(Canvas canvas) {
    Spans.copyRows(pixels, 0, width, canvas.pixels, origin, canvas.width, width, height);
  }
}
