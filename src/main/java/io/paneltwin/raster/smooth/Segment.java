package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/**
 * A straight stroke, such as a line or a needle. It can be set again, so that drawing need not
 * allocate one.
 */
@API(status = INTERNAL)
public final class Segment {
  private double startX;
  private double startY;
  private double length;

  // A unit vector along it.
  private double alongX;
  private double alongY;

  private boolean round;
  private double half;

  /** By how much {@link #half} the width grows with each pixel of length. */
  private double taper;

  public Segment between(double x0, double y0, double x1, double y1) {
    startX = x0;
    startY = y0;
    length = Math.sqrt((x1 - x0) * (x1 - x0) + (y1 - y0) * (y1 - y0));
    alongX = length == 0 ? 1 : (x1 - x0) / length;
    alongY = length == 0 ? 0 : (y1 - y0) / length;
    return this;
  }

  /** Draws it in one width, and cuts it off square at its two points. */
  public void line(Canvas canvas, double width, short color) {
    round = false;
    draw(canvas, width, width, color);
  }

  /**
   * Draws it with round ends about its two points, and a width that changes from one to the other.
   */
  public void needle(Canvas canvas, double startWidth, double endWidth, short color) {
    round = true;
    draw(canvas, startWidth, endWidth, color);
  }

  private void draw(Canvas canvas, double startWidth, double endWidth, short color) {
    half = startWidth / 2;
    taper = length == 0 ? 0 : (endWidth - startWidth) / 2 / length;
    double margin = Math.max(startWidth, endWidth) / 2 + 0.5;
    double endX = startX + alongX * length;
    double endY = startY + alongY * length;
    int left = Math.max((int) (Math.min(startX, endX) - margin - 1), canvas.clipLeft());
    int top = Math.max((int) (Math.min(startY, endY) - margin - 1), canvas.clipTop());
    int right = Math.min((int) (Math.max(startX, endX) + margin + 2), canvas.clipRight());
    int bottom = Math.min((int) (Math.max(startY, endY) + margin + 2), canvas.clipBottom());
    if (!canvas.touch(left, top, right, bottom)) {
      return;
    }
    boolean level = Math.abs(alongY) < 1e-6;
    double slope = alongX / alongY;
    double reach = margin / Math.abs(alongY);
    for (int y = top; y < bottom; y++) {
      double crossing = startX + (y + 0.5 - startY) * slope;
      span(
          canvas,
          y,
          level ? left : Math.max((int) (crossing - reach), left),
          level ? right : Math.min((int) (crossing + reach + 1), right),
          color);
    }
  }

  private void span(Canvas canvas, int y, int left, int right, short color) {
    short[] pixels = canvas.pixels();
    long ink = Blends.spread(color);
    int row = y * canvas.width();
    double dy = y + 0.5 - startY;
    for (int x = left; x < right; x++) {
      double dx = x + 0.5 - startX;
      double share = share(dx * alongX + dy * alongY, Math.abs(dy * alongX - dx * alongY));
      if (share >= 1) {
        pixels[row + x] = color;
      } else if (share > 0) {
        pixels[row + x] = Blends.blend(pixels[row + x], ink, Blends.weightOf(share));
      }
    }
  }

  private double share(double along, double across) {
    if (!round) {
      return Blends.covered(half - across)
          * Blends.covered(along < length / 2 ? along : length - along);
    }
    double nearest = along < 0 ? 0 : along > length ? length : along;
    double beyond = along - nearest;
    return Blends.covered(
        half
            + taper * nearest
            - (beyond == 0 ? across : Math.sqrt(across * across + beyond * beyond)));
  }
}
