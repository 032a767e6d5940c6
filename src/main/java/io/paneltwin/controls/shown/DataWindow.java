package io.paneltwin.controls.shown;

import io.paneltwin.controls.Range;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.ShowLayouts.DataWindowFields;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;

/** A wheel of values, with the present one in its middle row. */
final class DataWindow extends Shown {
  private static final int ZEROS = 1;
  private static final int PLUS = 2;
  private static final int WRAPS = 4;
  private static final int MAX_ROWS = 15;

  private final Range limits = new Range();
  private final Line text = new Line();
  private final Area row = new Area();
  private int value;

  DataWindow(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  void lay(int vp) {
    value =
        value(vp, 0, limits.set(DataWindowFields.MIN.of(record), DataWindowFields.MAX.of(record)));
    for (int index = -reach(); index <= reach(); index++) {
      if (compose(index)) {
        bounds.include(row);
      }
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    for (int index = -reach(); index <= reach(); index++) {
      if (compose(index)) {
        Pen pen = pen(index);
        short color =
            (index == 0 ? DataWindowFields.MIDDLE_COLOR : DataWindowFields.COLOR).signed(record);
        text.draw(canvas, pen, gap(index), 0, text.length(), row.x(), row.y(), color);
      }
    }
  }

  /** Sets the text and place of the row so far below the middle; false if it is blank. */
  private boolean compose(int index) {
    int flags = DataWindowFields.FLAGS.of(record);
    int shown = value + index * DataWindowFields.STEP.of(record);
    if ((flags & WRAPS) != 0 && limits.max() >= limits.min()) {
      shown = limits.min() + Math.floorMod(shown - limits.min(), limits.max() - limits.min() + 1);
    }
    text.clear();
    if ((flags & PLUS) != 0 && shown > 0) {
      text.add('+');
    }
    text.addNumber(
        shown,
        DataWindowFields.WHOLE.of(record),
        DataWindowFields.DECIMALS.of(record),
        (flags & ZEROS) != 0);
    int height = DataWindowFields.HEIGHT.of(record);
    int middle = DataWindowFields.MIDDLE_HEIGHT.of(record);
    int top =
        DataWindowFields.AT.y(record)
            - middle / 2
            + index * height
            + (index > 0 ? middle - height : 0);
    int width = text.width(pen(index), gap(index), 0, text.length()) - gap(index);
    row.set(DataWindowFields.AT.x(record) - width / 2, top, width, index == 0 ? middle : height);
    return limits.contains(shown) && width > 0;
  }

  private int reach() {
    return Math.min(DataWindowFields.ROWS.of(record), MAX_ROWS) / 2;
  }

  private Pen pen(int index) {
    return stage.lettering.digits(
        0, (index == 0 ? DataWindowFields.MIDDLE_HEIGHT : DataWindowFields.HEIGHT).of(record) / 2);
  }

  /** Font 0 goes by the height, so a larger width can only be a wider pitch. */
  private int gap(int index) {
    return Math.max(
        (index == 0 ? DataWindowFields.MIDDLE_WIDTH : DataWindowFields.WIDTH).of(record)
            - pen(index).advance('0'),
        0);
  }
}
