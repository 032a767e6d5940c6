package io.paneltwin.app.listen;

import java.util.function.IntConsumer;

/** A wire that carries a burst of 8N1 at one rate, and a UART that samples it at another. */
final class SimulatedLine {
  /** A UART looks for a start bit so many times in a bit's time. */
  private static final int OVERSAMPLING = 16;

  private final byte[] burst;
  private final int baud;

  SimulatedLine(byte[] burst, int baud) {
    this.burst = burst;
    this.baud = baud;
  }

  /** Gives what is received. Some drivers drop a byte that has no stop bit, and others keep it. */
  void receive(int rate, boolean dropErrors, IntConsumer out) {
    double bit = 1.0 / rate;
    double end = 10.0 * burst.length / baud;
    boolean wasHigh = true;
    for (double time = 0; time < end; time += bit / OVERSAMPLING) {
      boolean falls = wasHigh && !isHigh(time);
      wasHigh = isHigh(time);
      if (falls && !isHigh(time + bit / 2)) {
        int value = 0;
        for (int i = 0; i < 8; i++) {
          value |= isHigh(time + (i + 1.5) * bit) ? 1 << i : 0;
        }
        time += 9.5 * bit;
        wasHigh = isHigh(time);
        if (wasHigh || !dropErrors) {
          out.accept(value);
        }
      }
    }
  }

  private boolean isHigh(double seconds) {
    long bits = (long) (seconds * baud);
    int place = (int) (bits % 10);
    return bits / 10 >= burst.length
        || place == 9
        || (place > 0 && (burst[(int) (bits / 10)] >> (place - 1) & 1) == 1);
  }
}
