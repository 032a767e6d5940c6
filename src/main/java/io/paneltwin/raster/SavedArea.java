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
    for (int row = 0; row < height; row++) {
      System.arraycopy(canvas.pixels, origin + row * canvas.width, pixels, row * width, width);
    }
  }

  /** Puts them back, and marks no damage. */
  public void restore(Canvas canvas) {
    for (int row = 0; row < height; row++) {
      System.arraycopy(pixels, row * width, canvas.pixels, origin + row * canvas.width, width);
    }
  }
}
