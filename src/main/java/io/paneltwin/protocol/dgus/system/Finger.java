package io.paneltwin.protocol.dgus.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.device.Touch;
import io.paneltwin.raster.Size;
import org.apiguardian.api.API;

/**
 * Takes touches, real or simulated: it wakes the screen, tells a host that polls, and presses
 * controls.
 */
@API(status = INTERNAL)
public final class Finger {
  private static final int NEWS = 0x5A;
  private static final int PRESSED = 1;
  private static final int LIFTED = 2;
  private static final int HELD = 3;
  private static final int TAPPED = 4;

  /** How far beside the screen a touch still counts as one on its edge. */
  private static final int MARGIN = 16;

  private final Machine machine;
  private final Size screen;
  private final boolean hasRegisters;

  private boolean down;
  private long downSince;
  private int x;
  private int y;

  /** Whether a touch is being dealt with, so that a control cannot simulate its own. */
  private boolean busy;

  Finger(Machine machine) {
    this.machine = machine;
    screen = machine.stage.board.size();
    hasRegisters = machine.parts.generation() == Generation.DGUS1;
  }

  public void touch(Touch touch, int atX, int atY) {
    int nearX = Math.max(0, Math.min(atX, screen.width() - 1));
    int nearY = Math.max(0, Math.min(atY, screen.height() - 1));
    boolean near = Math.abs((long) atX - nearX) <= MARGIN && Math.abs((long) atY - nearY) <= MARGIN;
    if (busy || (touch == Touch.DOWN ? !near : !down)) {
      return;
    }
    x = nearX;
    y = nearY;
    down = touch != Touch.UP;
    downSince = touch == Touch.DOWN ? machine.stage.now() : downSince;
    show(touch == Touch.DOWN ? PRESSED : down ? HELD : LIFTED);
    boolean wasDimmed = machine.lighting.isDimmed();
    machine.lighting.wake();
    machine.lighting.hold(down);
    busy = true;
    try {
      if (!areControlsOn() || (wasDimmed && touch == Touch.DOWN)) {
        machine.panel.cancel();
      } else if (touch == Touch.DOWN) {
        machine.panel.down(x, y);
      } else if (touch == Touch.MOVE) {
        machine.panel.move(x, y);
      } else {
        machine.panel.up(x, y);
      }
    } finally {
      busy = false;
    }
  }

  void simulate(int mode, int atX, int atY) {
    if (atX >> 8 == 0xFF) {
      pressKey(mode == LIFTED ? 0 : atX & 0xFF);
      return;
    }
    if (mode == PRESSED || mode == TAPPED || mode == HELD) {
      touch(mode == HELD && down ? Touch.MOVE : Touch.DOWN, atX, atY);
    }
    if (mode == LIFTED || mode == TAPPED) {
      touch(Touch.UP, atX, atY);
    }
  }

  /** A code of 0 is no key. */
  void pressKey(int code) {
    if (code != 0 && !busy && areControlsOn()) {
      machine.lighting.wake();
      busy = true;
      try {
        machine.panel.pressKey(code);
      } finally {
        busy = false;
      }
    }
  }

  /** Tells a host that polls of a finger that has been down for a cycle. */
  void showHeld() {
    if (down && machine.stage.now() - downSince >= machine.stage.cycle()) {
      show(HELD);
    }
  }

  private boolean areControlsOn() {
    return hasRegisters
        ? machine.registers.memory.u8(Registers.TOUCH_ENABLED) != 0
        : !SystemActions.isStopped(machine);
  }

  private void show(int state) {
    Memory memory = machine.systemMemory();
    int at = hasRegisters ? Registers.TOUCH : 2 * SystemVariables.TOUCH;
    if (!hasRegisters || memory.u8(at) != NEWS) {
      memory.set(at, 2, (NEWS << 8) | state);
      memory.set(at + 2, 4, (x << 16) | y);
    }
  }
}
