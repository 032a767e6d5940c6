package io.paneltwin.protocol.dwin.relatives.t5uic1;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;

/** Draws EAN-13 bar codes, black on white, with their digits beneath. */
final class Barcode {
  /** The digits that a host gives; the thirteenth is their check. */
  static final int DIGITS = 12;

  private static final int WIDTH = 222;
  private static final int HEIGHT = 94;

  /** The narrowest bar, in pixels. All that follows is counted in these. */
  private static final int UNIT = 2;

  private static final int QUIET_ZONE = 9;
  private static final int DIGIT_UNITS = 7;

  // In pixels.
  private static final int BAR_HEIGHT = 70;
  private static final int GUARD_HEIGHT = 82;
  private static final int DIGIT_WIDTH = 12;

  /** The bars of each digit in set A. Set C is their inverse, and set B is C backwards. */
  private static final int[] SET_A = {0x0D, 0x19, 0x13, 0x3D, 0x23, 0x31, 0x2F, 0x3B, 0x37, 0x0B};

  /** By the first digit, which of the next six are in set B. */
  private static final int[] PARITIES = {
    0x00, 0x0B, 0x0D, 0x0E, 0x13, 0x19, 0x1C, 0x15, 0x16, 0x1A
  };

  private final byte[] text = new byte[DIGITS + 1];

  void draw(Canvas canvas, Lettering lettering, int x, int y, Args in) {
    int sum = 0;
    for (int i = 0; i < DIGITS; i++) {
      int digit = in.u8();
      text[i] = (byte) ('0' + digit);
      sum += i % 2 == 0 ? digit : 3 * digit;
    }
    text[DIGITS] = (byte) ('0' + Math.floorMod(-sum, 10));
    lettering
        .style(lettering.builtIn(), Encoding.EIGHT_BIT, DIGIT_WIDTH, HEIGHT - BAR_HEIGHT)
        .colors(0, TextStyle.NONE);
    Rectangles.fill(canvas, x, y, WIDTH, HEIGHT, (short) 0xFFFF);
    lettering.drawLine(canvas, x + UNIT, y + BAR_HEIGHT, text, 0, 1);
    int at = bars(canvas, x + QUIET_ZONE * UNIT, y, 0b101, 3, GUARD_HEIGHT);
    for (int i = 1; i <= DIGITS; i++) {
      lettering.drawLine(canvas, at + 1, y + BAR_HEIGHT, text, i, i + 1);
      at = bars(canvas, at, y, pattern(i), DIGIT_UNITS, BAR_HEIGHT);
      at = i == DIGITS / 2 ? bars(canvas, at, y, 0b01010, 5, GUARD_HEIGHT) : at;
    }
    bars(canvas, at, y, 0b101, 3, GUARD_HEIGHT);
  }

  private int pattern(int place) {
    int setA = SET_A[text[place] - '0'];
    if (place > DIGITS / 2) {
      return ~setA;
    }
    boolean setB = (PARITIES[text[0] - '0'] & (1 << (DIGITS / 2 - place))) != 0;
    return setB ? Integer.reverse(~setA) >>> (Integer.SIZE - DIGIT_UNITS) : setA;
  }

  /** Draws a pattern's low bits, the highest first, and returns where they end. */
  private static int bars(Canvas canvas, int x, int y, int pattern, int units, int height) {
    for (int i = 0; i < units; i++) {
      if ((pattern & (1 << (units - 1 - i))) != 0) {
        Rectangles.fill(canvas, x + i * UNIT, y, UNIT, height, (short) 0);
      }
    }
    return x + units * UNIT;
  }
}
