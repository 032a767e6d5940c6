package io.paneltwin.app.sim;

import io.paneltwin.device.Absent;
import io.paneltwin.device.Screen;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import java.util.function.Consumer;

/** The board of a second module, which has a screen and flash but no host and no other device. */
final class SideBoard {
  private SideBoard() {}

  static Board of(
      Size size, Timers timers, FlashStore flash, Screen screen, Consumer<String> warnings) {
    return new Board(
        size,
        timers,
        () -> 0,
        new Diagnostics(timers::now, warnings, false),
        flash,
        screen,
        Absent.UART,
        Absent.BACKLIGHT,
        Absent.BUZZER,
        Absent.SPEAKER,
        Absent.VIDEO,
        Absent.DRIVE,
        Absent.GPIO,
        Absent.UPDATER);
  }
}
