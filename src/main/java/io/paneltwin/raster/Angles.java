package io.paneltwin.raster;

/** Sines and cosines that are equal on every machine. Those in fixed point take half degrees. */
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

  /**
   * Returns the sine of so many turns. Math's may differ by machine, and from Java 21 on
   * StrictMath's allocates.
   */
  public static double sine(double turns) {
    double near = turns - Math.rint(turns);
    double x = 2 * Math.PI * (Math.abs(near) > 0.25 ? Math.copySign(0.5, near) - near : near);
    double series = 1;
    for (int term = 22; term > 0; term -= 2) {
      series = 1 - series * x * x / (term * (term + 1));
    }
    return x * series;
  }

  public static double cosine(double turns) {
    return sine(turns + 0.25);
  }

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
