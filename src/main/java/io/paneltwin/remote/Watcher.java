package io.paneltwin.remote;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Touch;
import io.paneltwin.runtime.Caller;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Firmware;
import org.apiguardian.api.API;

/** Hears what a module does, mostly on the module's thread. It must never block. */
public interface Watcher extends Diagnostics.Listener {
  /** The bytes may be reused once this returns. */
  default void received(Caller caller, byte[] bytes, int offset, int length) {}

  default void touched(int finger, Touch touch, int x, int y) {}

  default void pressed(int key, boolean down) {}

  /**
   * Says whether it takes a press for itself. Neither the module nor any watcher then hears of that
   * press, its moves or its release. A key of the matrix counts as a press too.
   */
  @API(status = INTERNAL)
  default boolean intercepts(Firmware firmware) {
    return false;
  }

  /** The module is about to handle a burst of a caller's bytes. */
  @API(status = INTERNAL)
  default void handling(Firmware module, Caller caller) {}

  /** A caller's burst goes on after a wait for flash, in which others' may have been handled. */
  @API(status = INTERNAL)
  default void resumed(Caller caller) {}

  /** Follows each {@link #handling}. */
  @API(status = INTERNAL)
  default void handled(Firmware module) {}

  /** Another module has taken the place of the one before. */
  @API(status = INTERNAL)
  default void restarted() {}
}
