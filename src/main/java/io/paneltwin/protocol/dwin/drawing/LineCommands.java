package io.paneltwin.protocol.dwin.drawing;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static io.paneltwin.protocol.dwin.CommonFields.YE;
import static io.paneltwin.protocol.dwin.CommonFields.YS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Circles;
import io.paneltwin.raster.Discs;
import io.paneltwin.raster.Lines;
import io.paneltwin.raster.Polyline;
import io.paneltwin.raster.Rectangles;
import org.apiguardian.api.API;

/** Points, lines, circles and arcs. */
@API(status = INTERNAL)
public final class LineCommands {
  // The bits of a circle's type.
  private static final int COLOURED = 1;
  private static final int FILLED = 2;

  private LineCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(0x50, "erase-points", "Sets pixels to the background colour.")
        .thenEach(X, Y)
        .runs((host, in) -> points(host, in, host.pen.background));
    table
        .command(0x51, "points", "Sets pixels to the foreground colour.")
        .thenEach(X, Y)
        .runs((host, in) -> points(host, in, host.pen.foreground));
    table
        .command(0x74, "column", "Erases a column from ys to ye, then sets pixels in it.")
        .takes(X, YS, YE, color("erase"))
        .thenAny(Y, color("color"))
        .runs(LineCommands::column);
    table
        .command(0x56, "polyline", "Joins points in the foreground colour.")
        .thenEach(X, Y)
        .runs((host, in) -> polyline(host, in, host.pen.foreground));
    table
        .command(0x5D, "erase-polyline", "Joins points in the background colour.")
        .thenEach(X, Y)
        .runs((host, in) -> polyline(host, in, host.pen.background));
    table
        .command(
            0x75,
            "spectrum-wide",
            "Draws a bar chart with heights of two bytes. Each bar is a pixel wide and rises from y, the first at x. The rest of its column, up to the height `most`, gets the background colour.")
        .takes(X, Y, selector(0x00), u16("most"))
        .thenEach(u16("height"))
        .runs((host, in) -> spectrum(host, in, true));
    table
        .command(
            0x75,
            "spectrum",
            "Draws a bar chart with heights of one byte. Each bar is a pixel wide and rises from y, the first at x. The rest of its column, up to the height `most`, gets the background colour.")
        .takes(X, Y, u8("most").range(1, 0xFF))
        .thenEach(u8("height"))
        .unconfirmed("a bar higher than `most` is cut to it.")
        .runs((host, in) -> spectrum(host, in, false));
    declareChart(table, "chart", u8("step"), false);
    table
        .command(0x78, "offsets", "Joins points given as moves. The top bit of a move is its sign.")
        .takes(X, Y)
        .thenEach(code("dx", 1), code("dy", 1))
        .runs(LineCommands::offsets);
    table
        .command(0x57, "arc", "Draws an arc from start to end, in half degrees.")
        .takes(
            selector(0x04),
            X,
            Y,
            u16("radius"),
            u16("start").upTo(Angles.TURN),
            u16("end").upTo(Angles.TURN))
        .unconfirmed("0 is twelve o'clock and angles run clockwise, through 0 if the end is less.")
        .runs(
            (host, in) ->
                Circles.arc(
                    host.canvas(),
                    in.u16(),
                    in.u16(),
                    in.u16(),
                    in.u16(),
                    in.u16(),
                    host.pen.foreground));
    table
        .command(
            0x57,
            "circles",
            "By type: 0 inverts a circle, 1 draws it, 2 inverts a disc, 3 fills it.")
        .thenEach(u8("type").upTo(COLOURED | FILLED), X, Y, u8("radius"))
        .runs(LineCommands::circles);
  }

  /** With {@code strict}, a list that ends in part of an item is left to a later form. */
  public static void declareChart(
      CommandTable<Host> table, String name, Field step, boolean strict) {
    Command.Builder<Host> command =
        table
            .command(
                0x76,
                name,
                "Draws a line chart: joins points at the given y, the first at x and each `step` pixels further right.")
            .takes(X, step)
            .thenEach(Y);
    (strict ? command.inWholeItems() : command).runs((host, in) -> chart(host, in, step));
  }

  private static void points(Host host, Args in, short color) {
    while (in.more()) {
      host.canvas().plot(in.u16(), in.u16(), color);
    }
  }

  private static void column(Host host, Args in) {
    int x = in.u16();
    Lines.draw(host.canvas(), x, in.u16(), x, in.u16(), in.color());
    while (in.more()) {
      host.canvas().plot(x, in.u16(), in.color());
    }
  }

  public static void polyline(Host host, Args in, short color) {
    Polyline line = host.display.polyline(in.u16(), in.u16(), color);
    while (in.more()) {
      line.to(in.u16(), in.u16());
    }
  }

  private static void spectrum(Host host, Args in, boolean wide) {
    int x = in.u16();
    int y = in.u16();
    int most = wide ? in.u24() : in.u8();
    for (; in.more(); x++) {
      int height = Math.min(wide ? in.u16() : in.u8(), most);
      Rectangles.fill(host.canvas(), x, y - most, 1, most - height, host.pen.background);
      Rectangles.fill(host.canvas(), x, y - height, 1, height + 1, host.pen.foreground);
    }
  }

  private static void chart(Host host, Args in, Field field) {
    int x = in.u16();
    int step = field.size() == 1 ? in.u8() : in.u16();
    Polyline line = host.display.polyline(x, in.u16(), host.pen.foreground);
    while (in.more()) {
      x += step;
      line.to(x, in.u16());
    }
  }

  private static void offsets(Host host, Args in) {
    Polyline line = host.display.polyline(in.u16(), in.u16(), host.pen.foreground);
    while (in.more()) {
      line.by(signAndMagnitude(in.u8()), signAndMagnitude(in.u8()));
    }
  }

  private static int signAndMagnitude(int value) {
    return value < 0x80 ? value : 0x80 - value;
  }

  private static void circles(Host host, Args in) {
    Canvas canvas = host.canvas();
    while (in.more()) {
      switch (in.u8()) {
        case COLOURED -> Circles.draw(canvas, in.u16(), in.u16(), in.u8(), host.pen.foreground);
        case FILLED -> Discs.invert(canvas, in.u16(), in.u16(), in.u8());
        case COLOURED | FILLED ->
            Discs.fill(canvas, in.u16(), in.u16(), in.u8(), host.pen.foreground);
        default -> Circles.invert(canvas, in.u16(), in.u16(), in.u8());
      }
    }
  }
}
