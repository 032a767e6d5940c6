package io.paneltwin.remote.mqtt;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Discs;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Rings;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Stroke;
import io.paneltwin.raster.StrokedLines;
import io.paneltwin.raster.smooth.Arc;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.RoundedBoxes;
import io.paneltwin.raster.smooth.Segment;
import io.paneltwin.text.Glyph;
import io.paneltwin.text.Typeface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Turns the JSON of a user's shape into what draws it. A point is the centre of its pixel. */
final class ShapeReader {
  private static final int FAR = 2 * Size.MAX_SIDE;
  private static final int MAX_PEN = 255;

  interface Shape {
    void draw(Canvas canvas, short color);
  }

  record Layer(Shape shape, short color) {}

  /** A pen as the user gave it. A smooth one has the same pattern as a {@link Stroke}. */
  private record Pen(int width, Stroke.Style style, boolean smooth) {
    Stroke stroke() {
      return new Stroke().set(width, style);
    }

    int on() {
      return style == Stroke.Style.DASH ? 4 * width : width;
    }

    int period() {
      return style == Stroke.Style.DASH ? 6 * width : 2 * width;
    }
  }

  private final Lettering lettering;

  ShapeReader(Lettering lettering) {
    this.lettering = lettering;
  }

  /**
   * Returns its layers from the bottom up. {@code allSmooth} holds unless the shape says otherwise.
   */
  List<Layer> read(JsonMembers shape, boolean allSmooth) {
    String type = shape.text("type", null);
    shape.choice("type", "clear", "rect", "line", "circle", "text", "arc", "icon");
    short color = shape.color("color", type.equals("clear") ? "black" : "white");
    boolean smooth = shape.flag("smooth", allSmooth);
    if (type.equals("clear")) {
      return List.of(new Layer((canvas, ink) -> Arrays.fill(canvas.pixels(), ink), color));
    }
    int x = shape.number("x", null, -FAR, FAR);
    int y = shape.number("y", null, -FAR, FAR);
    if (type.equals("text")) {
      return text(shape, x, y, color, smooth);
    }
    Shape figure =
        switch (type) {
          case "icon" -> icon(shape, x, y);
          case "arc" -> arc(shape, x, y);
          case "line" -> line(shape, x, y, pen(shape, smooth));
          case "circle" -> circle(shape, x, y, pen(shape, smooth));
          default -> rectangle(shape, x, y, pen(shape, smooth));
        };
    return List.of(new Layer(figure, color));
  }

  private static Pen pen(JsonMembers shape, boolean smooth) {
    return new Pen(
        shape.number("pen", 1, 1, MAX_PEN),
        Stroke.Style.valueOf(
            shape.choice("style", "solid", "dash", "dot").toUpperCase(Locale.ROOT)),
        smooth);
  }

  private static boolean isFilled(JsonMembers shape) {
    return !shape.has("pen") && !shape.has("style");
  }

  private static Shape line(JsonMembers shape, int x, int y, Pen pen) {
    int x2 = shape.number("x2", null, -FAR, FAR);
    int y2 = shape.number("y2", null, -FAR, FAR);
    if (!pen.smooth || x == x2 || y == y2) {
      return (canvas, ink) -> StrokedLines.line(canvas, x, y, x2, y2, pen.stroke(), ink);
    }
    double length = StrictMath.hypot(x2 - x, y2 - y);
    double dx = (x2 - x) / length;
    double dy = (y2 - y) / length;
    double on = pen.style == Stroke.Style.SOLID ? length + 1 : pen.on();
    double period = pen.style == Stroke.Style.SOLID ? length + 2 : pen.period();
    Segment segment = new Segment();
    return (canvas, ink) -> {
      for (double from = -0.5; from < length + 0.5; from += period) {
        double to = Math.min(from + on, length + 0.5);
        segment
            .between(x + 0.5 + from * dx, y + 0.5 + from * dy, x + 0.5 + to * dx, y + 0.5 + to * dy)
            .line(canvas, pen.width, ink);
      }
    };
  }

  private static Shape circle(JsonMembers shape, int x, int y, Pen pen) {
    int radius = shape.number("radius", null, 0, Size.MAX_SIDE);
    int side = 2 * radius + 1;
    if (isFilled(shape)) {
      return pen.smooth
          ? (canvas, ink) ->
              RoundedBoxes.fill(
                  canvas, x - radius, y - radius, side, side, side, ink, Blends.OPAQUE)
          : (canvas, ink) -> Discs.fill(canvas, x, y, radius, ink);
    }
    if (!pen.smooth) {
      return (canvas, ink) -> Rings.draw(canvas, x, y, radius, pen.stroke(), ink);
    }
    Arc ring = ring(x, y, radius, pen.width);
    long dashes =
        pen.style == Stroke.Style.SOLID
            ? 1
            : Math.max(Math.round(2 * Math.PI * radius / pen.period()), 3);
    double sweep = dashes == 1 ? 360 : 360.0 / dashes * pen.on() / pen.period();
    return (canvas, ink) -> {
      for (int dash = 0; dash < dashes; dash++) {
        ring.draw(canvas, 360.0 * dash / dashes, sweep, false, ink);
      }
    };
  }

  private static Shape arc(JsonMembers shape, int x, int y) {
    Arc ring =
        ring(
            x,
            y,
            shape.number("radius", null, 0, Size.MAX_SIDE),
            shape.number("pen", 1, 1, MAX_PEN));
    int start = shape.number("start", 0, -360, 360);
    int sweep = shape.number("sweep", null, -360, 360);
    boolean rounded = shape.flag("rounded", false);
    return (canvas, ink) -> ring.draw(canvas, start, sweep, rounded, ink);
  }

  private static Arc ring(int x, int y, int radius, int pen) {
    return new Arc().ring(x + 0.5, y + 0.5, radius + pen / 2.0, pen);
  }

  private static Shape rectangle(JsonMembers shape, int x, int y, Pen pen) {
    boolean filled = isFilled(shape);
    int width = shape.number("width", null, filled ? 0 : 1, FAR);
    int height = shape.number("height", null, filled ? 0 : 1, FAR);
    int radius = shape.number("radius", 0, 0, Size.MAX_SIDE);
    if (filled) {
      return (canvas, ink) ->
          RoundedBoxes.fill(canvas, x, y, width, height, radius, ink, Blends.OPAQUE);
    }
    if (radius == 0) {
      return (canvas, ink) ->
          StrokedLines.box(canvas, new Area().set(x, y, width, height), pen.stroke(), ink);
    }
    if (pen.style != Stroke.Style.SOLID) {
      throw new IllegalArgumentException("style: a rectangle with a radius can only be solid");
    }
    int before = (pen.width - 1) / 2;
    return (canvas, ink) ->
        RoundedBoxes.outline(
            canvas,
            x - before,
            y - before,
            width + pen.width - 1,
            height + pen.width - 1,
            radius + before,
            pen.width,
            ink);
  }

  private Shape icon(JsonMembers shape, int x, int y) {
    char icon = shape.icon("icon");
    int side = shape.number("size", 24, 8, Glyph.MAX_SIDE);
    return (canvas, ink) -> lettering.icon(canvas, icon, x, y, side, ink);
  }

  private List<Layer> text(JsonMembers shape, int x, int y, short color, boolean smooth) {
    List<String> lines = shape.text("text", null).lines().limit(Size.MAX_SIDE / 8).toList();
    String family = shape.choice("font", "sans", "bold", "mono", "digits");
    Typeface face = lettering.face(family + "-" + shape.number("size", 24, 8, 200), smooth);
    String side = shape.choice("align", "left", "center", "right");
    int align = side.equals("left") ? 0 : side.equals("center") ? 1 : 2;
    boolean opaque = shape.has("background");
    short background = shape.color("background", "black");
    List<Layer> papers = new ArrayList<>();
    List<Layer> inks = new ArrayList<>();
    for (int i = 0; i < lines.size() && y + i * face.height() < Size.MAX_SIDE; i++) {
      String line = lines.get(i);
      int width = lettering.width(face, line);
      int left = x - width * align / 2;
      int top = y + i * face.height();
      if (opaque) {
        papers.add(
            new Layer(
                (canvas, ink) -> Rectangles.fill(canvas, left, top, width, face.height(), ink),
                background));
      }
      inks.add(
          new Layer((canvas, ink) -> lettering.print(canvas, face, left, top, line, ink), color));
    }
    papers.addAll(inks);
    return papers;
  }
}
