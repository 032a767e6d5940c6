package io.paneltwin.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** An open serial port, on any system. */
@API(status = INTERNAL)
public interface SerialLine extends Uart {
  String path();

  Link link();

  /** Starts the thread that reads it. */
  void readInto(Receiver receiver);
}
