package io.paneltwin.controls.shown.graphics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Curves;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.CurveFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Lines;
import org.apiguardian.api.API;

/** The newest points of a channel, joined by lines. */
@API(status = INTERNAL)
public final class Curve extends Shown {
  private static final int UNIT_GAIN = 256;
  private static final int MAX_THICKER = 7;

  private short color;

  public Curve(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected boolean isOutdated() {
    return super.isOutdated() || stage.curves.hasChanged(channel());
  }

  @Override
  protected void lay(int vp) {
    ShowLayouts.BOX.of(record, bounds);
    color = CurveFields.COLOR.signed(record);
    if ((CurveFields.FLAGS.of(record) & CurveFields.COLOR_IS_VP) != 0) {
      color = (short) number(CurveFields.COLOR.of(record), NumberType.UINT16, 0);
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    int step = Math.max(CurveFields.STEP.of(record), 1);
    int points = Math.min(stage.curves.length(channel()), (bounds.width() - 1) / step + 1);
    int newest =
        bounds.x()
            + (CurveFields.FROM_LEFT.isSet(record) ? (points - 1) * step : bounds.width() - 1);
    int thicker = Math.min(CurveFields.THICKER.of(record), MAX_THICKER);

    for (int age = 0; age < points; age++) {
      int before = Math.max(age - 1, 0);
      int x0 = newest - before * step;
      int x1 = newest - age * step;
      int y0 = y(before);
      int y1 = y(age);
      // A steep line is thickened sideways, and a flat one downwards.
      int sideways = Math.abs(y1 - y0) > x0 - x1 ? 1 : 0;
      for (int shift = -thicker / 2; shift <= (thicker + 1) / 2; shift++) {
        int dx = shift * sideways;
        Lines.draw(canvas, x0 + dx, y0 + shift - dx, x1 + dx, y1 + shift - dx, color);
      }
    }
  }

  private int y(int age) {
    long value = (long) stage.curves.point(channel(), age) - CurveFields.AXIS_VALUE.of(record);
    long y = CurveFields.AXIS.signed(record) - value * CurveFields.GAIN.of(record) / UNIT_GAIN;
    return (int) Math.max(-Canvas.COORDINATE_LIMIT / 2, Math.min(y, Canvas.COORDINATE_LIMIT / 2));
  }

  private int channel() {
    return CurveFields.CHANNEL.of(record) % Curves.CHANNELS;
  }
}
