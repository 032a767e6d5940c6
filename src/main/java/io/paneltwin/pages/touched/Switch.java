package io.paneltwin.pages.touched;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.shown.BitIcon;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rgb565;

/** Toggles a bit when it is released. */
final class Switch extends BitIcon implements Control {
  private static final short GREY = Rgb565.fromRgb(0x606060);

  private final Report report;

  Switch(Place place) {
    super(place);
    report = Report.of(place);
  }

  @Override
  public Report report() {
    return report;
  }

  @Override
  public void release(ActionRunner actions) {
    value.set(value.get() ^ mask);
    actions.reportValue(report, value);
  }

  @Override
  protected void paint(Canvas canvas) {
    if (hasPictures()) {
      super.paint(canvas);
      return;
    }
    int gap = height / 8;
    int knob = height - 2 * gap;
    context.shapes.rounded(
        canvas,
        x,
        y,
        width,
        height,
        height,
        isOn() ? color() : background() == Node.NONE ? GREY : (short) background());
    context.shapes.rounded(
        canvas,
        isOn() ? x + width - gap - knob : x + gap,
        y + gap,
        knob,
        knob,
        knob,
        (short) WHITE);
  }
}
