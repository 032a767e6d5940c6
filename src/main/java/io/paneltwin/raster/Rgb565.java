package io.paneltwin.raster;

/** Conversions between 24-bit colours (0xRRGGBB) and RGB565. */
public final class Rgb565 {
  private Rgb565() {}

  /** Drops the low bits of each channel, as the modules do. */
  public static short fromRgb(int rgb) {
    return (short) (((rgb >> 8) & 0xF800) | ((rgb >> 5) & 0x07E0) | ((rgb >> 3) & 0x001F));
  }

  /** Repeats each channel's top bits in its low ones, so that white stays white. */
  public static int toRgb(short pixel) {
    int top = ((pixel & 0xF800) << 8) | ((pixel & 0x07E0) << 5) | ((pixel & 0x001F) << 3);
    return top | ((top >> 5) & 0x070007) | ((top >> 6) & 0x000300);
  }
}
