package io.paneltwin.controls.shown.labels;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ShowLayouts.TextFields;
import org.apiguardian.api.API;

/** A text in a box. */
@API(status = INTERNAL)
public final class TextLabel extends Label {
  public TextLabel(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    readText(vp, TextFields.MOST_BYTES.of(record));
    TextFields.BOX.of(record, paragraph.box);
    int align = stage.config.generation == Generation.T5L ? TextFields.FONTS.flags().of(record) : 0;
    paragraph.lay(
        pen(),
        x(),
        y(),
        TextFields.FONTS.gap().of(record),
        TextFields.LINE_GAP.of(record),
        align,
        bounds);
  }

  @Override
  Pen pen() {
    return pen(TextFields.FONTS);
  }
}
