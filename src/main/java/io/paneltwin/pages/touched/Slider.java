package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.ColorProperties.KNOB;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.shown.ProgressBar;
import io.paneltwin.raster.Canvas;

/** A bar that follows the finger, even beyond its ends. */
final class Slider extends ProgressBar implements Control {
  private final Report report;
  private final int knob;

  /** The knob's diameter; 0 without one. */
  private final int side;

  Slider(Place place) {
    super(place);
    report = Report.of(place);
    knob = KNOB.of(place.node());
    side = knob == Node.NONE ? 0 : Math.min(width, height);
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public boolean drags() {
    return true;
  }

  @Override
  public void drag(int px, int py) {
    int reached = (upright ? py - y : px - x) - side / 2;
    double along = reached / Math.max((upright ? height : width) - (double) Math.max(side, 1), 1);
    value.setShare(backwards ? 1 - along : along);
  }

  @Override
  public void release(ActionRunner actions) {
    actions.reportValue(report, value);
  }

  @Override
  protected void paint(Canvas canvas) {
    if (side == 0) {
      super.paint(canvas);
      return;
    }
    int start = upright ? y : x;
    int whole = upright ? height : width;
    int at = (int) Math.round((backwards ? 1 - value.share() : value.share()) * (whole - side));
    // An even difference keeps the bar in the middle of the knob.
    int thickness = side - 2 * (side / 3);
    if (background() != Node.NONE) {
      paintPart(canvas, start, whole, thickness, side, (short) background());
    }
    int centre = at + side / 2;
    paintPart(
        canvas,
        backwards ? start + centre : start,
        backwards ? whole - centre : centre,
        thickness,
        side,
        color());
    paintPart(canvas, start + at, side, side, side, (short) knob);
  }
}
