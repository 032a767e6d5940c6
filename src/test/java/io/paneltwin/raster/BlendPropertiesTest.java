package io.paneltwin.raster;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.raster.smooth.Arc;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.Curve;
import io.paneltwin.raster.smooth.Mask;
import io.paneltwin.raster.smooth.RoundedBoxes;
import io.paneltwin.raster.smooth.Segment;
import io.paneltwin.raster.smooth.SmoothTurner;
import io.paneltwin.raster.smooth.Sprite;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Percentage;

/** Every kernel that blends equals the plain renderer. A failure prints the seed of its case. */
@PropertyDefaults(tries = 400, shrinking = ShrinkingMode.OFF)
class BlendPropertiesTest {
  @Property(seed = "1")
  void masks(@ForAll long seed) {
    Trial t = new Trial(seed);
    int width = t.random.nextInt(t.random.nextInt(20) == 0 ? 300 : 30);
    int height = t.random.nextInt(width > 30 ? 300 : 20);
    byte[] coverage = coverage(t, width * height);
    int x = t.coordinate();
    int y = t.coordinate();
    if (t.random.nextInt(3) == 0) {
      byte[] shifted = new byte[coverage.length + 3];
      System.arraycopy(coverage, 0, shifted, 3, coverage.length);
      Blends.mask(t.canvas, shifted, 3, width, height, x, y, t.color);
    } else {
      Mask mask = new Mask(width, height, coverage);
      mask.paint(new Canvas(new Size(301, 300)), 0, 0, t.color);
      mask.paint(t.canvas, x, y, t.color);
    }
    t.expect(
        PlainBlends.painted(
            (px, py) -> weight(coverage, width, height, (int) px - x, (int) py - y) / 256.0,
            t.before,
            t.color));
  }

  @Property(seed = "2")
  void sprites(@ForAll long seed) {
    Trial t = new Trial(seed);
    int most = t.random.nextInt(10) == 0 ? 40 : 1;
    Size size = new Size(t.random.nextInt(1, 30 * most), t.random.nextInt(1, 20 + 2 * most));
    Bitmap colors = new Bitmap(size, new short[size.area()]);
    IntStream.range(0, size.area()).forEach(i -> colors.pixels()[i] = (short) t.random.nextInt());
    byte[] alpha = coverage(t, size.area());
    int x = t.coordinate();
    int y = t.coordinate();
    Sprite sprite = new Sprite(colors, alpha);
    sprite.draw(new Canvas(new Size(101, 30)), 0, 0);
    sprite.draw(t.canvas, x, y);
    t.expect(
        (px, py) -> {
          int weight = weight(alpha, size.width(), size.height(), px - x, py - y);
          return weight == 0
              ? null
              : PlainBlends.mix(
                  Plain.pixel(t.before, px, py),
                  new int[] {weight},
                  Plain.pixel(colors, px - x, py - y));
        });
  }

  @Property(seed = "3", tries = 1000)
  void roundedBoxes(@ForAll long seed) {
    Trial t = new Trial(seed);
    int x = t.coordinate();
    int y = t.coordinate();
    int width = t.length();
    int height = t.length();
    int radius = Math.abs(t.length()) / t.random.nextInt(1, 6);
    PlainBlends.Shape box = PlainBlends.box(x, y, width, height, radius);
    if (t.random.nextBoolean()) {
      int alpha = t.random.nextBoolean() ? Blends.OPAQUE : t.random.nextInt(256);
      RoundedBoxes.fill(t.canvas, x, y, width, height, radius, t.color, alpha);
      t.expect(
          PlainBlends.painted(
              (px, py) -> box.share(px, py) * PlainBlends.weight(alpha) / 256, t.before, t.color));
    } else {
      int pen = t.random.nextInt(1, 12);
      double inner = Math.max(Math.min(radius, Math.min(width, height) / 2.0) - pen, 0);
      PlainBlends.Shape hole =
          PlainBlends.box(x + pen, y + pen, width - 2 * pen, height - 2 * pen, inner);
      RoundedBoxes.outline(t.canvas, x, y, width, height, radius, pen, t.color);
      t.expect(
          PlainBlends.painted(
              (px, py) -> box.share(px, py) - hole.share(px, py), t.before, t.color));
    }
  }

  @Property(seed = "4", tries = 800)
  void arcs(@ForAll long seed) {
    Trial t = new Trial(seed);
    double x = t.coordinate() + t.random.nextInt(2) / 2.0;
    double y = t.coordinate() + 0.25;
    double radius =
        t.random.nextBoolean() ? t.random.nextInt(1, 60) / 2.0 : Math.hypot(x - 20, y - 10);
    int thickness = t.random.nextInt(1, 25);
    double start = t.random.nextInt(-8, 9) * (t.random.nextBoolean() ? 45 : 41.3);
    double sweep = t.random.nextInt(-8, 9) * List.of(45.0, 44.9, 1.7).get(t.random.nextInt(3));
    boolean round = t.random.nextBoolean();
    new Arc().ring(x, y, radius, thickness).draw(t.canvas, start, sweep, round, t.color);
    t.expect(
        PlainBlends.painted(
            PlainBlends.arc(x, y, radius, Math.max(radius - thickness, 0), start, sweep, round),
            t.before,
            t.color));
  }

  @Property(seed = "5")
  void linesAndNeedles(@ForAll long seed) {
    Trial t = new Trial(seed);
    Line2D path =
        new Line2D.Double(t.coordinate() + 0.5, t.coordinate(), t.coordinate(), t.coordinate());
    int width = t.random.nextInt(1, 20);
    int tip = t.random.nextInt(1, 20);
    Segment segment = new Segment().between(path.getX1(), path.getY1(), path.getX2(), path.getY2());
    if (t.random.nextBoolean()) {
      segment.line(t.canvas, width, t.color);
      t.expect(PlainBlends.painted(PlainBlends.line(path, width), t.before, t.color));
    } else {
      segment.needle(t.canvas, width, tip, t.color);
      t.expect(PlainBlends.painted(PlainBlends.needle(path, width, tip), t.before, t.color));
    }
  }

  @Property(seed = "6", tries = 150)
  void curves(@ForAll long seed) {
    Trial t = new Trial(seed);
    int count = t.random.nextInt(2, 14);
    double first = t.random.nextDouble(-10, 30);
    double step = t.random.nextDouble(0.2, 12);
    Curve curve = new Curve(count, first, first + step * (count - 1));
    double[] ys = curve.heights;
    Arrays.setAll(ys, i -> t.random.nextDouble(-10, 70));
    int width = t.random.nextInt(1, 9);
    List<Line2D> parts =
        IntStream.range(1, count)
            .<Line2D>mapToObj(
                i -> new Line2D.Double(first + (i - 1) * step, ys[i - 1], first + i * step, ys[i]))
            .toList();
    PlainBlends.Shape below =
        (x, y) ->
            y > 5
                    && y < 45
                    && parts.stream()
                        .anyMatch(
                            part ->
                                x >= part.getX1() && x < part.getX2() && part.relativeCCW(x, y) < 0)
                ? PlainBlends.weight(200 * (45 - (int) y) / 40) / 256.0
                : 0;
    PlainBlends.Shape line =
        (x, y) ->
            PlainBlends.edge(
                width / 2.0
                    - parts.stream().mapToDouble(part -> part.ptSegDist(x, y)).min().orElseThrow());
    curve.shade(t.canvas, 5, 45, t.color, 200);
    curve.draw(t.canvas, width, t.color);
    Plain.Shader shaded = PlainBlends.painted(below, t.before, t.color);
    t.expect(
        (x, y) ->
            PlainBlends.mix(
                shaded.at(x, y),
                new int[] {(int) Math.round(256 * line.share(x + 0.5, y + 0.5))},
                t.color));
  }

  @Property(seed = "7")
  void turnedPictures(@ForAll long seed) {
    Trial t = new Trial(seed);
    Bitmap colors = t.picture(1 << 16);
    boolean opaque = t.random.nextInt(3) == 0;
    byte[] alpha = coverage(t, colors.pixels().length);
    if (opaque) {
      Arrays.fill(alpha, (byte) 255);
    }
    int key = t.random.nextInt(4) == 0 ? colors.pixels()[0] : RotatedBlitter.OPAQUE;
    int pivotX = t.random.nextInt(60);
    int pivotY = t.random.nextInt(60);
    int x = t.coordinate();
    int y = t.coordinate();
    double degrees =
        t.random.nextBoolean() ? 90 * t.random.nextInt(-4, 5) : t.random.nextDouble(-720, 720);
    new SmoothTurner()
        .picture(opaque ? colors : new Sprite(colors, alpha), pivotX, pivotY, key)
        .paste(t.canvas, x, y, degrees);
    double sin = Math.rint(Math.scalb(Math.sin(Math.toRadians(degrees)), 24)) / (1 << 24);
    double cos = Math.rint(Math.scalb(Math.cos(Math.toRadians(degrees)), 24)) / (1 << 24);
    t.expect(
        (px, py) -> {
          double u =
              Math.floor(
                      256 * (pivotX - 0.5 + (px + 0.5 - x) * cos + (py + 0.5 - y) * sin) + 0x1p-17)
                  / 256;
          double v =
              Math.floor(
                      256 * (pivotY - 0.5 - (px + 0.5 - x) * sin + (py + 0.5 - y) * cos) + 0x1p-17)
                  / 256;
          int[] weights = new int[4];
          int[] inks = new int[4];
          double total = 0;
          for (int i = 0; i < 4; i++) {
            int sx = (int) Math.floor(u) + i % 2;
            int sy = (int) Math.floor(v) + i / 2;
            int weight = weight(alpha, colors.width(), colors.height(), sx, sy);
            inks[i] = weight == 0 ? 0 : Plain.pixel(colors, sx, sy);
            double share =
                opaque && inks[i] == key
                    ? 0
                    : weight * (1 - Math.abs(u - sx)) * (1 - Math.abs(v - sy));
            weights[i] = (int) (total + share) - (int) total;
            total += share;
          }
          return PlainBlends.mix(Plain.pixel(t.before, px, py), weights, inks);
        });
  }

  /** The plain renderer's shares are close to true areas: a disc holds pi r squared of ink. */
  @Property(seed = "8", tries = 30)
  void aDiscHoldsItsArea(@ForAll long seed) {
    int side = new Random(seed).nextInt(20, 100);
    Canvas canvas = new Canvas(new Size(side, side));
    RoundedBoxes.fill(canvas, 0, 0, side, side, side, (short) 0x07E0, Blends.OPAQUE);
    double ink = IntStream.range(0, side * side).map(i -> canvas.pixels()[i] >> 5).sum() / 63.0;
    assertThat(ink).isCloseTo(Math.PI * side * side / 4, Percentage.withPercentage(1));
  }

  /** Returns runs that are clear, opaque or noisy. */
  private static byte[] coverage(Trial t, int length) {
    byte[] coverage = new byte[length];
    int kind = 0;
    for (int i = 0; i < length; i++) {
      kind = t.random.nextInt(8) == 0 ? t.random.nextInt(3) : kind;
      coverage[i] = (byte) (kind == 2 ? t.random.nextInt(256) : -kind);
    }
    return coverage;
  }

  private static int weight(byte[] alpha, int width, int height, int x, int y) {
    return Plain.box(0, 0, width, height).covers(x, y)
        ? PlainBlends.weight(alpha[y * width + x] & 0xFF)
        : 0;
  }
}
