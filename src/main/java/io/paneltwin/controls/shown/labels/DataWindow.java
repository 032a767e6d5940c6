package io.paneltwin.controls.shown.labels;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Range;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.ShowLayouts.DataWindowFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/**
 * A wheel of values, with the present one in its middle row. A gesture turns it through the word
 * after its VP.
 */
@API(status = INTERNAL)
public final class DataWindow extends Shown {
  private static final int ZEROS = 1;
  private static final int PLUS = 2;
  private static final int WRAPS = 4;
  private static final int MAX_ROWS = 15;

  private final Range limits = new Range();
  private final Line text = new Line();
  private final Area row = new Area();
  private int value;

  public DataWindow(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void update(int vp) {
    int direction = memory.u8(2 * vp + 2);
    int steps = memory.u8(2 * vp + 3);
    if (steps > 0 && (direction == 0 || direction == 0xFF)) {
      read(vp);
      memory.setWord(vp, limits.clamp(valueAt(direction == 0 ? steps : -steps)));
      memory.setWord(vp + 1, 0);
    }
  }

  @Override
  protected void lay(int vp) {
    read(vp);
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

  private void read(int vp) {
    watch(vp, 2);
    value =
        limits
            .set(DataWindowFields.MIN.of(record), DataWindowFields.MAX.of(record))
            .value(memory.word(vp));
  }

  /** Returns the value so many steps on, which is outside the limits unless the wheel wraps. */
  private int valueAt(int steps) {
    int next = value + steps * DataWindowFields.STEP.of(record);
    return (DataWindowFields.FLAGS.of(record) & WRAPS) != 0 && limits.max() >= limits.min()
        ? limits.min() + Math.floorMod(next - limits.min(), limits.max() - limits.min() + 1)
        : next;
  }

  /** Sets the text and place of the row so far below the middle; false if it is blank. */
  private boolean compose(int index) {
    int flags = DataWindowFields.FLAGS.of(record);
    int shown = valueAt(index);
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
        DataWindowFields.FONT.of(record),
        (index == 0 ? DataWindowFields.MIDDLE_HEIGHT : DataWindowFields.HEIGHT).of(record) / 2);
  }

  /** Font 0 goes by the height, so a larger width can only be a wider pitch. */
  private int gap(int index) {
    return Math.max(
        (index == 0 ? DataWindowFields.MIDDLE_WIDTH : DataWindowFields.WIDTH).of(record)
            - pen(index).advance('0'),
        0);
  }
}
