package io.paneltwin.raster;

import java.util.Arrays;

/** Fills a 4-connected region of one colour, span by span, whatever its shape. */
public final class FloodFiller {
  /** Spans still to look along: row << 1 | (heading down), then left << 16 | right. Only grows. */
  private int[] pending = new int[1024];

  private int size;

  /** Gives the visible region that holds (x, y) a new colour. */
  public void fill(Canvas canvas, int x, int y, short color) {
    if (!canvas.shows(x, y) || canvas.get(x, y) == color) {
      return;
    }
    short old = canvas.get(x, y);
    short[] pixels = canvas.pixels;
    push(canvas, y, 1, x, x + 1);
    push(canvas, y - 1, -1, x, x + 1);
    while (size > 0) {
      int from = pending[--size] >>> 16;
      int to = pending[size] & 0xFFFF;
      int row = pending[--size] >> 1;
      int heading = (pending[size] & 1) == 1 ? 1 : -1;
      int base = row * canvas.width;
      for (int column = from; column < to; column++) {
        if (pixels[base + column] != old) {
          continue;
        }
        int left = column;
        while (left > canvas.left && pixels[base + left - 1] == old) {
          left--;
        }
        while (column < canvas.right && pixels[base + column] == old) {
          column++;
        }
        Arrays.fill(pixels, base + left, base + column, color);
        canvas.damage.add(left, row, column, row + 1);
        push(canvas, row + heading, heading, left, column);
        // Where the span overhangs the one that led here, the region may turn back.
        push(canvas, row - heading, -heading, left, from);
        push(canvas, row - heading, -heading, to, column);
      }
    }
  }

  private void push(Canvas canvas, int row, int heading, int from, int to) {
    if (from < to && row >= canvas.top && row < canvas.bottom) {
      if (size == pending.length) {
        pending = Arrays.copyOf(pending, 2 * size);
      }
      pending[size++] = (row << 1) | (heading > 0 ? 1 : 0);
      pending[size++] = (from << 16) | to;
    }
  }
}
