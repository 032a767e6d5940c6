package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.TextProperties.CAPITALS;
import static io.paneltwin.pages.format.properties.TextProperties.TIME_FORMAT;

import io.paneltwin.pages.scene.Digits;
import io.paneltwin.runtime.ClockFace;
import java.util.List;
import java.util.Locale;

/** The module's clock. */
final class ClockLabel extends Label {
  private static final String WEEKDAYS = "MonTueWedThuFriSatSun";
  private static final List<String> FIELDS = List.of("YYYY", "YY", "MM", "dd", "HH", "mm", "ss");

  private final String format;
  private final String weekdays;
  private final int[] values = new int[FIELDS.size()];
  private int weekday;
  private long due = Long.MIN_VALUE;

  ClockLabel(Place place) {
    super(place);
    format = TIME_FORMAT.of(place.node());
    weekdays = CAPITALS.of(place.node()) ? WEEKDAYS.toUpperCase(Locale.ROOT) : WEEKDAYS;
  }

  @Override
  protected void restart() {
    due = Long.MIN_VALUE;
  }

  @Override
  protected long advance(long now) {
    if (now >= due) {
      ClockFace time = context.clock.now();
      values[0] = 2000 + time.year();
      values[1] = time.year();
      values[2] = time.month();
      values[3] = time.day();
      values[4] = time.hour();
      values[5] = time.minute();
      values[6] = time.second();
      weekday = time.date().getDayOfWeek().getValue() - 1;
      due = now + time.nanosToNextSecond();
      dirty = true;
    }
    return due;
  }

  @Override
  protected int compose(char[] out) {
    int length = 0;
    int at = 0;
    while (at < format.length() && length < out.length / 2) {
      int field = fieldAt(at);
      if (field >= 0) {
        length = Digits.format(values[field], false, 2, 0, out, length);
      } else if (format.charAt(at) == 'W') {
        weekdays.getChars(3 * weekday, 3 * weekday + 3, out, length);
        length += 3;
      } else {
        out[length++] = format.charAt(at);
      }
      at += field >= 0 ? FIELDS.get(field).length() : 1;
    }
    return length;
  }

  private int fieldAt(int at) {
    for (int field = 0; field < FIELDS.size(); field++) {
      if (format.startsWith(FIELDS.get(field), at)) {
        return field;
      }
    }
    return -1;
  }
}
