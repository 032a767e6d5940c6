package io.paneltwin.protocol.dwin.relatives.t5uic1;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.relatives.NumberCommand;
import io.paneltwin.text.QrSymbol;
import io.paneltwin.text.TextStyle;

/** Text, numbers, QR codes and bar codes. */
final class CaptionCommands {
  // The bits of the text's mode.
  private static final int PROPORTIONAL = 0x80;
  private static final int BACKGROUND = 0x40;
  private static final int SIZE = 0x0F;

  private CaptionCommands() {}

  static void declare(CommandTable<Host> table) {
    table
        .command(
            0x11,
            "text",
            "Draws ASCII and GB2312 [text](#text-and-numbers). Mode bit 7 makes it proportional, bit 6 paints the background, and bits 3-0 are the size.")
        .takes(code("mode", 1), color("foreground"), color("background"), X, Y)
        .thenText("text")
        .unconfirmed("it is cut off at the screen's edge.")
        .runs(CaptionCommands::text);
    NumberCommand.command(
            table,
            0x14,
            "number",
            "Draws a [number](#text-and-numbers), given as an integer of 1 to 8 bytes.")
        .runs((host, in) -> T5uic1Module.of(host).digits.draw(host, in, false));
    table
        .command(
            0x21,
            "qr-code",
            "Draws a QR code of up to 154 bytes, in a square of 46 times `scale` pixels.")
        .takes(X, Y, u8("scale").range(1, 15))
        .thenText("data")
        .unconfirmed("it is of version 7 and level L, black on white.")
        .runs(
            (host, in) ->
                T5uic1Module.of(host)
                    .qrCodes
                    .draw(host.canvas(), in.u16(), in.u16(), in.u8(), 1, in, QrSymbol.SMALL_BYTES));
    table
        .command(0x2A, "bar-code", "Draws the EAN-13 code of twelve digits, in 222x94 pixels.")
        .takes(X, Y)
        .thenEach(u8("digit").upTo(9))
        .unconfirmed("it is black on white, with the digits beneath.")
        .runs(CaptionCommands::barcode);
  }

  private static void text(Host host, Args in) {
    int mode = in.u8();
    short foreground = in.color();
    short background = in.color();
    T5uic1Module.of(host)
        .font
        .style(mode & SIZE)
        .flow(false, (mode & PROPORTIONAL) != 0)
        .colors(foreground, (mode & BACKGROUND) != 0 ? background : TextStyle.NONE);
    host.module.lettering.drawLine(
        host.canvas(), in.u16(), in.u16(), in.bytes(), in.position(), in.end());
  }

  private static void barcode(Host host, Args in) {
    int x = in.u16();
    int y = in.u16();
    if (in.remaining() != Barcode.DIGITS) {
      throw new Refusal("it has " + in.remaining() + " digits, but must have " + Barcode.DIGITS);
    }
    T5uic1Module.of(host).barcode.draw(host.canvas(), host.module.lettering, x, y, in);
  }
}
