package io.paneltwin.runtime;

import io.paneltwin.device.Buzzer;

/** Sounds the buzzer for a time, or until further notice. */
public final class Beeper {
  private final Buzzer buzzer;
  private final Timers.Timer timer;
  private boolean held;

  public Beeper(Board board) {
    buzzer = board.buzzer();
    timer = board.timers().create(() -> board.buzzer().setSounding(false));
  }

  /** Replaces any beep in progress by one of so many nanoseconds, unless the buzzer is held on. */
  public void beep(long nanos) {
    if (held) {
      return;
    }
    if (timer.isRunning() != (nanos > 0)) {
      buzzer.setSounding(nanos > 0);
    }
    timer.cancel();
    if (nanos > 0) {
      timer.start(nanos);
    }
  }

  public void hold(boolean on) {
    if (on != (held || timer.isRunning())) {
      buzzer.setSounding(on);
    }
    timer.cancel();
    held = on;
  }
}
