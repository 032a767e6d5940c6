package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts.IconFields;
import org.apiguardian.api.API;

/** The icon that stands for a value. Outside the limits there is none. */
@API(status = INTERNAL)
public final class ValueIcon extends IconControl {
  public ValueIcon(Stage stage, byte[] record) {
    super(stage, record, IconFields.STYLE);
  }

  @Override
  void placeIcons(int vp) {
    int value = value(vp, 0, limits.set(IconFields.MIN.of(record), IconFields.MAX.of(record)));
    if (limits.contains(value)) {
      place(limits.map(value, IconFields.FIRST.of(record), IconFields.LAST.of(record)), x(), y());
    }
  }
}
