package io.paneltwin.protocol;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.BufferMark;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;

/** A vendor's command set: a framer and a command table. */
public interface Dialect {
  /** Returns the name that {@code --dialect} takes. */
  String name();

  CommandTable<?> commands();

  /** Declares anew what it sends. Only the console asks. */
  Messages messages();

  /** Returns the settings that it reads. */
  List<Setting<?>> settings();

  /** Returns how much waiting input lowers /BUSY. */
  default BufferMark bufferMark() {
    return BufferMark.BYTES;
  }

  default boolean endsFramesOnSilence() {
    return false;
  }

  /** Returns the baud rate that a module with this flash settles on. */
  int startBaud(FlashStore flash, Settings settings) throws IOException;

  Firmware powerOn(Board board, Settings settings) throws IOException;
}
