package io.paneltwin.controls.shown.labels;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.ShowLayouts.HexFields;
import org.apiguardian.api.API;

/** Bytes as pairs of digits, each followed by a separator of its own. */
@API(status = INTERNAL)
public final class HexLabel extends Label {
  private static final String DIGITS = "0123456789ABCDEF";
  private static final int DECIMAL = 0x80;

  public HexLabel(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    int count = HexFields.COUNT.of(record) & 0x0F;
    watch(vp, (count + 1) / 2);
    Line text = paragraph.text.clear();
    for (int i = 0; i < count; i++) {
      int value = memory.u8(2 * vp + i);
      if ((HexFields.COUNT.of(record) & DECIMAL) != 0) {
        text.addTwoDigits(value);
      } else {
        text.add(DIGITS.charAt(value >> 4)).add(DIGITS.charAt(value & 0x0F));
      }
      int separator = record[HexFields.SEPARATORS + i] & 0xFF;
      if (separator == '\r') {
        text.add('\r').add('\n');
      } else if (separator != 0) {
        text.add(separator);
      }
    }
    layFreely();
  }

  @Override
  Pen pen() {
    return stage.lettering.digits(HexFields.FONT.of(record), HexFields.WIDTH.of(record));
  }
}
