package io.paneltwin.raster;

import java.util.List;
import java.util.Random;

/** One random case: a noisy canvas, perhaps clipped, and values that favour its edges. */
final class Trial {
  final Random random;
  final Canvas canvas;
  final Bitmap before;
  final Plain.Figure visible;
  final short color;

  Trial(long seed) {
    this(seed, 1 << 16);
  }

  Trial(long seed, int colors) {
    random = new Random(seed);
    before = picture(colors);
    canvas = new Canvas(Size.of(before));
    System.arraycopy(before.pixels(), 0, canvas.pixels(), 0, canvas.pixels().length);
    color = (short) random.nextInt(Math.max(colors, 4));
    Plain.Figure whole = Plain.box(0, 0, canvas.width(), canvas.height());
    if (random.nextInt(3) == 0) {
      int x = random.nextInt(-5, 30);
      int y = random.nextInt(-5, 20);
      int width = random.nextInt(90);
      int height = random.nextInt(60);
      canvas.clip(x, y, width, height);
      visible = (px, py) -> whole.covers(px, py) && Plain.box(x, y, width, height).covers(px, py);
    } else {
      visible = whole;
    }
  }

  /** Returns noise in runs, so that regions and transparent stretches occur. */
  Bitmap picture(int colors) {
    Size size =
        random.nextInt(4) == 0
            ? new Size(64, 40)
            : new Size(random.nextInt(1, 100), random.nextInt(1, 60));
    short[] pixels = new short[size.area()];
    int change = random.nextInt(1, 8);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] =
          i > 0 && random.nextInt(change) > 0 ? pixels[i - 1] : (short) -random.nextInt(colors);
    }
    return new Bitmap(size, pixels);
  }

  /** Returns a blank canvas with the same size and clip. */
  Canvas twin() {
    Canvas twin = new Canvas(Size.of(canvas));
    twin.clip(canvas.left, canvas.top, canvas.right - canvas.left, canvas.bottom - canvas.top);
    return twin;
  }

  int coordinate() {
    return switch (random.nextInt(16)) {
      case 0 -> random.nextInt(-Canvas.COORDINATE_LIMIT, Canvas.COORDINATE_LIMIT + 1);
      case 1 ->
          List.of(-Canvas.COORDINATE_LIMIT, -32768, 65535, Canvas.COORDINATE_LIMIT)
              .get(random.nextInt(4));
      case 2, 3, 4 -> 0;
      case 5, 6 -> random.nextInt(-100, 200);
      default -> random.nextInt(-5, 50);
    };
  }

  int length() {
    return random.nextInt(3) == 0 ? coordinate() : random.nextInt(110);
  }

  /** Holds the canvas to the plain picture, and its damage to cover every change exactly once. */
  void expect(Plain.Shader shader) {
    int[] reported = new int[canvas.pixels().length];
    canvas
        .damage()
        .forEach(
            (x, y, width, height) -> {
              for (int i = 0; i < width * height; i++) {
                reported[(y + i / width) * canvas.width() + x + i % width]++;
              }
            });
    for (int i = 0; i < reported.length; i++) {
      int x = i % canvas.width();
      int y = i / canvas.width();
      Short drawn = visible.covers(x, y) ? shader.at(x, y) : null;
      short expected = drawn == null ? before.pixels()[i] : drawn;
      boolean changed = expected != before.pixels()[i];
      if (canvas.get(x, y) != expected || reported[i] > 1 || (changed && reported[i] == 0)) {
        throw new AssertionError(
            "(%d,%d) of %s: expected %04X, got %04X, reported as damaged %d times"
                .formatted(x, y, Size.of(canvas), expected, canvas.get(x, y), reported[i]));
      }
    }
  }
}
