package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/** A part of a ring. It can be set again, so that drawing need not allocate one. */
@API(status = INTERNAL)
public final class Arc {
  private double centreX;
  private double centreY;
  private double outer;
  private double inner;
  private boolean round;
  private double degrees;

  // Unit vectors from the centre to the two ends, clockwise.
  private double fromX;
  private double fromY;
  private double toX;
  private double toY;

  /** Chooses the ring: its centre, its outer radius, and its width from there inwards. */
  public Arc ring(double x, double y, double radius, double thickness) {
    centreX = x;
    centreY = y;
    outer = radius;
    inner = Math.max(radius - thickness, 0);
    return this;
  }

  /**
   * Draws a part of the ring. Round ends reach beyond it by half the ring's width.
   *
   * @param start in degrees clockwise from twelve o'clock
   * @param sweep in degrees, negative for anticlockwise; 0 draws nothing
   */
  public void draw(Canvas canvas, double start, double sweep, boolean roundEnds, short color) {
    round = roundEnds;
    degrees = Math.abs(sweep);
    double from = Math.min(start, start + sweep) / 360;
    double to = from + degrees / 360;
    fromX = Angles.sine(from);
    fromY = -Angles.cosine(from);
    toX = Angles.sine(to);
    toY = -Angles.cosine(to);
    // A short arc lies near its middle, which spares looking at the rest of the ring.
    double near = outer * Math.PI * degrees / 360 + 1.5 * (outer - inner) + 2;
    double middleX = centreX + outer * Angles.sine((from + to) / 2);
    double middleY = centreY - outer * Angles.cosine((from + to) / 2);
    int left = Math.max((int) (Math.max(centreX - outer, middleX - near) - 1), canvas.clipLeft());
    int top = Math.max((int) (Math.max(centreY - outer, middleY - near) - 1), canvas.clipTop());
    int right = Math.min((int) (Math.min(centreX + outer, middleX + near) + 2), canvas.clipRight());
    int bottom =
        Math.min((int) (Math.min(centreY + outer, middleY + near) + 2), canvas.clipBottom());
    if (degrees == 0 || outer <= inner || !canvas.touch(left, top, right, bottom)) {
      return;
    }
    for (int y = top; y < bottom; y++) {
      double dy = y + 0.5 - centreY;
      double far = reach(outer + 0.5, dy);
      double hole = reach(inner - 0.5, dy);
      int holeLeft = (int) (centreX - hole + 0.5);
      int holeRight = (int) (centreX + hole + 0.5);
      span(canvas, y, Math.max((int) (centreX - far), left), Math.min(holeLeft, right), color);
      span(canvas, y, Math.max(holeRight, left), Math.min((int) (centreX + far + 1), right), color);
    }
  }

  private static double reach(double radius, double dy) {
    return radius > Math.abs(dy) ? Math.sqrt(radius * radius - dy * dy) : 0;
  }

  private void span(Canvas canvas, int y, int left, int right, short color) {
    short[] pixels = canvas.pixels();
    long ink = Blends.spread(color);
    int row = y * canvas.width();
    double dy = y + 0.5 - centreY;
    for (int x = left; x < right; x++) {
      double share = share(x + 0.5 - centreX, dy);
      if (share >= 1) {
        pixels[row + x] = color;
      } else if (share > 0) {
        pixels[row + x] = Blends.blend(pixels[row + x], ink, Blends.weightOf(share));
      }
    }
  }

  private double share(double dx, double dy) {
    if (degrees >= 360) {
      return band(dx, dy);
    }
    double pastStart = fromX * dy - fromY * dx;
    double beforeEnd = toY * dx - toX * dy;
    if (!round) {
      double wedge = wedge(Blends.covered(pastStart), Blends.covered(beforeEnd));
      return wedge > 0 ? wedge * band(dx, dy) : 0;
    }
    if (degrees > 180 ? pastStart >= 0 || beforeEnd >= 0 : pastStart >= 0 && beforeEnd >= 0) {
      return band(dx, dy);
    }
    boolean nearStart = fromX * dx + fromY * dy > toX * dx + toY * dy;
    double offX = dx - (nearStart ? fromX : toX) * (outer + inner) / 2;
    double offY = dy - (nearStart ? fromY : toY) * (outer + inner) / 2;
    return Blends.covered((outer - inner) / 2 - Math.sqrt(offX * offX + offY * offY));
  }

  /** Where the two ends nearly meet, both may cut the same pixel. */
  private double wedge(double first, double second) {
    if (degrees <= 180) {
      return degrees < 90 ? first + second - 1 : first < second ? first : second;
    }
    return degrees > 270 ? Blends.covered(first + second - 0.5) : first > second ? first : second;
  }

  private double band(double dx, double dy) {
    double square = dx * dx + dy * dy;
    if (square >= (inner + 0.5) * (inner + 0.5)
        && square <= (outer - 0.5) * Math.abs(outer - 0.5)) {
      return 1;
    }
    double distance = Math.sqrt(square);
    return Blends.covered(outer - distance) - (inner > 0 ? Blends.covered(inner - distance) : 0);
  }
}
