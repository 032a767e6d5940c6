package io.paneltwin.controls.shown.labels;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Paragraph;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.ShowLayouts.GreyTextFields;
import org.apiguardian.api.API;

/** A text in a box, in a scaled font with smooth edges. */
@API(status = INTERNAL)
public final class GreyText extends Label {
  private static final int RIGHT = 1;
  private static final int CENTER = 2;

  public GreyText(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    readText(vp, GreyTextFields.MOST_BYTES.of(record));
    GreyTextFields.BOX.of(record, paragraph.box);
    int align = GreyTextFields.ALIGN.of(record);
    paragraph.lay(
        pen(),
        x(),
        y(),
        GreyTextFields.GAP.of(record),
        GreyTextFields.LINE_GAP.of(record),
        align == RIGHT ? Paragraph.RIGHT : align == CENTER ? Paragraph.CENTERED : 0,
        bounds);
  }

  @Override
  Pen pen() {
    return stage.lettering.grey(
        GreyTextFields.FONT.of(record), GreyTextFields.SCALE.of(record) & 0x7F);
  }
}
