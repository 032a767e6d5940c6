package io.paneltwin.protocol.dwin.relatives.t5uic1;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.XE;
import static io.paneltwin.protocol.dwin.CommonFields.XS;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static io.paneltwin.protocol.dwin.CommonFields.YE;
import static io.paneltwin.protocol.dwin.CommonFields.YS;

import io.paneltwin.project.dwin.t5.T5uic1Config;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.relatives.Ram;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.FilteredBlits;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Rgb565;
import java.io.IOException;

/** Pictures, the two buffers, icons and animations. */
final class JpegCommands {
  static final Field SLOT = u8("slot").upTo(T5uic1Config.SLOTS - 1);

  // The mode's bits.
  private static final int OPAQUE = 0x80;
  private static final int RESTORES = 0x40;
  private static final int STRONG_FILTER = 0x20;
  private static final int LIBRARY = 0x0F;

  /** The brightest colours that count as black: all 8-bit channels below 8, and below 32. */
  private static final short NEARLY_BLACK = Rgb565.fromRgb(0x070707);

  private static final short DARK = Rgb565.fromRgb(0x1F1F1F);

  private static final Field MODE = code("mode", 1);

  private JpegCommands() {}

  static void declare(CommandTable<Host> table) {
    table
        .command(0x22, "picture", "Shows a picture, and leaves it in buffer 0.")
        .takes(selector(0x00), SLOT)
        .runs((host, in) -> T5uic1Module.of(host).show(in.u8()));
    table
        .command(
            0x23, "icons", "Draws icons of the library in [mode](#pictures-and-icons) bits 3-0.")
        .takes(X, Y, MODE)
        .thenEach(u8("icon"))
        .unconfirmed("several stand side by side.")
        .runs(JpegCommands::icons);
    table
        .command(
            0x24,
            "sram-icon",
            "Draws the JPEG at an address of the SRAM. Only [mode](#pictures-and-icons) bits 7 and 5 count.")
        .takes(X, Y, MODE, code("address", 2).upTo(DeviceCommands.SRAM - 1))
        .runs(JpegCommands::sramIcon);
    table
        .command(0x25, "load-buffer", "Loads a picture into buffer 1. The screen stays as it is.")
        .takes(selector(0x01), SLOT)
        .runs((host, in) -> T5uic1Module.of(host).buffers.load(1, in.u8()));
    table
        .command(0x26, "paste", "Copies an area of buffer 1 to (x, y).")
        .takes(XS, YS, XE, YE, X, Y)
        .runs((host, in) -> paste(host, in, OPAQUE | 1));
    table
        .command(
            0x27,
            "paste-from",
            "Copies an area of the buffer in [mode](#pictures-and-icons) bit 0 to (x, y).")
        .takes(MODE, XS, YS, XE, YE, X, Y)
        .runs((host, in) -> paste(host, in, in.u8()));
    table
        .command(
            0x28,
            "animation",
            "Defines the animation in mode bits 3-0: icons `first` to `last` of a library, each for `time` times 10 ms. Bit 7 runs it. Bit 6 starts it at `first`; otherwise it resumes.")
        .takes(X, Y, MODE, SLOT, u8("first"), u8("last"), u8("time"))
        .unconfirmed("it loops, its icons are opaque, and the last one shown stays when it stops.")
        .runs((host, in) -> T5uic1Module.of(host).animations.define(in));
    table
        .command(
            0x29, "run-animations", "Runs each animation whose bit is set, and stops the others.")
        .takes(code("mask", 2))
        .runs((host, in) -> T5uic1Module.of(host).animations.run(in.u16()));
    table
        .command(
            0x70,
            "clone-preview",
            "Does nothing. Some builds of Marlin send it after 24, for another maker's panel.")
        .takes(X, Y, code("address", 2))
        .runs((host, in) -> {});
  }

  private static void icons(Host host, Args in) {
    int x = in.u16();
    int y = in.u16();
    int mode = in.u8();
    while (in.more() && x < host.canvas().width()) {
      Bitmap icon = T5uic1Module.of(host).icon(mode & LIBRARY, in.u8());
      if (icon != null) {
        drawWhole(host, icon, x, y, mode);
        x += icon.width();
      }
    }
  }

  private static void sramIcon(Host host, Args in) throws IOException {
    int x = in.u16();
    int y = in.u16();
    int mode = in.u8() & ~RESTORES;
    drawWhole(
        host,
        T5uic1Module.of(host).ramJpeg.at(Ram.of(host), in.u16(), DeviceCommands.SRAM),
        x,
        y,
        mode);
  }

  private static void paste(Host host, Args in, int mode) {
    draw(host, T5uic1Module.of(host).buffers.get(mode & 1), in.corners(), in.u16(), in.u16(), mode);
  }

  private static void drawWhole(Host host, Bitmap icon, int x, int y, int mode) {
    draw(host, icon, host.display.area.set(0, 0, icon.width(), icon.height()), x, y, mode);
  }

  private static void draw(Host host, Pixels source, Area cut, int x, int y, int mode) {
    Canvas canvas = host.canvas();
    if ((mode & OPAQUE) != 0) {
      Blits.copy(canvas, source, cut.x(), cut.y(), cut.width(), cut.height(), x, y);
      return;
    }
    if ((mode & RESTORES) != 0) {
      Blits.copy(
          canvas, T5uic1Module.of(host).buffers.get(0), x, y, cut.width(), cut.height(), x, y);
    }
    FilteredBlits.copy(
        canvas, source, cut, x, y, (short) 0, (mode & STRONG_FILTER) != 0 ? DARK : NEARLY_BLACK);
  }
}
