package io.paneltwin.protocol.dwin.drawing;

import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.LIBRARY;
import static io.paneltwin.protocol.dwin.CommonFields.PICTURE;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.XE;
import static io.paneltwin.protocol.dwin.CommonFields.XS;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static io.paneltwin.protocol.dwin.CommonFields.YE;
import static io.paneltwin.protocol.dwin.CommonFields.YS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Icons;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.RotatedBlitter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.ToIntFunction;
import org.apiguardian.api.API;

/** Pictures, cuts from them, and icons. */
@API(status = INTERNAL)
public final class PictureCommands {
  private static final int CUTS_FILE = 0x1D;
  private static final int CUT_LENGTH = 10;

  private PictureCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(0x70, "picture", "Shows a picture at once.")
        .takes(PICTURE)
        .runs((host, in) -> host.display.showPicture(in.id()));
    table
        .command(0x7B, "check-picture", "Shows a picture. Replies with a check of the screen.")
        .takes(PICTURE)
        .unconfirmed("the check is CRC-16/MODBUS of the big-endian pixels.")
        .runs((host, in) -> check(host, in, PictureChecksums::crc16));
    table
        .command(0xE2, "save-picture", "Stores the screen as a picture.")
        .takes(PICTURE)
        .runs((host, in) -> host.display.savePicture(in.id()));
    table
        .command(0x71, "paste", "Copies an area of a picture to (x, y).")
        .takes(PICTURE, XS, YS, XE, YE, X, Y)
        .runs((host, in) -> host.display.paste(in.id(), in.corners(), in.u16(), in.u16()));
    table
        .command(
            0x9C,
            "paste-restoring",
            "Copies an area of a picture to (x, y), leaving out its transparent colour. The place is first restored from the current picture, so an earlier icon there disappears.")
        .takes(PICTURE, XS, YS, XE, YE, X, Y)
        .unconfirmed("that colour is the area's top-left pixel.")
        .runs((host, in) -> pasteKeyed(host, in, true));
    table
        .command(
            0x9D,
            "paste-over",
            "Copies an area of a picture to (x, y), leaving out its transparent colour, through which whatever is on the screen shows.")
        .takes(PICTURE, XS, YS, XE, YE, X, Y)
        .unconfirmed("that colour is the area's top-left pixel.")
        .runs((host, in) -> pasteKeyed(host, in, false));
    table
        .command(
            0x9E,
            "paste-turned",
            "Pastes an area turned about (xc, yc), in half degrees, with that point on (x, y).")
        .takes(u8("opaque").upTo(1), u16("picture"), XS, YS, XE, YE)
        .takes(u16("xc"), u16("yc"), u16("angle").upTo(Angles.TURN), X, Y)
        .unconfirmed("it turns clockwise.")
        .runs(PictureCommands::pasteTurned);
    table
        .command(0x99, "cuts", "Pastes the areas that file 1D defines.")
        .thenEach(X, Y, u16("cut"))
        .runs(PictureCommands::cuts);
    table
        .command(
            0x97,
            "icons",
            "Draws icons of a .ICO library side by side; mode 0 leaves their background out.")
        .takes(X, Y, LIBRARY, u8("mode"))
        .thenEach(u16("icon"))
        .runs(PictureCommands::icons);
    table
        .command(0xE9, "stash", "Saves a copy of an area of the screen, for 7F to restore.")
        .takes(XS, YS, XE, YE)
        .unconfirmed("areas are kept in their places, apart from the temporary buffer.")
        .runs((host, in) -> host.display.stash(in.corners()));
    table
        .command(
            0x7F,
            "unstash",
            "Restores an area of the screen from the copy that command E9 has saved, for example to close a pop-up.")
        .takes(XS, YS, XE, YE)
        .runs((host, in) -> host.display.unstash(in.corners()));
  }

  public static void check(Host host, Args in, ToIntFunction<short[]> check) {
    host.display.showPicture(in.id());
    host.reply(0x7B).u16(check.applyAsInt(host.canvas().pixels())).send();
  }

  private static void pasteKeyed(Host host, Args in, boolean restore) {
    Bitmap picture = host.display.picture(in.id());
    Area cut = in.corners();
    int x = in.u16();
    int y = in.u16();
    if (picture != null && starts(cut, picture)) {
      int width = Math.min(cut.width(), picture.width() - cut.x());
      int height = Math.min(cut.height(), picture.height() - cut.y());
      if (restore) {
        host.display.restoreBackground(x, y, width, height);
      }
      host.display.keyed.copy(
          host.canvas(), picture, cut.x(), cut.y(), width, height, x, y, corner(cut, picture));
    }
  }

  private static void pasteTurned(Host host, Args in) {
    boolean opaque = in.u8() == 1;
    Bitmap picture = host.display.picture(in.u16());
    Area cut = in.corners();
    RotatedBlitter blitter =
        host.display.rotated.cut(cut.x(), cut.y(), cut.width(), cut.height(), in.u16(), in.u16());
    int angle = in.u16();
    if (picture != null && starts(cut, picture)) {
      blitter.paste(
          host.canvas(),
          picture,
          in.u16(),
          in.u16(),
          angle,
          opaque ? RotatedBlitter.OPAQUE : corner(cut, picture));
    }
  }

  private static void cuts(Host host, Args in) throws IOException {
    ByteBuffer file = host.module.libraries.table(CUTS_FILE);
    while (in.more()) {
      int x = in.u16();
      int y = in.u16();
      int id = in.u16();
      int at = id * CUT_LENGTH;
      if (at + CUT_LENGTH > file.limit() || file.get(at) == (byte) 0xFF) {
        host.diagnostics.warn("the icon file (library 1D) does not define icon %d", id);
      } else {
        Area cut =
            host.display.area.corners(
                file.getChar(at + 2),
                file.getChar(at + 4),
                file.getChar(at + 6),
                file.getChar(at + 8));
        host.display.paste(file.getChar(at), cut, x, y);
      }
    }
  }

  /** Runs command 97 on a classic .ICO library. */
  public static void icons(Host host, Args in) throws IOException {
    int x = in.u16();
    int y = in.u16();
    int library = in.u8();
    boolean keyed = in.u8() == 0;
    while (in.more() && x < host.canvas().width()) {
      int id = in.u16();
      Icons.Icon icon = host.module.icons.get(library, id);
      if (icon == null) {
        host.module.missingIcons.warn(library, id);
        continue;
      }
      Bitmap bitmap = icon.bitmap();
      if (keyed) {
        host.display.keyed.copy(
            host.canvas(), bitmap, 0, 0, bitmap.width(), bitmap.height(), x, y, icon.key());
      } else {
        Blits.copy(host.canvas(), bitmap, 0, 0, bitmap.width(), bitmap.height(), x, y);
      }
      x += bitmap.width() + host.pen.gapX;
    }
  }

  private static boolean starts(Area cut, Bitmap picture) {
    return cut.x() < picture.width() && cut.y() < picture.height();
  }

  private static short corner(Area cut, Bitmap picture) {
    return picture.pixels()[cut.y() * picture.width() + cut.x()];
  }
}
