package io.paneltwin.controls.shown.labels;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.NumberFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/** A number in a field of fixed cells, with its unit straight after it. */
@API(status = INTERNAL)
public final class NumberLabel extends Shown {
  private static final int RIGHT = 1;
  private static final int CENTER = 2;

  private final Line text = new Line();

  public NumberLabel(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    int whole = NumberFields.WHOLE.of(record);
    int decimals = NumberFields.DECIMALS.of(record);
    long number = number(vp, NumberType.of(NumberFields.TYPE.of(record)), decimals);
    boolean zeros = (NumberFields.ALIGN.of(record) & NumberFields.ZEROS) != 0;
    text.clear().addNumber(number, whole, decimals, zeros);
    Pen pen = pen();
    int spare = (whole + decimals + Math.min(decimals, 1) - text.length()) * pen.advance('0');
    int align = NumberFields.ALIGN.of(record) & 3;
    for (int i = 0; i < ShowLayouts.unitLength(record); i++) {
      text.add(record[NumberFields.UNIT + i]);
    }
    bounds.set(
        x() + (align == RIGHT ? spare : align == CENTER ? spare / 2 : 0),
        y(),
        text.width(pen, 0, 0, text.length()),
        pen.height());
  }

  @Override
  protected void paint(Canvas canvas) {
    text.draw(canvas, pen(), 0, 0, text.length(), bounds.x(), bounds.y(), color());
  }

  private Pen pen() {
    return stage.lettering.digits(NumberFields.FONT.of(record), NumberFields.WIDTH.of(record));
  }
}
