package io.paneltwin.remote;

import io.paneltwin.device.Touch;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;

/** Hears what a module does, mostly on the module's thread. It must never block. */
public interface Watcher extends Diagnostics.Listener {
  /** The bytes may be reused once this returns. */
  default void received(Caller caller, byte[] bytes, int offset, int length) {}

  default void touched(int finger, Touch touch, int x, int y) {}

  default void pressed(int key, boolean down) {}
}
