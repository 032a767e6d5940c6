package io.paneltwin.device;

import java.io.IOException;
import java.util.function.BooleanSupplier;

/**
 * The board's header, by GPIO number. A pin that is handed out stays claimed until it is released.
 */
public interface Pins {
  /** A pin that drives. */
  interface Output {
    void set(boolean high);
  }

  /** A hardware PWM channel. */
  interface Pwm {
    /** Sets the share of each period for which the pin is high, from 0 to 1. */
    void setDuty(double duty);

    /** Sets the frequency, from the next duty on. */
    void setHertz(int hertz);
  }

  Output output(int pin, boolean high) throws IOException;

  /** Claims an input with its pull-up on; the result says whether it is high. */
  BooleanSupplier input(int pin) throws IOException;

  /** Reads such an input once, and lets it go. */
  default boolean isHigh(int pin) throws IOException {
    boolean high = input(pin).getAsBoolean();
    release(pin);
    return high;
  }

  void release(int pin) throws IOException;

  Pwm pwm(int channel, int hertz) throws IOException;
}
