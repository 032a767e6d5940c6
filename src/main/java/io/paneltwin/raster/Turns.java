package io.paneltwin.raster;

/** Whole pictures turned by quarters. */
public final class Turns {
  private Turns() {}

  /** Returns a new picture, turned clockwise by 0 to 3 quarters. */
  public static Bitmap turned(Pixels source, int quarters) {
    Size size = quarters % 2 == 0 ? Size.of(source) : Size.of(source).turned();
    short[] pixels = new short[size.area()];
    for (int y = 0; y < size.height(); y++) {
      gather(source, quarters, 0, y, size.width(), 1, pixels, y * size.width());
    }
    return new Bitmap(size, pixels);
  }

  /** Copies part of one row of the turned picture, repeating each pixel {@code scale} times. */
  public static void gather(
      Pixels source, int quarters, int x, int y, int count, int scale, short[] out, int offset) {
    short[] in = source.pixels();
    int width = source.width();
    int height = source.height();
    int step = quarters % 2 == 0 ? 1 - quarters : (quarters - 2) * width;
    int from =
        switch (quarters) {
          case 0 -> y * width + x;
          case 1 -> (height - 1 - x) * width + y;
          case 2 -> (height - 1 - y) * width + width - 1 - x;
          default -> x * width + width - 1 - y;
        };
    for (int copy = 0; copy < scale; copy++) {
      for (int i = 0, at = from, to = offset + copy; i < count; i++, at += step, to += scale) {
        out[to] = in[at];
      }
    }
  }
}
