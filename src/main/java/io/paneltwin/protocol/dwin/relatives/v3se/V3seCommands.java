package io.paneltwin.protocol.dwin.relatives.v3se;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.key;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.XE;
import static io.paneltwin.protocol.dwin.CommonFields.XS;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static io.paneltwin.protocol.dwin.CommonFields.YE;
import static io.paneltwin.protocol.dwin.CommonFields.YS;

import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.drawing.LineCommands;
import io.paneltwin.protocol.dwin.relatives.MoveCommand;
import io.paneltwin.protocol.dwin.relatives.NumberCommand;
import io.paneltwin.protocol.dwin.relatives.Ram;
import io.paneltwin.protocol.dwin.relatives.ta.TaCommands;
import io.paneltwin.protocol.dwin.relatives.ta.TaMemoryCommands;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.protocol.dwin.text.TextCommands;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import java.io.IOException;

/** The commands that the V3 SE's panel adds to TA's, or has in another form. */
final class V3seCommands {
  private static final Field CHANNEL = u8("channel").upTo(Charts.CHANNELS - 1);

  private V3seCommands() {}

  static void declare(CommandTable<Host> table) {
    table
        .command(0x00, "handshake", "Replies `4F 4B`.")
        .unconfirmed("the original's reply may go on; hosts check no more of it.")
        .runs((host, in) -> host.reply(0x00).ok().send());
    table
        .command(
            0x3D, "refresh", "Shows what has been drawn, without waiting for a pause on the line.")
        .runs((host, in) -> host.display.refreshAfterBurst());
    table
        .command(
            0x51, "points", "Joins points as 56 does, so two give a line and one gives a pixel.")
        .thenEach(X, Y)
        .runs((host, in) -> LineCommands.polyline(host, in, host.pen.foreground));
    table
        .command(0x5F, "backlight", "Sets the brightness; 00 is off.")
        .takes(code("level", 1))
        .unconfirmed("every level from 40 up is full.")
        .runs((host, in) -> host.module.lighting.set(Math.min(in.u8(), TaConfig.FULL_BRIGHTNESS)));
    TextCommands.text(
            table,
            " Characters are always drawn, in the built-in font, and are cut off at the screen's edge. Sizes 00 and 01 are both 8x16.",
            TaCommands.LIBRARY,
            Lettering.MAX_SIZE)
        .runs(new V3seText()::run);
    TaCommands.icons(table, "an .ICL or a classic .ICO")
        .runs((host, in) -> V3seModule.of(host).drawIcons(host, in));
    MoveCommand.command(table, "2 up and 3 down; 0 and 1 do nothing")
        .runs((host, in) -> MoveCommand.run(host, in, false));
    NumberCommand.command(
            table, 0x14, "number", "Draws a number [as T5UIC1 does](t5uic1.md#text-and-numbers).")
        .unconfirmed("size 0 is 8x12.")
        .runs((host, in) -> V3seModule.of(host).digits.draw(host, in, false));
    NumberCommand.command(table, 0x15, "number-left", "Draws a number like 14, but it starts at x.")
        .unconfirmed("spaces on its right fill it up to its full width.")
        .runs((host, in) -> V3seModule.of(host).digits.draw(host, in, true));
    table
        .command(0x84, "chart", "Sets up a [chart](#charts).")
        .takes(
            CHANNEL,
            selector(0xFF),
            XS,
            YS,
            XE,
            YE,
            code("color", 3),
            u8("width"),
            u8("step"),
            u16("zero"),
            u16("scale"))
        .runs((host, in) -> V3seModule.of(host).charts.setUp(host.canvas(), in));
    table
        .command(0x84, "curve", "Draws a chart's whole series.")
        .takes(CHANNEL, selector(0x00))
        .thenAny(u16("value"))
        .unconfirmed("it takes the place of the channel's last curve.")
        .runs((host, in) -> V3seModule.of(host).charts.draw(host.canvas(), in));
    table
        .command(
            0xC0, "write-buffer", "Writes bytes to the 64 KB of RAM, whose addresses count words.")
        .takes(TaMemoryCommands.ADDRESS)
        .thenBytes("bytes")
        .runs(TaMemoryCommands::write);
    table
        .command(0xC1, "ram-picture", "Draws the JPEG at an address of the RAM.")
        .takes(selector(0x12), X, Y, key(0x00, 1), TaMemoryCommands.ADDRESS)
        .runs(V3seCommands::ramPicture);
  }

  private static void ramPicture(Host host, Args in) throws IOException {
    int x = in.u16();
    int y = in.u16();
    Bitmap picture =
        V3seModule.of(host).ramJpeg.at(Ram.of(host), 2 * in.u24(), TaMemoryCommands.RAM);
    Blits.copy(host.canvas(), picture, 0, 0, picture.width(), picture.height(), x, y);
  }
}
