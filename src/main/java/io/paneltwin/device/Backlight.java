package io.paneltwin.device;

/** The panel's light. */
public interface Backlight {
  /** Sets the brightness, from 0 (off) to 1. */
  void setBrightness(double level);
}
