package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowLayouts.IconDigitsFields;
import org.apiguardian.api.API;

/** A number that is written in icons, each as wide as it is. */
@API(status = INTERNAL)
public final class IconDigits extends IconControl {
  private static final String ORDER = "0123456789-.";
  private static final int RIGHT = 1;
  private static final int CENTER = 2;

  private final Line digits = new Line();

  public IconDigits(Stage stage, byte[] record) {
    super(stage, record, IconDigitsFields.STYLE);
  }

  @Override
  void placeIcons(int vp) {
    int decimals = IconDigitsFields.DECIMALS.of(record);
    long number = number(vp, NumberType.of(IconDigitsFields.TYPE.of(record)), decimals);
    boolean zeros = (IconDigitsFields.ALIGN.of(record) & IconDigitsFields.ZEROS) != 0;
    digits.clear().addNumber(number, IconDigitsFields.WHOLE.of(record), decimals, zeros);
    int width = 0;
    for (int i = 0; i < digits.length(); i++) {
      width += width(iconOf(i));
    }
    int align = IconDigitsFields.ALIGN.of(record) & 3;
    int left = x() - (align == RIGHT ? width : align == CENTER ? width / 2 : 0);
    for (int i = 0; i < digits.length(); i++) {
      place(iconOf(i), left, y());
      left += width(iconOf(i));
    }
  }

  @Override
  char characterOf(int id) {
    return ORDER.charAt(id - IconDigitsFields.ZERO.of(record));
  }

  private int iconOf(int index) {
    return IconDigitsFields.ZERO.of(record) + ORDER.indexOf(digits.at(index));
  }
}
