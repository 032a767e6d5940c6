package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.GraphicProperties.START;
import static io.paneltwin.pages.format.properties.GraphicProperties.SWEEP;
import static io.paneltwin.pages.format.properties.GraphicProperties.THICKNESS;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;

/** An invisible ring that sets its variable by the finger's angle about its centre. */
final class RingSlider extends Element implements Control {
  private final Report report;
  private final Binding value;
  private final int start;
  private final int sweep;
  private final int thickness;

  RingSlider(Place place) {
    super(place);
    Node node = place.node();
    report = Report.of(place);
    value = Binding.scaled(node, context.variables);
    start = START.of(node);
    sweep = SWEEP.of(node);
    thickness = THICKNESS.of(node);
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public boolean covers(int px, int py) {
    int outer = Math.min(width, height) / 2;
    double distance = StrictMath.hypot(across(px), down(py));
    return distance <= outer && distance >= outer - thickness && turned(px, py) <= Math.abs(sweep);
  }

  @Override
  public boolean drags() {
    return true;
  }

  @Override
  public void drag(int px, int py) {
    double turned = turned(px, py);
    int whole = Math.abs(sweep);
    // In the gap between the ring's ends, the nearer end counts.
    value.setShare(turned > (whole + 360) / 2.0 ? 0 : turned / Math.max(whole, 1));
  }

  @Override
  public void release(ActionRunner actions) {
    actions.reportValue(report, value);
  }

  @Override
  protected void paint(Canvas canvas) {}

  /** Returns the degrees from the start to a point, the way that the sweep goes: 0 to 360. */
  private double turned(int px, int py) {
    double clockwise = Math.toDegrees(StrictMath.atan2(across(px), -down(py))) - start;
    return ((sweep < 0 ? -clockwise : clockwise) + 720) % 360;
  }

  private int across(int px) {
    return px - (x + width / 2);
  }

  private int down(int py) {
    return py - (y + height / 2);
  }
}
