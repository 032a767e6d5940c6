package io.paneltwin.raster;

/** Makes pictures smaller. It allocates, and is not for the module's thread. */
public final class Shrinks {
  private Shrinks() {}

  /**
   * Returns the picture itself if it fits; else one of the same shape whose pixels are averages.
   */
  public static Bitmap toFit(Bitmap picture, Size room) {
    double factor =
        Math.max(
            (double) picture.width() / room.width(), (double) picture.height() / room.height());
    if (factor <= 1) {
      return picture;
    }
    int width = (int) Math.max(Math.round(picture.width() / factor), 1);
    int height = (int) Math.max(Math.round(picture.height() / factor), 1);
    short[] pixels = new short[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        pixels[y * width + x] =
            average(
                picture,
                x * picture.width() / width,
                y * picture.height() / height,
                (x + 1) * picture.width() / width,
                (y + 1) * picture.height() / height);
      }
    }
    return new Bitmap(new Size(width, height), pixels);
  }

  private static short average(Bitmap picture, int left, int top, int right, int bottom) {
    int count = (right - left) * (bottom - top);
    int red = count / 2;
    int green = red;
    int blue = red;
    for (int y = top; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        int pixel = picture.pixels()[y * picture.width() + x];
        red += (pixel >> 11) & 0x1F;
        green += (pixel >> 5) & 0x3F;
        blue += pixel & 0x1F;
      }
    }
    return (short) (((red / count) << 11) | ((green / count) << 5) | (blue / count));
  }
}
