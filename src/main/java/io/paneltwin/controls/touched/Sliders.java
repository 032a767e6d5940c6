package io.paneltwin.controls.touched;

import io.paneltwin.controls.Range;
import io.paneltwin.controls.format.ShowLayouts.IconWindowFields;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.DialFields;
import io.paneltwin.controls.format.TouchLayouts.DragFields;
import io.paneltwin.controls.format.TouchLayouts.GestureFields;
import io.paneltwin.controls.format.TouchLayouts.IconDragFields;
import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Area;

/** The touch controls whose value follows the finger. */
enum Sliders implements Behavior {
  DRAG {
    @Override
    public void move(Press press) {
      byte[] record = press.record;
      Area box = DragFields.BOX.of(record, press.area);
      boolean vertical = (DragFields.STYLE.of(record) & 0x0F) != 0;
      int first = DragFields.START.of(record);
      int last = DragFields.END.of(record);
      // Values usually grow rightwards or upwards, which tells whether they have a sign.
      Range ends = press.limits.set(vertical ? last : first, vertical ? first : last);
      int length = (vertical ? box.height() : box.width()) - 1;
      int along = vertical ? press.y - box.y() : press.x - box.x();
      set(
          press,
          DragFields.STYLE.of(record) >> 4,
          between(ends.value(first), ends.value(last), along, length));
    }
  },

  /** A ring, on which the finger's bearing gives the value. */
  DIAL {
    @Override
    public void move(Press press) {
      byte[] record = press.record;
      double right = press.x - DialFields.CENTER.x(record);
      double up = DialFields.CENTER.y(record) - press.y;
      double radius = Math.sqrt(right * right + up * up);
      boolean onRing =
          radius >= DialFields.INNER.of(record) && radius <= DialFields.OUTER.of(record);
      if (!onRing && press.memo == UNSET) {
        return;
      }
      int start = DialFields.START_ANGLE.of(record);
      int sweep = Math.floorMod(DialFields.END_ANGLE.of(record) - start - 1, Angles.TURN) + 1;
      int angle =
          Math.floorMod(
              Math.round(Math.atan2(right, up) * Angles.TURN / (2 * Math.PI)) - start, Angles.TURN);
      Range ends = press.limits.set(DialFields.START.of(record), DialFields.END.of(record));
      // In the gap between the ends, the nearer one counts.
      int along = angle - sweep > Angles.TURN - angle ? 0 : angle;
      set(press, TouchLayouts.TARGET.of(record), between(ends.min(), ends.max(), along, sweep));
    }
  },

  /**
   * Reports how many steps the finger has moved, and in which direction, in the word after the VP.
   */
  GESTURE {
    @Override
    public void move(Press press) {
      int along = GestureFields.VERTICAL.isSet(press.record) ? -press.y : press.x;
      int pixels = Math.max(GestureFields.PIXELS.of(press.record), 1);
      press.memo = press.memo == UNSET ? along : press.memo;
      int steps = (along - press.memo) / pixels;
      if (steps != 0) {
        press.memo += steps * pixels;
        int vp = press.button.vp() + 1;
        press.stage.memory.setWord(vp, (steps < 0 ? 0xFF00 : 0) | Math.min(Math.abs(steps), 0xFF));
        press.report(press.button, vp, 1);
      }
    }
  },

  /** Moves the icon in the window that has the same VP. */
  ICON {
    @Override
    public void move(Press press) {
      int along = IconDragFields.VERTICAL.isSet(press.record) ? press.y : press.x;
      int vp = press.button.vp() + IconWindowFields.DISTANCE_WORD;
      if (press.memo != UNSET) {
        press.stage.memory.setWord(vp, press.stage.memory.word(vp) + along - press.memo);
      }
      press.memo = along;
    }
  };

  private static final int UNSET = Integer.MIN_VALUE;

  @Override
  public void press(Press press) {
    press.memo = UNSET;
    move(press);
    press.turnPage();
  }

  @Override
  public boolean followsFinger() {
    return true;
  }

  private static void set(Press press, int target, int value) {
    if (value != press.memo) {
      press.memo = value;
      press.write(target, value);
    }
  }

  private static int between(int from, int to, int along, int length) {
    return length <= 0
        ? from
        : from + (int) ((long) (to - from) * Math.max(0, Math.min(along, length)) / length);
  }
}
