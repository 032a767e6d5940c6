package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Size;
import org.apiguardian.api.API;

/**
 * Blends many pixels at once, with the same result as {@link Blends}. They are gathered into {@link
 * #under}, because the JVM turns a loop into vector instructions only if it is short, uses one
 * index for all arrays, and shifts nothing right that it has not just loaded.
 */
@API(status = INTERNAL)
public final class SpanBlender {
  static final int CAPACITY = 2 * Size.MAX_SIDE;

  final short[] under = new short[CAPACITY];

  // Each channel of the result, times 256.
  private final short[] red = new short[CAPACITY];
  private final short[] green = new short[CAPACITY];
  private final short[] blue = new short[CAPACITY];

  // Not constants: with those, Java 17 makes the shifts unsigned, and then cannot use vectors.
  @SuppressWarnings("FieldCanBeFinal")
  private int fiveBits = 0x1F;

  @SuppressWarnings("FieldCanBeFinal")
  private int sixBits = 0x3F;

  /** Blends a range of {@link #under} with the inks and weights at the same indexes. */
  void blend(short[] inks, short[] weights, int from, int to) {
    int five = fiveBits;
    int six = sixBits;
    short[] old = under;
    short[] out = red;
    for (int i = from; i < to; i++) {
      out[i] =
          (short)
              (((old[i] >> 11) & five) * (256 - weights[i])
                  + ((inks[i] >> 11) & five) * weights[i]
                  + 128);
    }
    out = green;
    for (int i = from; i < to; i++) {
      out[i] =
          (short)
              (((old[i] >> 5) & six) * (256 - weights[i])
                  + ((inks[i] >> 5) & six) * weights[i]
                  + 128);
    }
    out = blue;
    for (int i = from; i < to; i++) {
      out[i] = (short) ((old[i] & 31) * (256 - weights[i]) + (inks[i] & 31) * weights[i] + 128);
    }
    join(from, to);
  }

  /** Mixes the same share of one colour into each pixel of a range. */
  void tint(short[] pixels, int from, int to, short color, int weight) {
    for (int at = from; at < to; at += CAPACITY / 2) {
      int count = Math.min(to - at, CAPACITY / 2);
      System.arraycopy(pixels, at, under, 0, count);
      scale(
          count,
          256 - weight,
          ((color >> 11) & 31) * weight + 128,
          ((color >> 5) & 63) * weight + 128,
          (color & 31) * weight + 128);
      join(0, count);
      System.arraycopy(under, 0, pixels, at, count);
    }
  }

  private void scale(int count, int rest, int addRed, int addGreen, int addBlue) {
    int five = fiveBits;
    int six = sixBits;
    short[] old = under;
    short[] out = red;
    for (int i = 0; i < count; i++) {
      out[i] = (short) (((old[i] >> 11) & five) * rest + addRed);
    }
    out = green;
    for (int i = 0; i < count; i++) {
      out[i] = (short) (((old[i] >> 5) & six) * rest + addGreen);
    }
    out = blue;
    for (int i = 0; i < count; i++) {
      out[i] = (short) ((old[i] & 31) * rest + addBlue);
    }
  }

  private void join(int from, int to) {
    int middle = sixBits << 5;
    short[] out = under;
    short[] reds = red;
    short[] greens = green;
    short[] blues = blue;
    for (int i = from; i < to; i++) {
      out[i] = (short) (((reds[i] << 3) & 0xF800) | ((greens[i] >> 3) & middle) | (blues[i] >> 8));
    }
  }
}
