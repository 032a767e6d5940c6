package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Spans;
import org.apiguardian.api.API;

/**
 * Rectangles with round corners. The radius is at most half the shorter side, which makes a disc of
 * a square.
 */
@API(status = INTERNAL)
public final class RoundedBoxes {
  private RoundedBoxes() {}

  /** Fills one, with an alpha from 0 to 255. */
  public static void fill(
      Canvas canvas, int x, int y, int width, int height, int radius, short color, int alpha) {
    draw(canvas, x, y, width, height, radius, Math.max(width, height), color, Blends.weight(alpha));
  }

  /** Draws a border that is {@code pen} pixels wide, inside the rectangle. */
  public static void outline(
      Canvas canvas, int x, int y, int width, int height, int radius, int pen, short color) {
    draw(canvas, x, y, width, height, radius, pen, color, Blends.FULL);
  }

  private static void draw(
      Canvas canvas,
      int x,
      int y,
      int width,
      int height,
      int radius,
      int pen,
      short color,
      int weight) {
    if (pen <= 0 || !canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    short[] pixels = canvas.pixels();
    long ink = Blends.spread(color);
    double outer = Math.min(radius, Math.min(width, height) / 2.0);
    double inner = Math.max(outer - pen, 0);
    int bottom = Math.min(y + height, canvas.clipBottom());
    for (int row = Math.max(y, canvas.clipTop()); row < bottom; row++) {
      // Rows and columns count from the nearer side, so that one corner stands for all four.
      int down = Math.min(row - y, y + height - 1 - row);
      boolean hollow = down >= pen && 2 * pen < width;
      int first = inset(outer, down, 0.5);
      int end = hollow ? pen + inset(inner, down - pen, -0.5) + 1 : inset(outer, down, -0.5) + 1;
      end = !hollow && down >= outer ? 0 : Math.min(end, (width + 1) / 2);
      int start = row * canvas.width();
      int hidden = Math.min(canvas.clipLeft() - x, x + width - canvas.clipRight());
      for (int across = Math.max(first, hidden); across < end; across++) {
        double share =
            share(outer, across, down)
                - (hollow && across >= pen ? share(inner, across - pen, down - pen) : 0);
        int edge = Blends.weightOf(share * weight / Blends.FULL);
        int left = x + across;
        int right = x + width - 1 - across;
        if (canvas.shows(left, row)) {
          pixels[start + left] = Blends.blend(pixels[start + left], ink, edge);
        }
        if (right != left && canvas.shows(right, row)) {
          pixels[start + right] = Blends.blend(pixels[start + right], ink, edge);
        }
      }
      int from = Math.max(x + end, canvas.clipLeft());
      int to = Math.min(x + width - end, canvas.clipRight());
      if (hollow || from >= to) {
        continue;
      }
      if (weight == Blends.FULL) {
        Spans.fill(pixels, start + from, to - from, color);
      } else {
        Spans.tint(pixels, start + from, to - from, color, weight);
      }
    }
  }

  /**
   * Returns how many pixels of a row lie wholly before a corner's circle, if that is grown by so
   * much.
   */
  private static int inset(double radius, int down, double growth) {
    double rise = radius - down - 0.5;
    if (rise <= 0) {
      return 0;
    }
    double square = (radius + growth) * (radius + growth) - rise * rise;
    return (int) (radius - (square > 0 ? Math.sqrt(square) : 0));
  }

  private static double share(double radius, int across, int down) {
    double dx = radius - across - 0.5;
    double dy = radius - down - 0.5;
    return dx <= 0 || dy <= 0 ? 1 : Blends.covered(radius - Math.sqrt(dx * dx + dy * dy));
  }
}
