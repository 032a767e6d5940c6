package io.paneltwin.controls.shown.graphics;

import io.paneltwin.controls.format.ShowLayouts.DrawingFields;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Lines;
import io.paneltwin.raster.Rectangles;

/** Draws lines in the dot size and the dashes of a {@link Drawing}'s record. */
final class DashedPen {
  private static final int DASHED = 0x5A;

  /** What a step along a line costs besides its pixels, in pixels of a fill. */
  private static final int STEP_COST = 8;

  /** Keeps one line's cost within bounds, before the budget is looked at. */
  private static final int MAX_SIZE = 32;

  private final byte[] record;

  DashedPen(byte[] record) {
    this.record = record;
  }

  /** Draws a line with both its ends, and returns its cost in pixels. */
  long draw(Canvas canvas, int x0, int y0, int x1, int y1, short color) {
    int size = Math.min(DrawingFields.THICKER.of(record) + 1, MAX_SIZE);
    int dashes = DrawingFields.DASHED.of(record) == DASHED ? DrawingFields.DASHES.of(record) : 0;
    int steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
    if (size == 1 && dashes == 0) {
      Lines.draw(canvas, x0, y0, x1, y1, color);
    } else {
      for (int step = 0; step <= steps; step++) {
        if (steps == 0 || isInDash(dashes, step)) {
          Rectangles.fill(
              canvas,
              between(x0, x1, step, steps),
              between(y0, y1, step, steps),
              size,
              size,
              color);
        }
      }
    }
    return (steps + 1L) * (size * size + STEP_COST);
  }

  /** The four bytes are lengths: drawn, left out, drawn and left out. */
  private static boolean isInDash(int dashes, int step) {
    int first = dashes >>> 24;
    int second = first + ((dashes >> 16) & 0xFF);
    int third = second + ((dashes >> 8) & 0xFF);
    int period = third + (dashes & 0xFF);
    return period == 0
        || step % period < first
        || (step % period >= second && step % period < third);
  }

  private static int between(int from, int to, int step, int steps) {
    return steps == 0
        ? from
        : from + (int) Math.floorDiv(2L * (to - from) * step + steps, 2L * steps);
  }
}
