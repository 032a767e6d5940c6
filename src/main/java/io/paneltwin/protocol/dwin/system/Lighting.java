package io.paneltwin.protocol.dwin.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Touch;
import io.paneltwin.protocol.dwin.Registers;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Timers;
import java.util.BitSet;
import org.apiguardian.api.API;

/** The backlight, and its dimming when nobody has touched the module for a while. */
@API(status = INTERNAL)
public final class Lighting {
  static final int MAX_LEVEL = 0x40;

  private final Board board;
  private final Registers registers;
  private final int full;
  private final Timers.Timer timer;

  /** The fingers, and after them the keys, that are down. */
  private final BitSet held = new BitSet();

  private boolean idleMode;
  private boolean asleep;

  public Lighting(Board board, Registers registers, int full) {
    this.board = board;
    this.registers = registers;
    this.full = full;
    timer = board.timers().create(this::sleep);
    shine(full);
  }

  /** Sets a level as the host asks. In idle mode it holds until the next dimming or touch. */
  public void set(int level) {
    if (level > Math.max(MAX_LEVEL, full)) {
      board.diagnostics().warn("backlight level %02X is above 40; using full brightness", level);
    }
    shine(level);
    asleep = level == 0;
    restartTimer();
  }

  /** Nothing dims while a finger is down, and the idle time counts from its release. */
  public void holdByFinger(int finger, boolean down) {
    hold(finger, down);
  }

  /** Nor while a key is. */
  public void holdByKey(int key, boolean down) {
    hold(Touch.FINGERS + key, down);
  }

  /** Follows Para1 into or out of idle mode. */
  public void applyMode() {
    if (idleMode != registers.para1(Registers.IDLE_BACKLIGHT)) {
      idleMode = !idleMode;
      set(idleMode ? awakeLevel() : full);
    }
  }

  public void restartMode() {
    if (idleMode) {
      set(awakeLevel());
    }
  }

  /** Notes a touch or key, and says whether it only served to wake the screen. */
  public boolean wake() {
    boolean woken = idleMode && asleep;
    restartMode();
    asleep &= !idleMode;
    return woken;
  }

  private void hold(int which, boolean down) {
    if (held.get(which) != down) {
      held.set(which, down);
      restartTimer();
    }
  }

  private void restartTimer() {
    timer.cancel();
    if (idleMode && !asleep && held.isEmpty() && registers.awakeNanos() > 0) {
      timer.start(registers.awakeNanos());
    }
  }

  private int awakeLevel() {
    return Math.min(registers.awakeLevel(), MAX_LEVEL);
  }

  private void sleep() {
    asleep = true;
    shine(registers.idleLevel());
  }

  private void shine(int level) {
    board.backlight().setBrightness(Math.min(level, full) / (double) full);
  }
}
