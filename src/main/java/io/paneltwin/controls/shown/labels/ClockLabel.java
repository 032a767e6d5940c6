package io.paneltwin.controls.shown.labels;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.ShowLayouts.ClockFields;
import io.paneltwin.runtime.ClockFace;
import org.apiguardian.api.API;

/** The date and time, in a format whose letters stand for their parts. */
@API(status = INTERNAL)
public final class ClockLabel extends Label {
  private static final String DAYS = "MONTUEWEDTHUFRISATSUN";

  public ClockLabel(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    ClockFace now = stage.clock.now();
    layAgainAt(stage.now() + now.nanosToNextSecond());
    Line text = paragraph.text.clear();
    for (int at = ClockFields.FORMAT; at < record.length && record[at] != 0; at++) {
      switch (record[at]) {
        case 'Y' -> text.addTwoDigits(20).addTwoDigits(now.year());
        case 'M' -> text.addTwoDigits(now.month());
        case 'D' -> text.addTwoDigits(now.day());
        case 'H' -> text.addTwoDigits(now.hour());
        case 'Q' -> text.addTwoDigits(now.minute());
        case 'S' -> text.addTwoDigits(now.second());
        case 'W' -> {
          int day = 3 * (now.date().getDayOfWeek().getValue() - 1);
          text.add(DAYS.charAt(day)).add(DAYS.charAt(day + 1)).add(DAYS.charAt(day + 2));
        }
        default -> text.add(record[at] & 0xFF);
      }
    }
    layFreely();
  }

  @Override
  Pen pen() {
    // Real records set the top bit, and mean font 0.
    return stage.lettering.digits(ClockFields.FONT.of(record) & 0x7F, ClockFields.WIDTH.of(record));
  }
}
