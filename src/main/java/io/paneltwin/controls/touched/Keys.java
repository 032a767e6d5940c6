package io.paneltwin.controls.touched;

import io.paneltwin.controls.Range;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.BitFields;
import io.paneltwin.controls.format.TouchLayouts.KeyValueFields;
import io.paneltwin.controls.format.TouchLayouts.StepFields;
import io.paneltwin.runtime.Timers;

/** The touch controls that only care whether they are pressed. */
enum Keys implements Behavior {
  PAGE {
    @Override
    public void tap(Press press) {
      press.turnPage();
    }
  },

  /** Writes a value when it is lifted; with a hold time, when that has passed. */
  VALUE {
    @Override
    public void press(Press press) {
      if (KeyValueFields.HOLD_TENTHS.isSet(press.record)) {
        press.holdFor(KeyValueFields.HOLD_TENTHS.of(press.record) * Timers.SECOND / 10);
      }
    }

    @Override
    public void hold(Press press) {
      if (press.inside) {
        press.write(TouchLayouts.TARGET.of(press.record), KeyValueFields.VALUE.of(press.record));
        press.turnPage();
      }
    }

    @Override
    public void tap(Press press) {
      if (!KeyValueFields.HOLD_TENTHS.isSet(press.record)) {
        hold(press);
      }
    }
  },

  /** Counts up or down, and goes on while it is held. */
  STEP {
    @Override
    public void press(Press press) {
      step(press, FIRST_REPEAT);
      press.turnPage();
    }

    @Override
    public void hold(Press press) {
      step(press, REPEAT);
    }
  },

  /** Clears, sets or toggles a bit, or sets it for as long as it is held. */
  BIT {
    @Override
    public void press(Press press) {
      if (BitFields.ACTION.of(press.record) == WHILE_HELD) {
        press.write(bit(press), 1);
      }
    }

    @Override
    public void end(Press press) {
      if (BitFields.ACTION.of(press.record) == WHILE_HELD) {
        press.write(bit(press), 0);
      }
    }

    @Override
    public void tap(Press press) {
      int action = BitFields.ACTION.of(press.record);
      if (action != WHILE_HELD) {
        press.write(bit(press), action == TOGGLE ? 1 - press.read(bit(press)) : action);
      }
      press.turnPage();
    }
  };

  private static final long FIRST_REPEAT = 500 * Timers.MILLISECOND;
  private static final long REPEAT = 100 * Timers.MILLISECOND;
  private static final int TOGGLE = 2;
  private static final int WHILE_HELD = 3;

  private static void step(Press press, long untilNext) {
    byte[] record = press.record;
    if (!StepFields.ONCE.isSet(record)) {
      press.holdFor(untilNext);
    }
    if (press.inside) {
      int target = TouchLayouts.TARGET.of(record);
      Range limits = press.limits.set(StepFields.MIN.of(record), StepFields.MAX.of(record));
      boolean up = StepFields.UP.isSet(record);
      int next = limits.value(press.read(target)) + (up ? 1 : -1) * StepFields.STEP.of(record);
      boolean wraps =
          StepFields.WRAPS.isSet(record) && (up ? next > limits.max() : next < limits.min());
      press.write(target, !wraps ? limits.clamp(next) : up ? limits.min() : limits.max());
    }
  }

  private static int bit(Press press) {
    return 0x10 | (BitFields.BIT.of(press.record) & 0x0F);
  }
}
