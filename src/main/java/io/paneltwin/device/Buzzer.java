package io.paneltwin.device;

/** A beeper. */
public interface Buzzer {
  void setSounding(boolean on);

  /** Chooses the tone of the next sound, if the buzzer can; 0 is its usual one. */
  default void setTone(int hertz) {}
}
