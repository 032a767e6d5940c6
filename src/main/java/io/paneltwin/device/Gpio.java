package io.paneltwin.device;

import java.io.IOException;

/** The spare pins that a host may use, numbered by their place in a configured list. */
public interface Gpio {
  /** Makes a pin an output, and drives it. */
  void set(int index, boolean high) throws IOException;

  /** Reads a pin: what it drives, or else its level with a pull-up. */
  boolean isHigh(int index) throws IOException;
}
