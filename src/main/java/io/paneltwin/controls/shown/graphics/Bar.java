package io.paneltwin.controls.shown.graphics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Range;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.BarFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import org.apiguardian.api.API;

/** A box that fills from one side as a value grows. */
@API(status = INTERNAL)
public final class Bar extends Shown {
  private static final int NO_BORDER = 1;
  private static final int NO_GROUND = 2;
  private static final int GIVES_PERCENT = 0x80;
  private static final int LEFTWARDS = 1;
  private static final int UPWARDS = 2;

  private final Range limits = new Range();
  private int value;

  public Bar(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void update(int vp) {
    if ((BarFields.STYLE.of(record) & GIVES_PERCENT) != 0 && BarFields.PERCENT_VP.isSet(record)) {
      read(vp);
      memory.setWord(BarFields.PERCENT_VP.of(record), limits.map(value, 0, 100));
    }
  }

  @Override
  protected void lay(int vp) {
    read(vp);
    ShowLayouts.BOX.of(record, bounds);
  }

  @Override
  protected void paint(Canvas canvas) {
    int style = BarFields.STYLE.of(record);
    int inset = (style & NO_BORDER) == 0 ? 1 : 0;
    int x = bounds.x() + inset;
    int y = bounds.y() + inset;
    int width = bounds.width() - 2 * inset;
    int height = bounds.height() - 2 * inset;
    if (inset > 0) {
      Rectangles.outline(
          canvas,
          bounds.x(),
          bounds.y(),
          bounds.width(),
          bounds.height(),
          BarFields.BORDER.signed(record));
    }
    if ((style & NO_GROUND) == 0) {
      Rectangles.fill(canvas, x, y, width, height, BarFields.GROUND.signed(record));
    }
    int direction = BarFields.DIRECTION.of(record) & 3;
    int across = direction < UPWARDS ? limits.map(value, 0, width) : width;
    int down = direction < UPWARDS ? height : limits.map(value, 0, height);
    Rectangles.fill(
        canvas,
        direction == LEFTWARDS ? x + width - across : x,
        direction == UPWARDS ? y + height - down : y,
        across,
        down,
        BarFields.BAR.signed(record));
  }

  private void read(int vp) {
    limits.set(BarFields.MIN.of(record), BarFields.MAX.of(record));
    value = value(vp, BarFields.PART.of(record), limits);
  }
}
