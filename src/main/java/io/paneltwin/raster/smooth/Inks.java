package io.paneltwin.raster.smooth;

/** Translucent pixels, each with the part of its blend that does not depend on the canvas. */
final class Inks {
  /** How much of the canvas each lets through, out of 256. */
  final short[] rests;

  // Each channel times its weight, plus the half that rounds the result.
  final short[] reds;
  final short[] greens;
  final short[] blues;

  Inks(int count) {
    rests = new short[count];
    reds = new short[count];
    greens = new short[count];
    blues = new short[count];
  }

  int count() {
    return rests.length;
  }

  int bytes() {
    return 4 * Short.BYTES * count();
  }

  void set(int index, short color, int weight) {
    rests[index] = (short) (Blends.FULL - weight);
    reds[index] = (short) (((color >> 11) & 0x1F) * weight + Blends.FULL / 2);
    greens[index] = (short) (((color >> 5) & 0x3F) * weight + Blends.FULL / 2);
    blues[index] = (short) ((color & 0x1F) * weight + Blends.FULL / 2);
  }
}
