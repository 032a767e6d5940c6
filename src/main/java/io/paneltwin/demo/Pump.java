package io.paneltwin.demo;

/** The readings of the demos' imaginary pump, at a time in seconds. */
final class Pump {
  static final double SECONDS_A_STEP = 0.05;
  static final int BANDS = 48;

  private Pump() {}

  /** From 0 to 1. */
  static double pressure(double time) {
    return 0.62
        + 0.17 * Math.sin(time * 0.9)
        + 0.07 * Math.sin(time * 2.3)
        + 0.015 * Math.sin(time * 9);
  }

  /** From 0 to 1. */
  static double flow(double time) {
    return 0.3 + 0.13 * Math.sin(time * 0.9 - 1.2) + 0.05 * Math.sin(time * 3.1);
  }

  /** The flow in litres a minute. */
  static double litres(double time) {
    return 120 * flow(time);
  }

  static boolean isValveOpen(double time) {
    return flow(time) > 0.3;
  }

  /** The bearing's temperature in °C. */
  static double heat(double time) {
    return 58 + 9 * Math.sin(time / 5);
  }

  /** The level in one of the {@link #BANDS}, from 0 to 1. */
  static double vibration(int band, double time) {
    double peaks =
        Math.exp(-Math.pow((band - 12 - 3 * Math.sin(time)) / 3.5, 2))
            + 0.5 * Math.exp(-Math.pow((band - 31) / 3.0, 2));
    return 0.14 + 0.72 * peaks + 0.09 * Math.sin(band * 2.4 + time * (5 + band % 5));
  }
}
