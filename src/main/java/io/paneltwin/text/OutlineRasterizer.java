package io.paneltwin.text;

import java.util.Arrays;

/**
 * Turns a glyph's quadratic outline into pixels, at any size.
 *
 * <p>Each edge adds its signed area to a buffer whose running sum along a row is the coverage. A
 * pixel is set if it is half covered, or if a thin stroke would otherwise vanish between two. A dot
 * or accent that is smaller than a pixel still gets one.
 */
final class OutlineRasterizer {

  private static final float THIN_STROKE = 0.55f;

  /**
   * A panel shows half coverage at well under half the light, which would make strokes look thin.
   */
  private static final float BOOST = 0.3f;

  /** A border of one cell to each side spares the edge cases. */
  private static final int STRIDE = Glyph.MAX_SIDE + 4;

  private final float[] cover = new float[STRIDE * (Glyph.MAX_SIDE + 2)];
  private final Outline outline = new Outline();
  private int width;
  private int height;

  private float penX;
  private float penY;

  /**
   * Draws the outline at {@code offset}, centred in the glyph and squeezed if it is too wide.
   *
   * @param grid outline units to the cell's height
   */
  void draw(byte[] data, int offset, int grid, Glyph glyph) {
    outline.read(data, offset);
    outline.fit(grid, glyph.width(), glyph.height());
    measure(outline, glyph.width(), glyph.height());
    boolean inked = false;
    int darkest = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int at = (y + 1) * STRIDE + x + 1;
        darkest = cover[at] > cover[darkest] ? at : darkest;
        if (cover[at] >= 0.5f || isRidge(at, 1) || isRidge(at, STRIDE)) {
          glyph.set(x, y);
          inked = true;
        }
      }
    }
    if (!inked && darkest > 0) {
      glyph.set(darkest % STRIDE - 1, darkest / STRIDE - 1);
    }
  }

  /** Returns the width of the outline at {@code offset}, in its own units. */
  int advance(byte[] data, int offset) {
    return outline.readAdvance(data, offset);
  }

  /** Returns how far an outline that has been placed covers each pixel, from 0 to 255. */
  byte[] coverage(Outline placed, int columns, int rows) {
    measure(placed, columns, rows);
    byte[] coverage = new byte[columns * rows];
    for (int i = 0; i < coverage.length; i++) {
      float share = Math.min(cover[(i / columns + 1) * STRIDE + i % columns + 1], 1);
      coverage[i] = (byte) Math.round(255 * (share + BOOST * share * (1 - share)));
    }
    return coverage;
  }

  private void measure(Outline placed, int columns, int rows) {
    width = columns;
    height = rows;
    Arrays.fill(cover, 0, STRIDE * (height + 2), 0);
    trace(placed);
    for (int y = 1; y <= height; y++) {
      float sum = 0;
      for (int i = y * STRIDE + 1; i <= y * STRIDE + width + 1; i++) {
        sum += cover[i];
        cover[i] = Math.abs(sum);
      }
    }
  }

  private boolean isRidge(int at, int step) {
    float before = cover[at - step];
    float after = cover[at + step];
    return cover[at] > before
        && cover[at] >= after
        && cover[at] + Math.max(before, after) > THIN_STROKE;
  }

  /** Each contour ends where it began. Two controls in a row imply the point between them. */
  private void trace(Outline placed) {
    boolean curving = false;
    float controlX = 0;
    float controlY = 0;
    for (int i = 0; i < placed.count; i++) {
      int kind = placed.kinds[i];
      float x = placed.xs[i];
      float y = placed.ys[i];
      if (kind == Outline.MOVE) {
        penX = x;
        penY = y;
      } else if (curving && kind == Outline.CONTROL) {
        curveTo(controlX, controlY, (controlX + x) / 2, (controlY + y) / 2);
      } else if (curving) {
        curveTo(controlX, controlY, x, y);
      } else if (kind == Outline.ON_CURVE) {
        lineTo(x, y);
      }
      curving = kind == Outline.CONTROL;
      controlX = x;
      controlY = y;
    }
  }

  private void curveTo(float controlX, float controlY, float x, float y) {
    float startX = penX;
    float startY = penY;
    float bend = Math.abs(startX - 2 * controlX + x) + Math.abs(startY - 2 * controlY + y);
    int steps = 1 + (int) (2 * Math.sqrt(bend));
    for (int i = 1; i < steps; i++) {
      float t = (float) i / steps;
      float s = 1 - t;
      lineTo(
          s * s * startX + 2 * s * t * controlX + t * t * x,
          s * s * startY + 2 * s * t * controlY + t * t * y);
    }
    lineTo(x, y);
  }

  private void lineTo(float x, float y) {
    float top = Math.max(Math.min(penY, y), 0);
    float bottom = Math.min(Math.max(penY, y), height);
    float slope = (x - penX) / (y - penY);
    float sign = y > penY ? 1 : -1;
    while (top < bottom) {
      int row = (int) top;
      float end = Math.min(row + 1, bottom);
      addEdge(row, penX + (top - penY) * slope, penX + (end - penY) * slope, sign * (end - top));
      top = end;
    }
    penX = x;
    penY = y;
  }

  /** Adds the part of an edge that lies in one row, sharing its rise among the cells it crosses. */
  private void addEdge(int row, float x0, float x1, float rise) {
    float from = Math.min(Math.max(Math.min(x0, x1), 0), width);
    float to = Math.min(Math.max(Math.max(x0, x1), 0), width);
    float run = to - from;
    do {
      int column = (int) from;
      float end = Math.min(column + 1, to);
      float share = run == 0 ? rise : rise * (end - from) / run;
      float spill = (from + end) / 2 - column;
      int at = (row + 1) * STRIDE + column + 1;
      cover[at] += share * (1 - spill);
      cover[at + 1] += share * spill;
      from = end;
    } while (from < to);
  }
}
