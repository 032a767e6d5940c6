package io.paneltwin.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Every kernel equals the plain renderer. A failure prints the seed of its case. */
@PropertyDefaults(tries = 1500, shrinking = ShrinkingMode.OFF)
class KernelPropertiesTest {
  @Property(seed = "1")
  void rectangles(@ForAll long seed) {
    Trial t = new Trial(seed);
    int x = t.coordinate();
    int y = t.coordinate();
    int width = t.length();
    int height = t.length();
    Plain.Figure box = Plain.box(x, y, width, height);
    switch (t.random.nextInt(3)) {
      case 0 -> {
        Rectangles.fill(t.canvas, x, y, width, height, t.color);
        t.expect(Plain.solid(box, t.color));
      }
      case 1 -> {
        Rectangles.invert(t.canvas, x, y, width, height);
        t.expect(Plain.inverted(box, t.before));
      }
      default -> {
        Rectangles.outline(t.canvas, x, y, width, height, t.color);
        t.expect(Plain.solid(Plain.edge(box), t.color));
      }
    }
  }

  @Property(seed = "2", tries = 4000)
  void lines(@ForAll long seed) {
    Trial t = new Trial(seed);
    int x0 = t.coordinate();
    int y0 = t.coordinate();
    // Half the lines are aimed back through the canvas, however far off they start.
    boolean through = t.random.nextBoolean();
    int x1 = through ? limit(t.random.nextInt(60) - x0) : t.coordinate();
    int y1 = through ? limit(t.random.nextInt(40) - y0) : t.coordinate();
    Lines.draw(t.canvas, x0, y0, x1, y1, t.color);
    t.expect(Plain.solid(Plain.line(x0, y0, x1, y1), t.color));
  }

  @Property(seed = "3", tries = 100)
  void linesAcrossTheWidestCanvas(@ForAll long seed) {
    Random random = new Random(seed);
    Canvas canvas = new Canvas(new Size(Size.MAX_SIDE, 8));
    int x0 = -random.nextInt(Canvas.COORDINATE_LIMIT);
    int x1 = limit(Size.MAX_SIDE - x0);
    int y0 = random.nextInt(-3000, 3000);
    Lines.draw(canvas, x0, y0, x1, 8 - y0, (short) 1);
    Plain.Figure line = Plain.line(x0, y0, x1, 8 - y0);
    short[] expected = new short[canvas.pixels().length];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (short) (line.covers(i % Size.MAX_SIDE, i / Size.MAX_SIDE) ? 1 : 0);
    }
    assertThat(canvas.pixels()).contains((short) 1).isEqualTo(expected);
  }

  @Property(seed = "15", tries = 300)
  void unclippedLinesOfTheGreatestLength(@ForAll long seed) {
    Random random = new Random(seed);
    Canvas canvas = new Canvas(new Size(Size.MAX_SIDE, 40));
    int run = Size.MAX_SIDE - 1 - random.nextInt(100);
    int rise = random.nextInt(40);
    Lines.draw(canvas, 0, 0, run, rise, (short) 1);
    assertThat(
            IntStream.rangeClosed(0, run)
                .allMatch(x -> canvas.get(x, (2 * x * rise + run) / (2 * run)) == 1))
        .isTrue();
  }

  @Property(seed = "4", tries = 5000)
  void circlesDiscsAndArcs(@ForAll long seed) {
    Trial t = new Trial(seed);
    int x = t.coordinate();
    int y = t.coordinate();
    // Half the radii bring the edge across the canvas, however far off the centre is.
    int radius =
        t.random.nextBoolean() ? t.random.nextInt(20) : limit((int) Math.hypot(x - 20, y - 10));
    Plain.Figure disc = Plain.disc(x, y, radius);
    switch (t.random.nextInt(6)) {
      case 0 -> {
        Discs.fill(t.canvas, x, y, radius, t.color);
        t.expect(Plain.solid(disc, t.color));
      }
      case 1 -> {
        Discs.invert(t.canvas, x, y, radius);
        t.expect(Plain.inverted(disc, t.before));
      }
      case 2 -> {
        Circles.draw(t.canvas, x, y, radius, t.color);
        t.expect(Plain.solid(Plain.edge(disc), t.color));
      }
      case 3 -> {
        Circles.invert(t.canvas, x, y, radius);
        t.expect(Plain.inverted(Plain.edge(disc), t.before));
      }
      default -> {
        int start = angle(t);
        int end = angle(t);
        Circles.arc(t.canvas, x, y, radius, start, end, t.color);
        t.expect(Plain.solid(Plain.arc(x, y, radius, start, end), t.color));
      }
    }
  }

  @Property(seed = "17", tries = 600)
  void unclippedArcs(@ForAll long seed) {
    Trial t = new Trial(seed);
    int radius = t.random.nextInt(1, t.random.nextInt(20) == 0 ? 200 : 25);
    int start = angle(t);
    int end = angle(t);
    int side = 2 * radius + 1;
    Canvas canvas = new Canvas(new Size(side, side));
    Circles.arc(canvas, radius, radius, radius, start, end, (short) 1);
    Plain.Figure arc = Plain.arc(radius, radius, radius, start, end);
    short[] expected = new short[side * side];
    for (int i = 0; i < expected.length; i++) {
      expected[i] = (short) (arc.covers(i % side, i / side) ? 1 : 0);
    }
    assertThat(canvas.pixels()).isEqualTo(expected);
  }

  @Property(seed = "5", tries = 3000)
  void blits(@ForAll long seed) {
    Trial t = new Trial(seed);
    Bitmap source = t.picture(3);
    int sx = t.coordinate();
    int sy = t.coordinate();
    int width = t.length();
    int height = t.length();
    int x = t.coordinate();
    int y = t.coordinate();
    Short key = t.random.nextBoolean() ? null : (short) -t.random.nextInt(3);
    if (key == null) {
      Blits.copy(t.canvas, source, sx, sy, width, height, x, y);
    } else {
      // The first paste, the one that lists the runs, or one that uses the list.
      KeyedBlitter blitter = new KeyedBlitter();
      for (int earlier = t.random.nextInt(3); earlier > 0; earlier--) {
        blitter.copy(t.twin(), source, sx, sy, width, height, x, y, key);
      }
      blitter.copy(t.canvas, source, sx, sy, width, height, x, y, key);
    }
    Plain.Figure cut = Plain.box(sx, sy, width, height);
    t.expect((px, py) -> Plain.sample(source, cut, px - x + sx, py - y + sy, key));
  }

  @Property(seed = "6", tries = 20)
  void keyedBlitsNeverUseAnotherCutsRuns(@ForAll long seed) {
    KeyedBlitter blitter = new KeyedBlitter();
    Trial first = new Trial(seed);
    List<Bitmap> sources = List.of(first.picture(2), first.picture(3), checkerboard());
    for (int i = 0; i < 200; i++) {
      Trial t = new Trial(seed + i);
      Bitmap source = sources.get(t.random.nextInt(3));
      int sx = t.random.nextInt(2);
      int side = t.random.nextBoolean() ? 9 : 90;
      int x = t.random.nextInt(3);
      short key = (short) -t.random.nextInt(2);
      blitter.copy(t.canvas, source, sx, 0, side, side, x, 0, key);
      t.expect(
          (px, py) -> Plain.sample(source, Plain.box(sx, 0, side, side), px - x + sx, py, key));
    }
  }

  @Property(seed = "7", tries = 1)
  void keyedBlitWithMoreRunsThanCanBeRemembered() {
    Bitmap source = checkerboard();
    KeyedBlitter blitter = new KeyedBlitter();
    for (int i = 0; i < 3; i++) {
      Canvas canvas = new Canvas(Size.of(source));
      blitter.copy(canvas, source, 0, 0, 999, 999, 0, 0, (short) 0);
      assertThat(canvas.pixels()).isEqualTo(source.pixels());
    }
  }

  @Property(seed = "8", tries = 3000)
  void rotatedBlits(@ForAll long seed) {
    Trial t = new Trial(seed);
    Bitmap source = t.picture(3);
    int sx = t.coordinate();
    int sy = t.coordinate();
    int width = t.length();
    int height = t.length();
    int aboutX = t.coordinate();
    int aboutY = t.coordinate();
    int angle = angle(t);
    // The kernel's sines have 30 fraction bits.
    double sin = Math.rint(Math.sin(Math.toRadians(angle / 2.0)) * 0x1p30) / 0x1p30;
    double cos = Math.rint(Math.cos(Math.toRadians(angle / 2.0)) * 0x1p30) / 0x1p30;
    // Most pivots are placed so that the source's corner lands near the canvas.
    boolean near = t.random.nextInt(4) > 0;
    int x = near ? limit((int) (aboutX * cos - aboutY * sin) + 25) : t.coordinate();
    int y = near ? limit((int) (aboutX * sin + aboutY * cos) + 15) : t.coordinate();
    Short key = t.random.nextBoolean() ? null : (short) -1;
    new RotatedBlitter()
        .cut(sx, sy, width, height, aboutX, aboutY)
        .paste(t.canvas, source, x, y, angle, key == null ? RotatedBlitter.OPAQUE : key);
    t.expect(
        (px, py) -> {
          int u = aboutX + (int) Math.round((px - x) * cos + (py - y) * sin);
          int v = aboutY + (int) Math.round((py - y) * cos - (px - x) * sin);
          return Plain.sample(source, Plain.box(sx, sy, width, height), u, v, key);
        });
  }

  @Property(seed = "9")
  void scrolls(@ForAll long seed) {
    Trial t = new Trial(seed);
    int x = t.coordinate();
    int y = t.coordinate();
    int width = t.length();
    int height = t.length();
    int distance = t.random.nextInt(4) == 0 ? t.coordinate() : t.random.nextInt(-17, 18);
    boolean wrap = t.random.nextBoolean();
    if (wrap) {
      Scrolls.rotate(t.canvas, x, y, width, height, distance);
    } else {
      Scrolls.shift(t.canvas, x, y, width, height, distance, t.color);
    }
    Plain.Figure area =
        (px, py) -> t.visible.covers(px, py) && Plain.box(x, y, width, height).covers(px, py);
    t.expect(
        (px, py) -> {
          if (!area.covers(px, py)) {
            return null;
          }
          int[] row =
              IntStream.range(0, t.canvas.width()).filter(i -> area.covers(i, py)).toArray();
          int from = wrap ? row[Math.floorMod(px - distance - row[0], row.length)] : px - distance;
          return area.covers(from, py) ? Plain.pixel(t.before, from, py) : t.color;
        });
  }

  @Property(seed = "10")
  void floodFills(@ForAll long seed) {
    Trial t = new Trial(seed, 2);
    int x = t.coordinate();
    int y = t.coordinate();
    new FloodFiller().fill(t.canvas, x, y, t.color);
    t.expect(Plain.solid(Plain.region(t.before, t.visible, x, y), t.color));
  }

  @Property(seed = "11")
  void bitStreams(@ForAll long seed) {
    Trial t = new Trial(seed);
    int x = t.coordinate();
    int y = t.coordinate();
    int width = t.length();
    int height = t.length();
    long start = Math.max(0, (long) (t.random.nextInt(20) - y) * width + t.random.nextInt(50) - x);
    byte[] data = bytes(t);
    BitStreams.pour(
        t.canvas, x, y, width, height, start, data, 3, data.length - 3, (short) 7, t.color);
    t.expect(
        (px, py) -> {
          long bit = (long) (py - y) * width + px - x - start;
          if (!Plain.box(x, y, width, height).covers(px, py)
              || bit < 0
              || bit / 8 + 3 >= data.length) {
            return null;
          }
          return (data[(int) (bit / 8) + 3] & (0x80 >> (bit % 8))) == 0 ? 7 : t.color;
        });
  }

  @Property(seed = "12")
  void pixelStreams(@ForAll long seed) {
    Trial t = new Trial(seed);
    int address =
        t.random.nextInt(8) == 0 ? 0xFFFFFF : t.random.nextInt(t.canvas.pixels().length + 9);
    byte[] data = bytes(t);
    int count = (data.length - 3) / 2;
    Blits.stream(t.canvas, address, data, 3, count);
    t.expect(
        (x, y) -> {
          int i = y * t.canvas.width() + x - address;
          return i >= 0 && i < count ? ByteBuffer.wrap(data).getShort(3 + 2 * i) : null;
        });
  }

  @Property(seed = "13", tries = 4000)
  void glyphs(@ForAll long seed) {
    Trial t = new Trial(seed);
    int width = t.random.nextInt(1, t.random.nextBoolean() ? 18 : 100);
    int height = t.random.nextInt(1, 40);
    int x = t.coordinate();
    int y = t.coordinate();
    boolean[][] set = new boolean[height][width];
    int words = (width + 31) / 32;
    int[] bits = new int[5 + words * height];
    for (int i = 0; i < width * height; i++) {
      if (t.random.nextInt(3) == 0) {
        set[i / width][i % width] = true;
        bits[5 + i / width * words + i % width / 32] |= 1 << (i % width % 32);
      }
    }
    if (t.random.nextInt(3) == 0) {
      Glyphs.xor(t.canvas, bits, 5, width, height, x, y, t.color);
      t.expect(
          (px, py) ->
              Plain.box(x, y, width, height).covers(px, py) && set[py - y][px - x]
                  ? (short) (Plain.pixel(t.before, px, py) ^ t.color)
                  : null);
      return;
    }
    boolean ink = t.random.nextBoolean();
    if (ink) {
      int[] list = new int[2 + IntStream.of(bits).map(Integer::bitCount).sum()];
      Glyphs.list(bits, 5, width, height, t.canvas.width(), list, 2);
      if (t.random.nextInt(4) == 0
          || !Glyphs.inkListed(t.canvas, list, 2, list.length, width, height, x, y, t.color)) {
        Glyphs.ink(t.canvas, bits, 5, width, height, x, y, t.color);
      }
    } else {
      Glyphs.paper(t.canvas, bits, 5, width, height, x, y, t.color);
    }
    Plain.Figure cell = Plain.box(x, y, width, height);
    t.expect(Plain.solid((px, py) -> cell.covers(px, py) && set[py - y][px - x] == ink, t.color));
  }

  @Property(seed = "14", tries = 12_000)
  void strokes(@ForAll long seed) {
    Trial t = new Trial(seed);
    Plain.Pen plain =
        new Plain.Pen(t.random.nextInt(1, t.random.nextBoolean() ? 4 : 51), t.random.nextInt(3));
    Stroke pen =
        new Stroke()
            .set(
                plain.width(),
                List.of(Stroke.Style.SOLID, Stroke.Style.DASH, Stroke.Style.DOT)
                    .get(plain.style()));
    int x0 = t.coordinate();
    int y0 = t.coordinate();
    boolean through = t.random.nextBoolean();
    int x1 = through ? limit(t.random.nextInt(60) - x0) : t.coordinate();
    int y1 = through ? limit(t.random.nextInt(40) - y0) : t.coordinate();
    switch (t.random.nextInt(4)) {
      case 0 -> {
        StrokedLines.box(t.canvas, new Area().corners(x0, y0, x1, y1), pen, t.color);
        t.expect(
            Plain.solid(
                Plain.frame(
                    Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1), plain),
                t.color));
      }
      case 1 -> {
        int radius = t.random.nextInt(through ? 20 : 120);
        Rings.draw(t.canvas, x0, y0, radius, pen, t.color);
        t.expect(Plain.solid(Plain.ring(x0, y0, radius, plain), t.color));
      }
      default -> {
        StrokedLines.line(t.canvas, x0, y0, x1, y1, pen, t.color);
        t.expect(Plain.solid(Plain.stroke(x0, y0, x1, y1, plain), t.color));
      }
    }
  }

  @Property(seed = "16")
  void sinesAreTheLibrarys(@ForAll long seed) {
    double turns = new Random(seed).nextDouble(-3, 3);
    assertThat(Math.abs(Angles.sine(turns) - Math.sin(2 * Math.PI * turns))).isLessThan(1e-14);
    assertThat(Math.abs(Angles.cosine(turns) - Math.cos(2 * Math.PI * turns))).isLessThan(1e-14);
  }

  private static int angle(Trial t) {
    return t.random.nextBoolean() ? t.random.nextInt(721) : 90 * t.random.nextInt(9);
  }

  private static int limit(int value) {
    return Math.max(-Canvas.COORDINATE_LIMIT, Math.min(value, Canvas.COORDINATE_LIMIT));
  }

  private static byte[] bytes(Trial t) {
    byte[] data = new byte[t.random.nextInt(3, 300)];
    t.random.nextBytes(data);
    return data;
  }

  private static Bitmap checkerboard() {
    short[] pixels = new short[301 * 301];
    for (int i = 0; i < pixels.length; i += 2) {
      pixels[i] = -1;
    }
    return new Bitmap(new Size(301, 301), pixels);
  }
}
