package io.paneltwin.raster;

/** Sines and cosines in fixed point, for angles in half degrees. Equal on every machine. */
public final class Angles {
  /** Half degrees in a full turn. */
  public static final int TURN = 720;

  static final int FRACTION_BITS = 30;

  private static final int QUARTER = TURN / 4;
  private static final int[] SINES = new int[QUARTER + 1];

  static {
    for (int i = 0; i <= QUARTER; i++) {
      SINES[i] = (int) Math.round(StrictMath.sin(i * 2 * Math.PI / TURN) * (1 << FRACTION_BITS));
    }
  }

  private Angles() {}

  static long sin(int angle) {
    int inTurn = Math.floorMod(angle, TURN);
    int inHalf = inTurn % (2 * QUARTER);
    int sine = SINES[Math.min(inHalf, 2 * QUARTER - inHalf)];
    return inTurn == inHalf ? sine : -sine;
  }

  static long cos(int angle) {
    return sin(angle + QUARTER);
  }
}
