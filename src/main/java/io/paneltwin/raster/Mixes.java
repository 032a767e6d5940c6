package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Adds a picture to the canvas, each with a brightness of its own. */
@API(status = INTERNAL)
public final class Mixes {
  /** The brightness that leaves a colour as it is. */
  public static final int FULL = 256;

  private Mixes() {}

  /**
   * Mixes in all of a picture with its top left pixel on (x, y). The canvas itself may be the
   * picture, at (0, 0). Each channel is rounded down, and stops at its highest value.
   *
   * @param key the transparent colour as a {@code short}, or {@link RotatedBlitter#OPAQUE}
   */
  public static void paste(
      Canvas canvas, Pixels source, int x, int y, int key, int brightness, int underBrightness) {
    if (!canvas.touch(x, y, x + source.width(), y + source.height())) {
      return;
    }
    short[] in = source.pixels();
    short[] out = canvas.pixels;
    int left = Math.max(x, canvas.left);
    int span = Math.min(x + source.width(), canvas.right) - left;
    int bottom = Math.min(y + source.height(), canvas.bottom);
    for (int row = Math.max(y, canvas.top); row < bottom; row++) {
      int from = (row - y) * source.width() + left - x;
      int to = row * canvas.width + left;
      for (int end = to + span; to < end; from++, to++) {
        short over = in[from];
        short under = out[to];
        if (over != key) {
          out[to] =
              (short)
                  (channel(over, brightness, under, underBrightness, 0xF800)
                      | channel(over, brightness, under, underBrightness, 0x07E0)
                      | channel(over, brightness, under, underBrightness, 0x001F));
        }
      }
    }
  }

  private static int channel(int over, int brightness, int under, int underBrightness, int mask) {
    return Math.min(((over & mask) * brightness + (under & mask) * underBrightness) >> 8, mask)
        & mask;
  }
}
