package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowLayouts.BitIconFields;
import org.apiguardian.api.API;

/** A row or column with an icon for each bit of a mask. */
@API(status = INTERNAL)
public final class BitIcons extends IconControl {
  /** For each way to show them, what a clear and a set bit are: still, animated or nothing. */
  private static final String SHOWS = "SS" + "S-" + "SA" + "-S" + "-A" + "AS" + "A-" + "AA";

  private static final int VERTICAL = 1;
  private static final int KEEPS_PLACES = 2;

  public BitIcons(Stage stage, byte[] record) {
    super(stage, record, BitIconFields.STYLE);
  }

  @Override
  void placeIcons(int vp) {
    long value = number(vp, NumberType.UINT16, 0);
    int layout = BitIconFields.LAYOUT.of(record);
    boolean vertical = (layout & VERTICAL) != 0;
    int along = 0;
    for (int bit = 0; bit < Short.SIZE; bit++) {
      boolean used = ((BitIconFields.MASK.of(record) >> bit) & 1) != 0;
      int state = (int) (value >> bit) & 1;
      char show = SHOWS.charAt(2 * (BitIconFields.SHOW.of(record) & 7) + state);
      if (used && show != '-') {
        place(
            iconOf(state == 1, show == 'A'),
            BitIconFields.AT.x(record) + (vertical ? 0 : along),
            BitIconFields.AT.y(record) + (vertical ? along : 0));
      }
      along += used || (layout & KEEPS_PLACES) != 0 ? BitIconFields.PITCH.signed(record) : 0;
    }
  }

  private int iconOf(boolean set, boolean animated) {
    int first = (set ? BitIconFields.SET_FIRST : BitIconFields.CLEAR_FIRST).of(record);
    int last = (set ? BitIconFields.SET_LAST : BitIconFields.CLEAR_LAST).of(record);
    return animated && last > first
        ? first + (int) (periodsSince(0, stage.cycle()) % (last - first + 1))
        : first;
  }
}
