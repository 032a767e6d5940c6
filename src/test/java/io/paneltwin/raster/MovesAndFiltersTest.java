package io.paneltwin.raster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Vertical moves, XOR fills and filtered copies equal their plain, per-pixel definitions. */
class MovesAndFiltersTest {
  private static final int SIDE = 12;

  private final Random random = new Random(15);
  private final Canvas canvas = new Canvas(new Size(SIDE, SIDE));
  private final Area area = new Area();
  private short[] before;

  /** Draws on noise, in areas that may reach past the canvas, and compares every pixel. */
  private void check(IntConsumer draw, IntFunction<IntBinaryOperator> inside) {
    for (int trial = 0; trial < 3000; trial++) {
      before = noise();
      System.arraycopy(before, 0, canvas.pixels(), 0, before.length);
      area.set(
          random.nextInt(-3, SIDE),
          random.nextInt(-3, SIDE),
          random.nextInt(1, 16),
          random.nextInt(1, 16));
      int value = random.nextInt(-15, 16);
      draw.accept(value);
      short[] expected = before.clone();
      for (int i = 0; i < expected.length; i++) {
        if (area.contains(i % SIDE, i / SIDE)) {
          expected[i] = (short) inside.apply(value).applyAsInt(i % SIDE, i / SIDE);
        }
      }
      assertThat(canvas.pixels()).as("trial %d", trial).isEqualTo(expected);
    }
  }

  private short[] noise() {
    short[] pixels = new short[SIDE * SIDE];
    IntStream.range(0, pixels.length).forEach(i -> pixels[i] = (short) random.nextInt());
    return pixels;
  }

  private int top() {
    return Math.max(area.y(), 0);
  }

  private int rows() {
    return Math.min(area.y() + area.height(), SIDE) - top();
  }

  @Test
  void rotating() {
    check(
        by -> ColumnScrolls.rotate(canvas, area.x(), area.y(), area.width(), area.height(), by),
        by -> (x, y) -> before[(top() + Math.floorMod(y - by - top(), rows())) * SIDE + x]);
  }

  @Test
  void shifting() {
    check(
        by ->
            ColumnScrolls.shift(
                canvas, area.x(), area.y(), area.width(), area.height(), by, (short) 7),
        by ->
            (x, y) -> y - by < top() || y - by >= top() + rows() ? 7 : before[(y - by) * SIDE + x]);
  }

  @Test
  void xor() {
    check(
        color -> Xors.fill(canvas, area.x(), area.y(), area.width(), area.height(), (short) color),
        color -> (x, y) -> before[y * SIDE + x] ^ color);
  }

  @Test
  void filtering() {
    short[] source = noise();
    Bitmap picture = new Bitmap(new Size(SIDE, SIDE), source);
    short tolerance = (9 << 11) | (30 << 5) | 12;
    check(
        n ->
            FilteredBlits.copy(
                canvas,
                picture,
                new Area().set(2, 1, area.width(), area.height()),
                area.x(),
                area.y(),
                source[n + 15],
                tolerance),
        n ->
            (x, y) -> {
              int sx = x - area.x() + 2;
              int sy = y - area.y() + 1;
              int key = source[n + 15];
              int pixel = sx < SIDE && sy < SIDE ? source[sy * SIDE + sx] : key;
              boolean near =
                  Math.abs((pixel >> 11 & 31) - (key >> 11 & 31)) <= 9
                      && Math.abs((pixel >> 5 & 63) - (key >> 5 & 63)) <= 30
                      && Math.abs((pixel & 31) - (key & 31)) <= 12;
              return near ? before[y * SIDE + x] : pixel;
            });
  }
}
