package io.paneltwin.device;

/** The serial line's settings. */
public interface Uart {
  /** Changes the rate once everything sent so far has left. */
  void setBaud(int baud);
}
