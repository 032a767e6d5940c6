package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * A graph's line through evenly spaced points. It is drawn column by column, so that a pixel near
 * several of its segments is blended only once.
 */
@API(status = INTERNAL)
public final class Curve {
  /** The y of each point. The caller fills it in. */
  public final double[] heights;

  private final double firstX;
  private final double step;
  private final double perStep;

  /** A weight for each row of the canvas; all 0 between calls. */
  private short[] column = {};

  /** Takes two or more points, and the x of the first and of the last, which lies further right. */
  public Curve(int count, double firstX, double lastX) {
    heights = new double[count];
    this.firstX = firstX;
    step = (lastX - firstX) / (count - 1);
    perStep = 1 / step;
  }

  /** Draws the line, with round joints and ends. */
  public void draw(Canvas canvas, double width, short color) {
    long ink = Blends.spread(color);
    double reach = width / 2 + 0.5;
    makeRoom(canvas);
    int right = Math.min((int) (xOf(heights.length - 1) + reach + 1), canvas.clipRight());
    for (int x = Math.max((int) (firstX - reach), canvas.clipLeft()); x < right; x++) {
      int top = canvas.clipBottom();
      int bottom = canvas.clipTop();
      int last = segmentAt(x + 0.5 + reach);
      for (int i = segmentAt(x + 0.5 - reach); i <= last; i++) {
        double one = heightAt(i, x + 0.5 - reach);
        double other = heightAt(i, x + 0.5 + reach);
        int from = Math.max((int) ((one < other ? one : other) - reach), canvas.clipTop());
        int to = Math.min((int) ((one < other ? other : one) + reach + 1), canvas.clipBottom());
        cover(i, x + 0.5 - xOf(i), from, to, reach);
        top = Math.min(top, from);
        bottom = Math.max(bottom, to);
      }
      if (canvas.touch(x, top, x + 1, bottom)) {
        short[] pixels = canvas.pixels();
        for (int y = top, at = top * canvas.width() + x; y < bottom; y++, at += canvas.width()) {
          pixels[at] = Blends.blend(pixels[at], ink, column[y]);
          column[y] = 0;
        }
      }
    }
  }

  /**
   * Tints what lies below the line, by an alpha at the row {@code top} that fades to none at {@code
   * bottom}.
   */
  public void shade(Canvas canvas, int top, int bottom, short color, int alpha) {
    long ink = Blends.spread(color);
    short[] pixels = canvas.pixels();
    int right = Math.min((int) (xOf(heights.length - 1) + 0.5), canvas.clipRight());
    int end = Math.min(bottom, canvas.clipBottom());
    makeRoom(canvas);
    for (int y = Math.max(top, canvas.clipTop()); y < end; y++) {
      column[y] = (short) Blends.weight(alpha * (bottom - y) / (bottom - top));
    }
    for (int x = Math.max((int) (firstX + 0.5), canvas.clipLeft()); x < right; x++) {
      int from =
          Math.max(
              (int) (heightAt(segmentAt(x + 0.5), x + 0.5) + 0.5), Math.max(top, canvas.clipTop()));
      canvas.touch(x, from, x + 1, end);
      for (int y = from, at = from * canvas.width() + x; y < end; y++, at += canvas.width()) {
        pixels[at] = Blends.blend(pixels[at], ink, column[y]);
      }
    }
    Arrays.fill(column, (short) 0);
  }

  private void makeRoom(Canvas canvas) {
    if (column.length < canvas.height()) {
      column = new short[canvas.height()];
    }
  }

  /** Raises the column's weights to what one segment gives them. */
  private void cover(int segment, double dx, int from, int to, double reach) {
    double rise = heights[segment + 1] - heights[segment];
    double length = Math.sqrt(step * step + rise * rise);
    // In 256ths of a pixel, a centre lies so far along the segment and so far to its side.
    double unit = Blends.FULL / length;
    double dy = from + 0.5 - heights[segment];
    double along = (dx * step + dy * rise) * unit;
    double across = (dy * step - dx * rise) * unit;
    double end = length * Blends.FULL;
    double most = reach * Blends.FULL + Blends.ROUND;
    short[] weights = column;
    for (int y = from; y < to; y++, along += rise * unit, across += step * unit) {
      double distance = Math.abs(across);
      if (along < 0 || along > end) {
        double beyond = along < 0 ? along : along - end;
        distance = Math.sqrt(across * across + beyond * beyond);
      }
      weights[y] = (short) Math.max(weights[y], Math.min((int) (most - distance), Blends.FULL));
    }
  }

  private double xOf(int point) {
    return firstX + point * step;
  }

  private int segmentAt(double x) {
    return Math.max(0, Math.min((int) ((x - firstX) * perStep), heights.length - 2));
  }

  private double heightAt(int segment, double x) {
    return heights[segment]
        + within((x - xOf(segment)) * perStep) * (heights[segment + 1] - heights[segment]);
  }

  private static double within(double share) {
    return share < 0 ? 0 : share > 1 ? 1 : share;
  }
}
