package io.paneltwin.controls.shown.graphics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Mixes;
import io.paneltwin.raster.RotatedBlitter;
import org.apiguardian.api.API;

/** Darkens all that lies in a box to a percentage of its brightness. */
@API(status = INTERNAL)
public final class DimmedArea extends Shown {
  private int percent;

  public DimmedArea(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    percent = (int) number(vp, NumberType.UINT16, 0);
    if (percent < 100) {
      ShowLayouts.BOX.of(record, bounds);
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    Mixes.paste(canvas, canvas, 0, 0, RotatedBlitter.OPAQUE, percent * Mixes.FULL / 100, 0);
  }
}
