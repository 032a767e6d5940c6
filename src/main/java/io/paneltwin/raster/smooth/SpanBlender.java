package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Blends many pixels at once, with the same result as {@link Blends}. They are gathered into {@link
 * #under}, because the JVM turns a loop into vector instructions only if it is short, uses one
 * index for all arrays, and shifts nothing right that it has not just loaded.
 */
@API(status = INTERNAL)
public final class SpanBlender {
  static final int CAPACITY = 4096;

  final short[] under = new short[CAPACITY];

  // Two channels of the result, times 256.
  private final short[] green = new short[CAPACITY];
  private final short[] blue = new short[CAPACITY];

  /** Not a constant: with that, Java 17 makes the shifts unsigned, and then cannot use vectors. */
  @SuppressWarnings("FieldCanBeFinal")
  private int sixBits = 0x3F;

  /** Blends a range of {@link #under} with the inks at the same indexes. */
  void blend(Inks inks, int from, int to) {
    blendGreenAndBlue(inks.rests, inks.greens, inks.blues, from, to);
    blendRedAndJoin(inks.rests, inks.reds, from, to);
  }

  private void blendGreenAndBlue(
      short[] rests, short[] addGreen, short[] addBlue, int from, int to) {
    int six = sixBits;
    short[] old = under;
    short[] greens = green;
    short[] blues = blue;
    for (int i = from; i < to; i++) {
      greens[i] = (short) (((old[i] >> 5) & six) * rests[i] + addGreen[i]);
      blues[i] = (short) ((old[i] & 0x1F) * rests[i] + addBlue[i]);
    }
  }

  private void blendRedAndJoin(short[] rests, short[] addRed, int from, int to) {
    int five = sixBits >> 1;
    int middle = sixBits << 5;
    short[] old = under;
    short[] greens = green;
    short[] blues = blue;
    for (int i = from; i < to; i++) {
      old[i] =
          (short)
              ((((((old[i] >> 11) & five) * rests[i] + addRed[i]) << 3) & 0xF800)
                  | ((greens[i] >> 3) & middle)
                  | (blues[i] >> 8));
    }
  }
}
