package io.paneltwin.device;

import java.io.IOException;

/** The project as a PC sees it over USB. */
public interface UsbDrive {
  /** What a module can ask of it. */
  enum Request {
    LOCK,
    UNLOCK,
    /** Like UNLOCK, but fails if no PC could see the drive. */
    OPEN,
    ERASE
  }

  void request(Request request) throws IOException;
}
