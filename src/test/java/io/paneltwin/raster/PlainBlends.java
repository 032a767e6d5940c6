package io.paneltwin.raster;

import java.awt.geom.Line2D;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The plain renderer for the kernels that blend. It works out each pixel on its own, channel by
 * channel and from angles and distances, and shares no code with them.
 */
final class PlainBlends {
  /** Gives the share of a pixel that a shape covers, from the pixel's centre. */
  interface Shape {
    double share(double x, double y);
  }

  private PlainBlends() {}

  /** An alpha of 0 to 255 as 256ths. */
  static int weight(int alpha) {
    return alpha < 128 ? alpha : alpha + 1;
  }

  /** Mixes colours by their weights; what those leave of 256 goes to the colour beneath. */
  static short mix(short under, int[] weights, int... colors) {
    int result = 0;
    for (int mask : new int[] {0xF800, 0x07E0, 0x001F}) {
      int unit = Integer.lowestOneBit(mask);
      int sum = (under & mask) / unit * (256 - IntStream.of(weights).sum());
      for (int i = 0; i < colors.length; i++) {
        sum += (colors[i] & mask) / unit * weights[i];
      }
      result += (int) Math.round(sum / 256.0) * unit;
    }
    return (short) result;
  }

  static Plain.Shader painted(Shape shape, Pixels before, short color) {
    return (x, y) ->
        mix(
            Plain.pixel(before, x, y),
            new int[] {(int) Math.round(256 * shape.share(x + 0.5, y + 0.5) + 1e-6)},
            color);
  }

  static double edge(double inside) {
    return Math.max(0, Math.min(inside + 0.5, 1));
  }

  static Shape box(int left, int top, int width, int height, double radius) {
    double r = Math.min(radius, Math.min(width, height) / 2.0);
    return (x, y) -> {
      double dx = Math.abs(x - left - width / 2.0) - (width / 2.0 - r);
      double dy = Math.abs(y - top - height / 2.0) - (height / 2.0 - r);
      if (x < left || x > left + width || y < top || y > top + height) {
        return 0;
      }
      return dx > 0 && dy > 0 ? edge(r - Math.hypot(dx, dy)) : 1;
    };
  }

  static Shape arc(
      double cx, double cy, double outer, double inner, double start, double sweep, boolean round) {
    double from = Math.toRadians(Math.min(start, start + sweep));
    double whole = Math.toRadians(Math.abs(sweep));
    return (x, y) -> {
      double distance = Math.hypot(x - cx, y - cy);
      double band = edge(outer - distance) - (inner > 0 ? edge(inner - distance) : 0);
      double past = (Math.atan2(x - cx, cy - y) - from + 8 * Math.PI) % (2 * Math.PI);
      if (sweep == 0 || Math.abs(sweep) >= 360) {
        return sweep == 0 ? 0 : band;
      }
      if (round) {
        double middle = (outer + inner) / 2;
        DoubleUnaryOperator toEnd =
            angle ->
                Math.hypot(x - cx - middle * Math.sin(angle), y - cy + middle * Math.cos(angle));
        return past <= whole
            ? band
            : edge(
                (outer - inner) / 2
                    - Math.min(toEnd.applyAsDouble(from), toEnd.applyAsDouble(from + whole)));
      }
      double a = edge(distance * Math.sin(past));
      double b = edge(distance * Math.sin(whole - past));
      double degrees = Math.abs(sweep);
      return band
          * (degrees < 90
              ? Math.max(a + b - 1, 0)
              : degrees <= 180
                  ? Math.min(a, b)
                  : degrees <= 270 ? Math.max(a, b) : Math.min(a + b, 1));
    };
  }

  static Shape line(Line2D path, double width) {
    return (x, y) -> {
      double along = along(path, x, y);
      double length = path.getP1().distance(path.getP2());
      return edge(width / 2 - across(path, x, y)) * edge(Math.min(along, length - along));
    };
  }

  static Shape needle(Line2D path, double startWidth, double endWidth) {
    return (x, y) -> {
      double along = along(path, x, y);
      double length = path.getP1().distance(path.getP2());
      double share = Math.max(0, Math.min(along / length, 1));
      return edge(
          (startWidth + (endWidth - startWidth) * share) / 2
              - Math.hypot(across(path, x, y), along - share * length));
    };
  }

  private static double along(Line2D path, double x, double y) {
    return path.getP1().distance(x, y) * Math.cos(bearing(path, x, y));
  }

  private static double across(Line2D path, double x, double y) {
    return path.getP1().distance(x, y) * Math.abs(Math.sin(bearing(path, x, y)));
  }

  private static double bearing(Line2D path, double x, double y) {
    return Math.atan2(y - path.getY1(), x - path.getX1())
        - Math.atan2(path.getY2() - path.getY1(), path.getX2() - path.getX1());
  }
}
