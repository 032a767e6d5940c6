package io.paneltwin.protocol.dwin.drawing;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.XE;
import static io.paneltwin.protocol.dwin.CommonFields.XS;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static io.paneltwin.protocol.dwin.CommonFields.YE;
import static io.paneltwin.protocol.dwin.CommonFields.YS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.raster.Rgb565;
import org.apiguardian.api.API;

/** Colours, spacing, the text box and the cursor. */
@API(status = INTERNAL)
public final class PenCommands {
  private PenCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(0x40, "palette", "Sets the colours; white on blue at power-on.")
        .takes(color("foreground"), color("background"))
        .runs(
            (host, in) -> {
              host.pen.foreground = in.color();
              host.pen.background = in.color();
            });
    table
        .command(0x40, "palette-24", "Sets the colours from RGB888, whose low bits are dropped.")
        .takes(code("foreground", 3), code("background", 3))
        .unconfirmed("that modules other than the TA and the V3 SE take this form.")
        .runs(
            (host, in) -> {
              host.pen.foreground = Rgb565.fromRgb(in.u24());
              host.pen.background = Rgb565.fromRgb(in.u24());
            });
    table
        .command(0x41, "spacing", "Sets the pixels between characters and between lines.")
        .takes(u8("columns"), u8("rows"))
        .runs(
            (host, in) -> {
              host.pen.gapX = in.u8();
              host.pen.gapY = in.u8();
            });
    table
        .command(0x42, "pick-background", "Takes a pixel's colour as the background.")
        .takes(X, Y)
        .runs((host, in) -> host.pen.background = pick(host, in, host.pen.background));
    table
        .command(0x43, "pick-foreground", "Takes a pixel's colour as the foreground.")
        .takes(X, Y)
        .runs((host, in) -> host.pen.foreground = pick(host, in, host.pen.foreground));
    table
        .command(
            0x44,
            "cursor",
            "Shows (1) or hides (0) the cursor, which never harms the picture under it.")
        .takes(u8("on").upTo(1), X, Y, u8("width"), u8("height"))
        .unconfirmed("it inverts what it covers and does not blink.")
        .runs(
            (host, in) -> {
              if (in.u8() == 1) {
                host.display.presenter.show(
                    host.display.cursor, in.u16(), in.u16(), in.u8(), in.u8());
              } else {
                host.display.presenter.hide(host.display.cursor);
              }
            });
    table
        .command(0x44, "cursor-off", "Hides the cursor.")
        .takes(selector(0x00))
        .runs((host, in) -> host.display.presenter.hide(host.display.cursor));
    table
        .command(0x45, "text-box", "Makes text that starts inside this box wrap within it.")
        .takes(XS, YS, XE, YE)
        .unconfirmed("what runs past its bottom is cut off.")
        .runs((host, in) -> host.pen.textBox.set(in.corners()));
    table
        .command(0x45, "text-box-off", "Makes text wrap at the screen's edge again.")
        .takes(selector(0x00))
        .runs((host, in) -> host.pen.textBox.set(0, 0, 0, 0));
  }

  private static short pick(Host host, Args in, short unchanged) {
    int x = in.u16();
    int y = in.u16();
    if (host.canvas().shows(x, y)) {
      return host.canvas().get(x, y);
    }
    host.diagnostics.warn("cannot pick a colour at (%d,%d), which is off the screen", x, y);
    return unchanged;
  }
}
