package io.paneltwin.raster;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The plain renderer that every kernel must equal. It asks of each pixel on its own whether the
 * shape covers it, and shares no code with the kernels.
 */
final class Plain {
  interface Figure {
    boolean covers(int x, int y);
  }

  /** Gives a pixel's new colour, or null to leave it. */
  interface Shader {
    Short at(int x, int y);
  }

  private Plain() {}

  static Figure box(int left, int top, int width, int height) {
    return (x, y) -> x >= left && x < left + width && y >= top && y < top + height;
  }

  /** The pixels of a figure that have a side on its edge. */
  static Figure edge(Figure f) {
    return (x, y) ->
        f.covers(x, y)
            && !(f.covers(x - 1, y)
                && f.covers(x + 1, y)
                && f.covers(x, y - 1)
                && f.covers(x, y + 1));
  }

  static Figure disc(int cx, int cy, int radius) {
    return (x, y) ->
        radius >= 0 && Math.pow(x - cx, 2) + Math.pow(y - cy, 2) < Math.pow(radius + 0.5, 2);
  }

  static Figure arc(int cx, int cy, int radius, int start, int end) {
    int sweep = end >= start ? end - start : end + 720 - start;
    return (x, y) -> {
      double bearing = 2 * Math.toDegrees(Math.atan2(x - cx, cy - y));
      double past = (bearing - start + 1440 + 1e-9) % 720;
      return edge(disc(cx, cy, radius)).covers(x, y) && (radius == 0 || past <= sweep + 2e-9);
    };
  }

  static Figure line(int x0, int y0, int x1, int y1) {
    if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
      Figure mirrored = line(y0, x0, y1, x1);
      return (x, y) -> mirrored.covers(y, x);
    }
    if (x0 > x1) {
      return line(x1, y1, x0, y0);
    }
    return (x, y) -> {
      double rise = x0 == x1 ? 0 : (double) (x - x0) * Math.abs(y1 - y0) / (x1 - x0);
      return x >= x0 && x <= x1 && y == y0 + Integer.signum(y1 - y0) * Math.round(rise);
    };
  }

  static Shader solid(Figure figure, short color) {
    return (x, y) -> figure.covers(x, y) ? color : null;
  }

  static Shader inverted(Figure figure, Pixels before) {
    return (x, y) -> figure.covers(x, y) ? (short) (pixel(before, x, y) ^ 0xFFFF) : null;
  }

  /** A source pixel, or null outside the cut, outside the source, or on the key colour. */
  static Short sample(Pixels source, Figure cut, int x, int y, Short key) {
    if (!cut.covers(x, y) || !box(0, 0, source.width(), source.height()).covers(x, y)) {
      return null;
    }
    Short color = pixel(source, x, y);
    return color.equals(key) ? null : color;
  }

  static Figure region(Pixels image, Figure visible, int seedX, int seedY) {
    Set<List<Integer>> found = new HashSet<>();
    Deque<List<Integer>> open = new ArrayDeque<>(List.of(List.of(seedX, seedY)));
    while (!open.isEmpty()) {
      List<Integer> point = open.pop();
      int x = point.get(0);
      int y = point.get(1);
      if (visible.covers(x, y)
          && pixel(image, x, y) == pixel(image, seedX, seedY)
          && found.add(point)) {
        open.addAll(
            List.of(List.of(x - 1, y), List.of(x + 1, y), List.of(x, y - 1), List.of(x, y + 1)));
      }
    }
    return (x, y) -> found.contains(List.of(x, y));
  }

  static short pixel(Pixels image, int x, int y) {
    return image.pixels()[y * image.width() + x];
  }

  /**
   * A pen as the docs give it: style 0 is solid, 1 has four widths on and two off, 2 one and one.
   */
  record Pen(int width, int style) {
    int period() {
      return width * (style == 1 ? 6 : 2);
    }

    double share() {
      return style == 0 ? 1 : style == 1 ? 4 / 6.0 : 0.5;
    }

    boolean isDown(double distance) {
      return distance % period() < share() * period() - 1e-9;
    }

    boolean spans(int offset) {
      return 2 * offset > -width && 2 * offset <= width;
    }
  }

  static Figure stroke(int x0, int y0, int x1, int y1, Pen pen) {
    double length = Math.hypot(x1 - x0, y1 - y0);
    return (x, y) -> {
      if (length == 0) {
        return pen.spans(x - x0) && pen.spans(y - y0);
      }
      double along = ((double) (x - x0) * (x1 - x0) + (double) (y - y0) * (y1 - y0)) / length;
      double across = ((double) (y - y0) * (x1 - x0) - (double) (x - x0) * (y1 - y0)) / length;
      if (x0 == x1 || y0 == y1) {
        return along >= 0
            && along <= length
            && pen.spans(x0 == x1 ? x - x0 : y - y0)
            && pen.isDown(along);
      }
      if (pen.width == 1) {
        return line(x0, y0, x1, y1).covers(x, y)
            && pen.isDown(
                Math.abs(y1 - y0) > Math.abs(x1 - x0) ? Math.abs(y - y0) : Math.abs(x - x0));
      }
      double margin = 0.5 - StrokedLines.NUDGE;
      return along >= -margin
          && along < length + margin
          && Math.abs(across) < (pen.width - 1) / 2.0 + margin
          && pen.isDown(along + margin);
    };
  }

  static Figure frame(int left, int top, int right, int bottom, Pen pen) {
    int before = (pen.width - 1) / 2;
    Figure outside =
        box(left - before, top - before, right - left + pen.width, bottom - top + pen.width);
    return (x, y) ->
        outside.covers(x, y)
            && (((pen.spans(y - top) || pen.spans(y - bottom)) && pen.isDown(x - left + before))
                || ((pen.spans(x - left) || pen.spans(x - right)) && pen.isDown(y - top + before)));
  }

  static Figure ring(int cx, int cy, int radius, Pen pen) {
    Figure outer = disc(cx, cy, radius + pen.width / 2);
    Figure hole = disc(cx, cy, radius + pen.width / 2 - pen.width);
    long dashes = Math.max(3, Math.round(2 * Math.PI * radius / pen.period()));
    return (x, y) -> {
      double turns = Math.atan2(x - cx + Rings.NUDGE_X, cy - y - Rings.NUDGE_Y) / (2 * Math.PI) + 1;
      return (pen.width == 1 ? edge(outer).covers(x, y) : outer.covers(x, y) && !hole.covers(x, y))
          && turns * dashes % 1 < pen.share();
    };
  }
}
