package io.paneltwin.runtime;

import io.paneltwin.device.Buzzer;

/** Sounds the buzzer for a time. */
public final class Beeper {
  private final Buzzer buzzer;
  private final Timers.Timer timer;

  public Beeper(Board board) {
    buzzer = board.buzzer();
    timer = board.timers().create(() -> board.buzzer().setSounding(false));
  }

  /** Replaces any beep in progress by one of so many nanoseconds. */
  public void beep(long nanos) {
    if (timer.isRunning() != (nanos > 0)) {
      buzzer.setSounding(nanos > 0);
    }
    timer.cancel();
    if (nanos > 0) {
      timer.start(nanos);
    }
  }
}
