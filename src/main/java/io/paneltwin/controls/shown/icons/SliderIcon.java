package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts.SliderFields;
import org.apiguardian.api.API;

/** An icon that moves along a line with a value. */
@API(status = INTERNAL)
public final class SliderIcon extends IconControl {
  public SliderIcon(Stage stage, byte[] record) {
    super(stage, record, SliderFields.STYLE);
  }

  @Override
  void placeIcons(int vp) {
    limits.set(SliderFields.MIN.of(record), SliderFields.MAX.of(record));
    int value = value(vp, SliderFields.PART.of(record), limits);
    int along =
        limits.map(value, SliderFields.FROM.signed(record), SliderFields.TO.signed(record))
            - SliderFields.SHIFT.of(record);
    int across = SliderFields.ACROSS.signed(record);
    boolean vertical = SliderFields.VERTICAL.isSet(record);
    place(SliderFields.ICON.of(record), vertical ? across : along, vertical ? along : across);
  }
}
