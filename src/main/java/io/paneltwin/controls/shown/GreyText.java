package io.paneltwin.controls.shown;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.ShowLayouts.GreyTextFields;

/** A text in a box, in a scaled font with smooth edges. */
final class GreyText extends Label {
  GreyText(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  void lay(int vp) {
    readText(vp, GreyTextFields.MOST_BYTES.of(record));
    GreyTextFields.BOX.of(record, paragraph.box);
    paragraph.lay(pen(), x(), y(), GreyTextFields.GAP.of(record), 0, 0, bounds);
  }

  @Override
  Pen pen() {
    return stage.lettering.grey(
        GreyTextFields.FONT.of(record), GreyTextFields.SCALE.of(record) & 0x7F);
  }
}
