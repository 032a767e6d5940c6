package io.paneltwin.protocol.dwin.relatives.t5uic1;

import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.XE;
import static io.paneltwin.protocol.dwin.CommonFields.XS;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static io.paneltwin.protocol.dwin.CommonFields.YE;
import static io.paneltwin.protocol.dwin.CommonFields.YS;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.drawing.LineCommands;
import io.paneltwin.protocol.dwin.relatives.MoveCommand;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.BitStreams;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Xors;

/** Points, lines, rectangles, bitmaps and moves. Each command brings its own colour. */
final class ShapeCommands {
  private static final int OUTLINE = 0;
  private static final int FILL = 1;
  private static final int XOR = 2;

  private ShapeCommands() {}

  static void declare(CommandTable<Host> table) {
    table
        .command(0x01, "clear", "Fills the screen with a colour.")
        .takes(color("color"))
        .runs(
            (host, in) ->
                Rectangles.fill(host.canvas(), 0, 0, Size.MAX_SIDE, Size.MAX_SIDE, in.color()));
    table
        .command(0x02, "points", "Draws blocks, each with its top left corner at a point.")
        .takes(color("color"), u8("width").range(1, 15), u8("height").range(1, 15))
        .thenEach(X, Y)
        .runs(ShapeCommands::points);
    table
        .command(0x03, "polyline", "Joins points.")
        .takes(color("color"))
        .thenEach(X, Y)
        .runs((host, in) -> LineCommands.polyline(host, in, in.color()));
    table
        .command(
            0x05,
            "rectangle",
            "By mode: 0 outlines a rectangle, 1 fills it, 2 combines it with the colour by XOR.")
        .takes(u8("mode").upTo(XOR), color("color"), XS, YS, XE, YE)
        .runs(ShapeCommands::rectangle);
    table
        .command(
            0x08,
            "bitmap",
            "Draws a two-colour bitmap. The top bit comes first, each row is padded to whole bytes, and the frame's length gives the height.")
        .takes(X, Y, u16("width").range(1, 0xFFFF), color("one"), color("zero"))
        .thenBytes("bits")
        .runs(ShapeCommands::bitmap);
    MoveCommand.command(table, "0 left, 1 right, 2 up, 3 down")
        .runs((host, in) -> MoveCommand.run(host, in, true));
  }

  private static void points(Host host, Args in) {
    short color = in.color();
    int width = in.u8();
    int height = in.u8();
    while (in.more()) {
      Rectangles.fill(host.canvas(), in.u16(), in.u16(), width, height, color);
    }
  }

  private static void rectangle(Host host, Args in) {
    int mode = in.u8();
    short color = in.color();
    Area area = in.corners();
    Canvas canvas = host.canvas();
    switch (mode) {
      case OUTLINE ->
          Rectangles.outline(canvas, area.x(), area.y(), area.width(), area.height(), color);
      case FILL -> Rectangles.fill(canvas, area.x(), area.y(), area.width(), area.height(), color);
      default -> Xors.fill(canvas, area.x(), area.y(), area.width(), area.height(), color);
    }
  }

  private static void bitmap(Host host, Args in) {
    int x = in.u16();
    int y = in.u16();
    int width = in.u16();
    short one = in.color();
    short zero = in.color();
    int rowBytes = (width + 7) / 8;
    for (int row = 0; row < in.remaining() / rowBytes; row++) {
      BitStreams.pour(
          host.canvas(),
          x,
          y + row,
          width,
          1,
          0,
          in.bytes(),
          in.position() + row * rowBytes,
          rowBytes,
          zero,
          one);
    }
    if (in.remaining() % rowBytes > 0) {
      host.diagnostics.warn(
          "08: ignored %d bytes after the bitmap's last whole row", in.remaining() % rowBytes);
    }
  }
}
