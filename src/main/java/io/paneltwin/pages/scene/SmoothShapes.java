package io.paneltwin.pages.scene;

import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.smooth.Arc;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.RoundedBoxes;
import io.paneltwin.raster.smooth.Segment;
import io.paneltwin.raster.smooth.SmoothTurner;
import java.util.List;

/** The shapes of format 2, whose edges blend with what lies beneath. */
final class SmoothShapes implements Shapes {
  /** The width of a hand's tip, in pixels. */
  private static final double TIP = 1.5;

  private final Arc arc = new Arc();
  private final Segment segment = new Segment();
  private final SmoothTurner turner = new SmoothTurner();

  @Override
  public void rounded(Canvas canvas, int x, int y, int width, int height, int radius, short color) {
    RoundedBoxes.fill(canvas, x, y, width, height, radius, color, Blends.OPAQUE);
  }

  @Override
  public void ring(Canvas canvas, Dial dial, double start, double sweep, short color) {
    arc.ring(centreX(dial), centreY(dial), radius(dial), dial.thickness())
        .draw(canvas, start, sweep, dial.roundEnds(), color);
  }

  @Override
  public void hand(Canvas canvas, Dial dial, double angle, short color) {
    double x = centreX(dial);
    double y = centreY(dial);
    double length = radius(dial) - TIP / 2;
    segment
        .between(
            x, y, x + length * Angles.sine(angle / 360), y - length * Angles.cosine(angle / 360))
        .needle(canvas, Math.max(dial.thickness(), TIP), TIP, color);
    arc.ring(x, y, dial.thickness(), dial.thickness()).draw(canvas, 0, 360, false, color);
  }

  @Override
  public void needle(Canvas canvas, Dial dial, Pixels picture, double angle) {
    List<Integer> pivot = dial.pivot();
    turner
        .picture(
            picture,
            pivot.isEmpty() ? picture.width() / 2.0 : pivot.get(0),
            pivot.isEmpty() ? picture.height() / 2.0 : pivot.get(1),
            dial.key())
        .paste(canvas, centreX(dial), centreY(dial), angle);
  }

  private static double centreX(Dial dial) {
    return dial.x() + dial.width() / 2.0;
  }

  private static double centreY(Dial dial) {
    return dial.y() + dial.height() / 2.0;
  }

  private static double radius(Dial dial) {
    return Math.min(dial.width(), dial.height()) / 2.0;
  }
}
