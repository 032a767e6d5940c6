package io.paneltwin.device;

/** A beeper with one tone. */
public interface Buzzer {
  void setSounding(boolean on);
}
