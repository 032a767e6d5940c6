package io.paneltwin.protocol.dgus.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.runtime.Timers;
import org.apiguardian.api.API;

/**
 * The backlight, which falls to its standby level when nobody has touched the screen for a while.
 */
@API(status = INTERNAL)
public final class Lighting {
  private final Machine machine;
  private final ModuleConfig config;
  private final Timers.Timer timer;

  private int awake;
  private int dim;

  /** The time until standby; 0 if there is none. */
  private long nanos;

  private boolean idle;
  private int shown = -1;

  Lighting(Machine machine) {
    this.machine = machine;
    config = machine.stage.config;
    awake = config.backlight();
    timer = machine.stage.board.timers().create(this::fallAsleep);
  }

  /** Returns the brightness, from 0 to 1, that it has when it is not in standby. */
  public double undimmed() {
    return share(awake);
  }

  /** Ends standby, and starts the wait for it anew. */
  public void wake() {
    idle = false;
    hold(false);
    apply();
  }

  /** Stops the wait for standby while a finger is down, or starts it anew. */
  void hold(boolean on) {
    timer.cancel();
    if (!on && nanos > 0) {
      timer.start(nanos);
    }
  }

  int level() {
    return idle ? Math.min(dim, awake) : awake;
  }

  /** Whether standby has made the screen darker. */
  boolean isDimmed() {
    return level() < awake;
  }

  void setAwake(int level) {
    awake = level;
    apply();
  }

  /**
   * Takes the time in the generation's unit. Hosts repeat these, which does not wake the screen.
   */
  void setStandby(int level, int time) {
    long next =
        config.hasStandby() ? (long) time * config.standbyUnitMillis() * Timers.MILLISECOND : 0;
    dim = level;
    if (next != nanos) {
      nanos = next;
      wake();
    }
    apply();
  }

  void stop() {
    timer.cancel();
  }

  private void fallAsleep() {
    idle = true;
    apply();
  }

  private void apply() {
    if (level() != shown) {
      shown = level();
      machine.stage.board.backlight().setBrightness(share(shown));
      machine.refresh(SystemVariables.PRESENT_BACKLIGHT, 1);
    }
  }

  private double share(int level) {
    return Math.min(1, (double) level / config.generation.fullBacklight());
  }
}
