package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts.HandsFields;
import io.paneltwin.controls.format.Slot;
import io.paneltwin.raster.Angles;
import io.paneltwin.runtime.ClockFace;
import org.apiguardian.api.API;

/** An analogue clock, whose hands are icons that point up. */
@API(status = INTERNAL)
public final class ClockHands extends IconControl {
  private static final int NO_HAND = 0xFFFF;

  /** The seconds that each hand takes for a turn. */
  private static final int[] TURNS = {12 * 3600, 3600, 60};

  public ClockHands(Stage stage, byte[] record) {
    super(stage, record, HandsFields.STYLE);
  }

  @Override
  void placeIcons(int vp) {
    ClockFace now = stage.clock.now();
    layAgainAt(stage.now() + now.nanosToNextSecond());
    int seconds = 3600 * now.hour() + 60 * now.minute() + now.second();
    for (int hand = 0; hand < TURNS.length; hand++) {
      int icon = HandsFields.ICONS.get(hand).of(record);
      Slot.Place pivot = HandsFields.PIVOTS.get(hand);
      if (icon != NO_HAND) {
        placeTurned(
            icon, x(), y(), seconds * Angles.TURN / TURNS[hand], pivot.x(record), pivot.y(record));
      }
    }
  }
}
