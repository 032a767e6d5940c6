package io.paneltwin.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The serial line's settings. */
public interface Uart {
  /** The rate of a line that nothing has set. */
  @API(status = INTERNAL)
  int USUAL_BAUD = 115_200;

  /** Changes the rate once everything sent so far has left. */
  void setBaud(int baud);
}
