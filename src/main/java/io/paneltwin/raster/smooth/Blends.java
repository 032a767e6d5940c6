package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Spans;
import org.apiguardian.api.API;

/**
 * Mixes a colour into the canvas. Each channel becomes (ink * weight + under * (256 - weight) +
 * 128) / 256. The three channels lie apart in one long, so that one multiplication serves them all.
 */
@API(status = INTERNAL)
public final class Blends {
  /** The alpha, or coverage, that hides what lies beneath. */
  public static final int OPAQUE = 255;

  /** The weight that does so. */
  static final int FULL = 256;

  private static final long THRICE = 0x1_0001_0001L;
  private static final long CHANNELS = 0xF800_07E0_001FL;
  private static final long HALVES = 128 * (1L | (1L << 21) | (1L << 43));

  /** Keeps a share that lies exactly between two weights from going either way by chance. */
  static final double ROUND = 0.500_001;

  private Blends() {}

  /** Returns a colour laid over another, with an alpha from 0 to 255. */
  public static short mix(short under, short ink, int alpha) {
    return blend(under, spread(ink), weight(alpha));
  }

  /**
   * Paints one colour through a mask that has a byte for each pixel, from 0 to 255, in unpadded
   * rows. A {@link Mask} is quicker for one that is used again.
   */
  public static void mask(
      Canvas canvas,
      byte[] coverage,
      int offset,
      int width,
      int height,
      int x,
      int y,
      short color) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    int left = Math.max(x, canvas.clipLeft());
    int span = Math.min(x + width, canvas.clipRight()) - left;
    int bottom = Math.min(y + height, canvas.clipBottom());
    for (int row = Math.max(y, canvas.clipTop()); row < bottom; row++) {
      Spans.mask(
          canvas.pixels(),
          row * canvas.width() + left,
          coverage,
          offset + (row - y) * width + left - x,
          span,
          color);
    }
  }

  static int weight(int alpha) {
    return alpha + (alpha >> 7);
  }

  /** Returns the weight for a share from 0 to 1. */
  static int weightOf(double share) {
    return (int) (share * FULL + ROUND);
  }

  /** Returns the share of a pixel whose centre lies so far inside an edge. */
  static double covered(double inside) {
    return inside >= 0.5 ? 1 : inside <= -0.5 ? 0 : inside + 0.5;
  }

  /** Returns a colour with its channels apart, as an ink. */
  public static long spread(short color) {
    return ((color & 0xFFFF) * THRICE) & CHANNELS;
  }

  static short blend(short under, long ink, int weight) {
    return keep(under, ink, FULL - weight);
  }

  /** The same, by the weight of the colour beneath. */
  public static short keep(short under, long ink, int rest) {
    return gather(((ink << 8) | HALVES) + (spread(under) - ink) * rest);
  }

  /** Returns the part of a blend that does not depend on the canvas, for {@link #over}. */
  public static long scaled(long ink, int weight) {
    return ink * weight + HALVES;
  }

  public static short over(short under, long scaled, int rest) {
    return gather(spread(under) * rest + scaled);
  }

  static short gather(long sum) {
    return (short) ((((sum >>> 8) & CHANNELS) * THRICE) >>> 32);
  }
}
