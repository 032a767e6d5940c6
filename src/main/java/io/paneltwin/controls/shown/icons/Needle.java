package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts.NeedleFields;
import io.paneltwin.raster.Angles;
import org.apiguardian.api.API;

/** An icon that turns with a value. Outside the limits there is none. */
@API(status = INTERNAL)
public final class Needle extends IconControl {
  public Needle(Stage stage, byte[] record) {
    super(stage, record, NeedleFields.STYLE);
  }

  @Override
  void placeIcons(int vp) {
    limits.set(NeedleFields.MIN.of(record), NeedleFields.MAX.of(record));
    int value = value(vp, NeedleFields.PART.of(record), limits);
    int from = NeedleFields.FROM.of(record);
    int to = NeedleFields.TO.of(record);
    if (limits.contains(value)) {
      placeTurned(
          NeedleFields.ICON.of(record),
          NeedleFields.AT.x(record),
          NeedleFields.AT.y(record),
          limits.map(value, from, to < from ? to + Angles.TURN : to),
          NeedleFields.PIVOT.x(record),
          NeedleFields.PIVOT.y(record));
    }
  }
}
