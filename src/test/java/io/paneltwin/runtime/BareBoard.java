package io.paneltwin.runtime;

import io.paneltwin.device.Absent;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.raster.Size;
import java.util.function.Consumer;

/** A board that has only clocks, flash and a log. */
final class BareBoard {
  private BareBoard() {}

  static Board of(Loop loop, WallClock wallClock, FlashStore flash, Consumer<String> log) {
    return new Board(
        new Size(64, 48),
        loop.timers(),
        wallClock,
        new Diagnostics(loop.timers().clock(), log, false),
        flash,
        (canvas, quarters) -> {},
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
