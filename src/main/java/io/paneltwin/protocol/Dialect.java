package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.BufferMark;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;

/** A vendor's command set: a framer and a command table. */
public interface Dialect {
  /** Returns the name that {@code --dialect} takes. */
  String name();

  /** Declares them at the first call, which any thread may make. */
  CommandTable<?> commands();

  /** Declares anew what it sends. Only the console asks. */
  Messages messages();

  /** Returns the settings that it reads. */
  List<Setting<?>> settings();

  /** Returns how much waiting input lowers /BUSY. */
  default BufferMark bufferMark() {
    return BufferMark.BYTES;
  }

  /** Returns the screen's size where no setting, project or panel gives one. */
  @API(status = INTERNAL)
  default Size usualSize() {
    return new Size(800, 480);
  }

  default boolean endsFramesOnSilence() {
    return false;
  }

  /** Returns the baud rate that a module with this flash settles on. */
  int startBaud(FlashStore flash, Settings settings) throws IOException;

  Firmware powerOn(Board board, Settings settings) throws IOException;
}
