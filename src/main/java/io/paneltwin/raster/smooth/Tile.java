package io.paneltwin.raster.smooth;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Spans;
import java.util.stream.IntStream;

/**
 * A rectangle of a {@link Sprite} as runs. Opaque ones are copied. The others lie end to end, so
 * that a {@link SpanBlender} takes them all in one go.
 */
final class Tile {
  /** The blender also works on what is clipped at the sides, so there must be little of it. */
  static final int WIDTH = 256;

  /** A run is its row, its first column, its end, and where it lies in {@link #inks} or else -1. */
  private static final int RUN = 4;

  private final int side;
  private final int top;
  final int bottom;
  private final int[] runs;
  private final Inks inks;

  /** Takes columns from {@code side} on, and as many rows from {@code top} as a blender holds. */
  Tile(short[] pixels, byte[] alpha, int width, int height, int side, int top) {
    this.side = side;
    this.top = top;
    IntStream.Builder found = IntStream.builder();
    int count = 0;
    int y = top;
    int end = Math.min(side + WIDTH, width);
    for (; y < height && count + WIDTH <= SpanBlender.CAPACITY; y++) {
      int x = side;
      while (x < end) {
        int first = x;
        int kind = kind(alpha[y * width + x]);
        while (x < end && kind(alpha[y * width + x]) == kind) {
          x++;
        }
        if (kind != 0) {
          found.add(y).add(first).add(x).add(kind < 0 ? -1 : count);
          count += kind < 0 ? 0 : x - first;
        }
      }
    }
    bottom = y;
    runs = found.build().toArray();
    inks = new Inks(count);
    for (int i = 0; i < runs.length; i += RUN) {
      for (int x = runs[i + 1], at = runs[i + 3]; runs[i + 3] >= 0 && x < runs[i + 2]; x++, at++) {
        int source = runs[i] * width + x;
        inks.set(at, pixels[source], Blends.weight(alpha[source] & 0xFF));
      }
    }
  }

  /** Returns 0 for clear, -1 for opaque, and 1 for all between. */
  private static int kind(byte alpha) {
    return alpha == 0 || alpha == (byte) Blends.OPAQUE ? alpha : 1;
  }

  int bytes() {
    return Integer.BYTES * runs.length + inks.bytes();
  }

  /** Draws what shows of it, for a sprite whose top left pixel lies on (x, y). Marks no damage. */
  void draw(Canvas canvas, Sprite sprite, int x, int y) {
    int left = canvas.clipLeft() - x;
    int right = canvas.clipRight() - x;
    if (y + bottom <= canvas.clipTop()
        || y + top >= canvas.clipBottom()
        || side + WIDTH <= left
        || side >= right) {
      return;
    }
    int first = firstRun(canvas.clipTop() - y);
    int end = firstRun(canvas.clipBottom() - y);
    short[] out = canvas.pixels();
    SpanBlender blender = canvas.blender();
    int lowest = inks.count();
    int highest = 0;
    for (int i = first; i < end; i += RUN) {
      int from = Math.max(runs[i + 1], left);
      int length = Math.min(runs[i + 2], right) - from;
      int at = (y + runs[i]) * canvas.width() + x + from;
      if (length > 0 && runs[i + 3] < 0) {
        Spans.copy(sprite.pixels(), runs[i] * sprite.width() + from, out, at, length);
      } else if (length > 0) {
        int packed = runs[i + 3] + from - runs[i + 1];
        Spans.copy(out, at, blender.under, packed, length);
        lowest = Math.min(lowest, packed);
        highest = packed + length;
      }
    }
    blender.blend(inks, lowest, highest);
    for (int i = first; i < end; i += RUN) {
      int from = Math.max(runs[i + 1], left);
      int length = Math.min(runs[i + 2], right) - from;
      if (length > 0 && runs[i + 3] >= 0) {
        Spans.copy(
            blender.under,
            runs[i + 3] + from - runs[i + 1],
            out,
            (y + runs[i]) * canvas.width() + x + from,
            length);
      }
    }
  }

  /** Returns where the runs from a row on start. */
  private int firstRun(int row) {
    int low = 0;
    int high = runs.length / RUN;
    while (low < high) {
      int middle = (low + high) / 2;
      if (runs[middle * RUN] < row) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low * RUN;
  }
}
