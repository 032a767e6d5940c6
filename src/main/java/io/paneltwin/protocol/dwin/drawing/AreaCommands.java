package io.paneltwin.protocol.dwin.drawing;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.XE;
import static io.paneltwin.protocol.dwin.CommonFields.XS;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static io.paneltwin.protocol.dwin.CommonFields.YE;
import static io.paneltwin.protocol.dwin.CommonFields.YS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.BitStreams;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Scrolls;
import io.paneltwin.raster.Size;
import java.util.List;
import org.apiguardian.api.API;

/** Rectangles, fills, moves and raw pixels. */
@API(status = INTERNAL)
public final class AreaCommands {
  private static final int LEFT = -1;
  private static final int RIGHT = 1;

  private interface Painter {
    void paint(Canvas canvas, int x, int y, int width, int height, short color);
  }

  private AreaCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(0x52, "clear", "Fills the screen with the background colour.")
        .runs(
            (host, in) ->
                Rectangles.fill(
                    host.canvas(), 0, 0, Size.MAX_SIDE, Size.MAX_SIDE, host.pen.background));
    areas(
        table,
        0x59,
        "boxes",
        "Outlines rectangles in the foreground colour.",
        Rectangles::outline,
        true);
    areas(
        table,
        0x69,
        "erase-boxes",
        "Outlines rectangles in the background colour.",
        Rectangles::outline,
        false);
    areas(
        table,
        0x5A,
        "erase-areas",
        "Fills rectangles with the background colour.",
        Rectangles::fill,
        false);
    areas(
        table,
        0x5B,
        "fill-areas",
        "Fills rectangles with the foreground colour.",
        Rectangles::fill,
        true);
    areas(
        table,
        0x5C,
        "invert-areas",
        "Inverts rectangles; twice restores them.",
        (canvas, x, y, w, h, unused) -> Rectangles.invert(canvas, x, y, w, h),
        true);
    declareMoves(table, "", u8("pixels"), false);
    table
        .command(
            0x64, "flood", "Fills the whole region of one colour around a point, concave ones too.")
        .takes(X, Y, color("color"))
        .runs((host, in) -> host.display.flood.fill(host.canvas(), in.u16(), in.u16(), in.color()));
    table
        .command(
            0x72,
            "pixels",
            "Writes pixels row by row. The first lands at `address`, which is y * the screen's width + x.")
        .takes(code("address", 3))
        .thenEach(color("color"))
        .runs(
            (host, in) ->
                Blits.stream(
                    host.canvas(), in.u24(), in.bytes(), in.position(), in.remaining() / 2));
    table
        .command(
            0x73,
            "bitmap",
            "Draws a two-colour bitmap into a rectangle, row by row from (x, y) on. Each bit is one pixel: a 0 gets the colour `zero`, and a 1 the colour `one`.")
        .takes(color("zero"), color("one"), XS, YS, XE, YE, X, Y)
        .thenBytes("bits")
        .unconfirmed(
            "the top bit comes first, rows are not padded, and bits past the rectangle are dropped.")
        .runs(AreaCommands::bitmap);
  }

  /**
   * Declares 60 to 63.
   *
   * @param suffix ends the commands' names
   * @param strict whether a list that ends in part of an item is left to a later form
   */
  public static void declareMoves(
      CommandTable<Host> table, String suffix, Field distance, boolean strict) {
    List<Command.Builder<Host>> moves =
        List.of(
            table.command(
                0x60,
                "rotate-left" + suffix,
                "Moves areas left; what leaves comes in at the right."),
            table.command(
                0x61,
                "rotate-right" + suffix,
                "Moves areas right; what leaves comes in at the left."),
            table.command(
                0x62,
                "shift-left" + suffix,
                "Moves areas left and fills the gap with the background colour."),
            table.command(
                0x63,
                "shift-right" + suffix,
                "Moves areas right and fills the gap with the background colour."));
    for (int i = 0; i < moves.size(); i++) {
      int direction = i % 2 == 0 ? LEFT : RIGHT;
      boolean wraps = i < 2;
      Command.Builder<Host> command = moves.get(i).thenEach(XS, YS, XE, YE, distance);
      (strict ? command.inWholeItems() : command)
          .runs((host, in) -> move(host, in, distance, direction, wraps));
    }
  }

  private static void areas(
      CommandTable<Host> table,
      int opcode,
      String name,
      String summary,
      Painter painter,
      boolean foreground) {
    table
        .command(opcode, name, summary)
        .thenEach(XS, YS, XE, YE)
        .runs(
            (host, in) -> {
              short color = foreground ? host.pen.foreground : host.pen.background;
              while (in.more()) {
                Area area = in.corners();
                painter.paint(
                    host.canvas(), area.x(), area.y(), area.width(), area.height(), color);
              }
            });
  }

  private static void move(Host host, Args in, Field field, int direction, boolean wraps) {
    while (in.more()) {
      Area area = in.corners();
      int distance = direction * (field.size() == 1 ? in.u8() : in.u16());
      if (wraps) {
        Scrolls.rotate(host.canvas(), area.x(), area.y(), area.width(), area.height(), distance);
      } else {
        Scrolls.shift(
            host.canvas(),
            area.x(),
            area.y(),
            area.width(),
            area.height(),
            distance,
            host.pen.background);
      }
    }
  }

  private static void bitmap(Host host, Args in) {
    short zero = in.color();
    short one = in.color();
    Area window = in.corners();
    int x = in.u16();
    int y = in.u16();
    if (!window.contains(x, y)) {
      throw new Refusal("the start (" + x + "," + y + ") lies outside the window");
    }
    long start = (long) (y - window.y()) * window.width() + x - window.x();
    BitStreams.pour(
        host.canvas(),
        window.x(),
        window.y(),
        window.width(),
        window.height(),
        start,
        in.bytes(),
        in.position(),
        in.remaining(),
        zero,
        one);
  }
}
