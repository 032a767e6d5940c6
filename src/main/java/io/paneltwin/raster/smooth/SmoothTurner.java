package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.RotatedBlitter;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Pastes a picture turned about a pivot, as for a gauge's needle. Each pixel mixes the four nearest
 * of the picture, in steps of 1/256 of a pixel, so that its edges come out smooth.
 */
@API(status = INTERNAL)
public final class SmoothTurner {
  private static final int BITS = 24;
  private static final double ONE = 1 << BITS;

  private short[] colors = {};
  private byte @Nullable [] alpha;
  private int width;
  private int height;
  private int key;
  private double pivotX;
  private double pivotY;

  // The current row's span, as offsets from the clip's left edge; the end is exclusive.
  private long first;
  private long end;

  /**
   * Chooses a picture, which may be a {@link Sprite}, and the point of it to turn it about.
   *
   * @param keyColor a colour to leave out as a {@code short}, or {@link RotatedBlitter#OPAQUE}. A
   *     sprite's alpha takes its place.
   */
  public SmoothTurner picture(Pixels picture, double aboutX, double aboutY, int keyColor) {
    colors = picture.pixels();
    alpha = picture instanceof Sprite sprite ? sprite.alpha() : null;
    width = picture.width();
    height = picture.height();
    key = alpha == null ? keyColor : RotatedBlitter.OPAQUE;
    pivotX = aboutX;
    pivotY = aboutY;
    return this;
  }

  /** Pastes it with its pivot on (x, y), turned clockwise by so many degrees. */
  public void paste(Canvas canvas, double x, double y, double degrees) {
    long sin = Math.round(Angles.sine(degrees / 360) * ONE);
    long cos = Math.round(Angles.cosine(degrees / 360) * ONE);
    // Where the centre of the canvas's first pixel lies, counted from that of the picture's.
    long u0 = Math.round((pivotX - 0.5) * ONE + (0.5 - x) * cos + (0.5 - y) * sin);
    long v0 = Math.round((pivotY - 0.5) * ONE - (0.5 - x) * sin + (0.5 - y) * cos);
    double reach = Math.abs(pivotX) + Math.abs(pivotY) + width + height + 2;
    int left = canvas.clipLeft();
    int bottom = Math.min((int) (y + reach), canvas.clipBottom());
    for (int row = Math.max((int) (y - reach), canvas.clipTop()); row < bottom; row++) {
      long u = u0 + left * cos + row * sin;
      long v = v0 - left * sin + row * cos;
      first = 0;
      end = (long) canvas.clipRight() - left;
      narrow(u, cos, width);
      narrow(v, -sin, height);
      if (first < end) {
        canvas.touch(left + (int) first, row, left + (int) end, row + 1);
        int at = row * canvas.width() + left;
        span(
            canvas.pixels(),
            at + (int) first,
            at + (int) end,
            u + first * cos,
            v - first * sin,
            cos,
            sin);
      }
    }
  }

  /**
   * Keeps of the span about the steps i for which (start + i * step) lies from -1 to {@code side}.
   */
  private void narrow(long start, long step, int side) {
    if (step != 0) {
      double one = (-ONE - start) / step;
      double other = (side * ONE - start) / step;
      first = Math.max(first, (long) (step > 0 ? one : other));
      end = Math.min(end, (long) (step > 0 ? other : one) + 1);
    }
  }

  private void span(short[] out, int from, int to, long u, long v, long cos, long sin) {
    short[] in = colors;
    byte[] shown = alpha;
    int stride = width;
    for (int i = from; i < to; i++, u += cos, v -= sin) {
      int x = (int) (u >> BITS);
      int y = (int) (v >> BITS);
      int at = y * stride + x;
      if ((x | y | (stride - 2 - x) | (height - 2 - y)) >= 0) {
        int below = at + stride;
        boolean opaque;
        if (shown == null) {
          opaque = in[at] != key && in[at + 1] != key && in[below] != key && in[below + 1] != key;
        } else if ((shown[at] | shown[at + 1] | shown[below] | shown[below + 1]) == 0) {
          continue;
        } else {
          opaque = (shown[at] & shown[at + 1] & shown[below] & shown[below + 1]) == -1;
        }
        if (opaque) {
          out[i] = mixOpaque(in, at, below, fraction(u), fraction(v));
          continue;
        }
      }
      out[i] = mix(out[i], x, y, fraction(u), fraction(v));
    }
  }

  private static int fraction(long coordinate) {
    return (int) (coordinate >> (BITS - 8)) & 0xFF;
  }

  /** What {@link #mix} comes to for four opaque pixels. */
  private static short mixOpaque(short[] in, int at, int below, int across, int down) {
    int first = ((256 - across) * (256 - down)) >> 8;
    int third = ((256 - across) * down) >> 8;
    return Blends.gather(
        Blends.scaled(Blends.spread(in[at]), first)
            + Blends.spread(in[at + 1]) * (256 - down - first)
            + Blends.spread(in[below]) * third
            + Blends.spread(in[below + 1]) * (down - third));
  }

  /** Lays over a colour the pixel (x, y) and its neighbours to the right and below. */
  private short mix(short under, int x, int y, int across, int down) {
    // Running totals are rounded, not each share, so that four opaque pixels hide the canvas.
    int sum = weight(x, y) * (256 - across) * (256 - down);
    int toA = sum >> 16;
    sum += weight(x + 1, y) * across * (256 - down);
    int toB = sum >> 16;
    sum += weight(x, y + 1) * (256 - across) * down;
    int toC = sum >> 16;
    int toD = (sum + weight(x + 1, y + 1) * across * down) >> 16;
    int at = y * width + x;
    long ink =
        part(at, toA)
            + part(at + 1, toB - toA)
            + part(at + width, toC - toB)
            + part(at + width + 1, toD - toC);
    return Blends.over(under, Blends.scaled(ink, 1), Blends.FULL - toD);
  }

  private long part(int at, int weight) {
    return weight == 0 ? 0 : Blends.spread(colors[at]) * weight;
  }

  private int weight(int x, int y) {
    if (x < 0 || x >= width || y < 0 || y >= height) {
      return 0;
    }
    int at = y * width + x;
    return alpha != null ? Blends.weight(alpha[at] & 0xFF) : colors[at] == key ? 0 : Blends.FULL;
  }
}
