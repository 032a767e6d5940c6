package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Copies that leave out all colours near one, as a JPEG's background is never quite even. */
@API(status = INTERNAL)
public final class FilteredBlits {
  /** A spare bit above each channel of a {@link #spread} pixel. */
  private static final int GUARDS = 0x0801_0020;

  private FilteredBlits() {}

  /**
   * Like {@link Blits#copy}, but leaves the canvas alone where the source is near {@code key}.
   *
   * @param tolerance a colour whose channels say how far each may differ from the key's
   */
  public static void copy(
      Canvas canvas, Pixels source, Area cut, int x, int y, short key, short tolerance) {
    int dx = x - cut.x();
    int dy = y - cut.y();
    int left = Math.max(Math.max(x, dx), canvas.left);
    int top = Math.max(Math.max(y, dy), canvas.top);
    int right = Math.min(Math.min(x + cut.width(), dx + source.width()), canvas.right);
    int bottom = Math.min(Math.min(y + cut.height(), dy + source.height()), canvas.bottom);
    if (!canvas.touch(left, top, right, bottom)) {
      return;
    }
    int low = spread(moved(key, tolerance, -1));
    int high = spread(moved(key, tolerance, 1)) | GUARDS;
    short[] in = source.pixels();
    short[] out = canvas.pixels;
    for (int row = top; row < bottom; row++) {
      int from = (row - dy) * source.width() - dx;
      int to = row * canvas.width;
      for (int column = left; column < right; column++) {
        short pixel = in[from + column];
        int channels = spread(pixel);
        // A channel that is out of its range borrows its guard in one of the two subtractions.
        if ((((channels | GUARDS) - low) & (high - channels) & GUARDS) != GUARDS) {
          out[to + column] = pixel;
        }
      }
    }
  }

  /** Moves green to the high half, so that there is room above each channel. */
  private static int spread(int pixel) {
    return (pixel & 0xF81F) | ((pixel & 0x07E0) << 16);
  }

  /** Adds or subtracts channel by channel, as far as each goes. */
  private static int moved(short color, short by, int sign) {
    return moved(color, by, sign, 0xF800)
        | moved(color, by, sign, 0x07E0)
        | moved(color, by, sign, 0x001F);
  }

  private static int moved(short color, short by, int sign, int channel) {
    return Math.max(0, Math.min((color & channel) + sign * (by & channel), channel));
  }
}
