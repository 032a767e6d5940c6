package io.paneltwin.protocol.dwin.relatives.ta;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.KEY;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.dwin.DwinMessages;
import io.paneltwin.protocol.dwin.FrameCrc;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.system.SystemCommands;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.protocol.dwin.text.TextCommands;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.FilteredBlits;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.runtime.Timers;
import io.paneltwin.text.QrSymbol;
import java.util.List;
import org.apiguardian.api.API;

/** The commands for the screen that TA adds to the classic ones, or has in another form. */
@API(status = INTERNAL)
public final class TaCommands {
  public static final Field LIBRARY = code("library", 1).upTo(TaConfig.SLOTS - 1);

  /** How far a JPEG's background may stray from its top left pixel: 24 in each 8-bit channel. */
  private static final short JPEG_NOISE = Rgb565.fromRgb(0x181818);

  private static final Field[] STRAY = {selector(0x00), selector(0x02)};
  private static final String AS_PRINTED =
      "The same, with two stray bytes that the guide's example has.";

  private TaCommands() {}

  static void declare(CommandTable<Host> table) {
    table
        .command(
            0x00,
            "handshake",
            "Replies with `OK_V1.0`, `00 00`, byte 5 of the [settings](#settings) and the current picture.")
        .unconfirmed("the picture's number has one byte below 256, and two from there on.")
        .runs(
            (host, in) ->
                SystemCommands.endHandshake(
                    host,
                    host.reply(0x00)
                        .ascii(host.module.version)
                        .u16(0)
                        .u8(TaModule.of(host).config.flags())));
    TextCommands.declareStandards(
        table, TaModule.FONT_12, TaModule.FONT_16, TaModule.FONT_24, TaModule.FONT_32);
    TextCommands.text(
            table,
            " Mode bits 7, 5 and 4 are ignored, so characters are always drawn.",
            LIBRARY,
            Lettering.MAX_SIZE)
        .runs(new TaText()::run);
    icons(table, "an .ICL").runs(TaCommands::icons);
    table
        .command(0x7D, "wipe", "Changes to a picture with one of nine effects.")
        .takes(u8("effect").upTo(8), u16("picture"))
        .unconfirmed("the guide does not describe them, so the picture shows at once.")
        .runs(
            (host, in) -> {
              in.u8();
              host.display.showPicture(in.u16());
            });
    table
        .command(
            0x96,
            "qr-code",
            "Draws a QR code whose side has 45 modules for up to 154 bytes, and 73 for up to 458. Each is `scale` pixels wide.")
        .takes(X, Y, u8("scale").range(1, 15))
        .thenText("data")
        .unconfirmed("it is of level L, black on white, with no margin.")
        .runs(
            (host, in) ->
                TaModule.of(host)
                    .qrCodes
                    .draw(host.canvas(), in.u16(), in.u16(), in.u8(), 0, in, QrSymbol.LARGE_BYTES));
    table
        .command(
            0x5E,
            "backlight-idle",
            "Has the backlight dim from level `awake` to level `idle`, after `half-seconds` without a touch.")
        .takes(KEY, code("awake", 1), code("idle", 1), u8("half-seconds"))
        .unconfirmed("this holds until power-off, and a time of 0 never dims.")
        .runs(
            (host, in) -> {
              host.module.registers.startIdleMode(in.u8(), in.u8(), in.u8());
              host.module.lighting.applyMode();
              host.module.lighting.restartMode();
            });
    table
        .command(
            0x5E,
            "backlight-off-long",
            "Turns the backlight off. The guide's example has these two stray bytes.")
        .takes(STRAY)
        .runs((host, in) -> host.module.lighting.set(0));
    table
        .command(0x5F, "backlight-long", AS_PRINTED)
        .takes(STRAY)
        .takes(code("level", 1))
        .runs((host, in) -> host.module.lighting.set(in.u8()));
    table
        .command(0x79, "beep-long", AS_PRINTED)
        .takes(STRAY)
        .takes(u8("time"))
        .runs((host, in) -> host.module.beeper.beep(in.u8() * 10L * Timers.MILLISECOND));
  }

  static Messages messages() {
    Field reserved = code("reserved", 2);
    Field flags = code("flags", 1);
    return DwinMessages.ofTouches()
        .alsoFramed(FrameCrc.TA::strip)
        .frameAfterText(0x00, "handshake", "version", reserved, flags, u8("picture"))
        .frameAfterText(0x00, "handshake", "version", reserved, flags, u16("picture"))
        .frame(0xC1, "library-stored", selector(0x0F), selector(0x4B), LIBRARY, u8("part"))
        .frame(0xC2, "buffer", List.of(), "words");
  }

  /** Starts the declaration of command 97. */
  public static Command.Builder<Host> icons(CommandTable<Host> table, String kinds) {
    return table
        .command(
            0x97,
            "icons",
            "Draws icons of "
                + kinds
                + " library side by side. Mode 0 leaves out the colour of each icon's top left pixel.")
        .takes(X, Y, LIBRARY, u8("mode"))
        .thenEach(u16("icon"))
        .unconfirmed(
            "it also leaves out colours within about 24 of that one in each 8-bit channel.");
  }

  /** Runs command 97 on an .ICL library. */
  public static void icons(Host host, Args in) {
    int x = in.u16();
    int y = in.u16();
    int library = in.u8();
    boolean keyed = in.u8() == 0;
    while (in.more() && x < host.canvas().width()) {
      Bitmap icon = TaModule.of(host).icon(library, in.u16());
      if (icon == null) {
        continue;
      }
      if (keyed) {
        Area whole = host.display.area.set(0, 0, icon.width(), icon.height());
        FilteredBlits.copy(host.canvas(), icon, whole, x, y, icon.pixels()[0], JPEG_NOISE);
      } else {
        Blits.copy(host.canvas(), icon, 0, 0, icon.width(), icon.height(), x, y);
      }
      x += icon.width() + host.pen.gapX;
    }
  }
}
