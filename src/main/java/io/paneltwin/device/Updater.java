package io.paneltwin.device;

import java.io.IOException;

/** Replaces the firmware. */
public interface Updater {
  /** Starts an update a moment from now, or throws with why there can be none. */
  void start() throws IOException;
}
