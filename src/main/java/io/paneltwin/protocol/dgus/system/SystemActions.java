package io.paneltwin.protocol.dgus.system;

import io.paneltwin.controls.Curves;
import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.touched.Button;
import io.paneltwin.protocol.Refusal;
import java.io.IOException;

/**
 * What the {@link SystemVariables} do that take more than a line. Each gets its first byte's
 * address.
 */
final class SystemActions {
  private SystemActions() {}

  static void restart(Machine m, int at) {
    long key = m.stage.memory.unsigned(at, 4);
    if (key == 0x55AA5AA5L || (key == 0x55AA5A5AL && m.parts.generation() == Generation.T5)) {
      m.parts.hosts().restart();
    }
  }

  static void stop(Machine m, int at) {
    m.scene.setFrozen(isStopped(m) && m.stage.memory.u8(at + 3) != SystemVariables.GO);
  }

  /** Whether a host has stopped the touch controls, and perhaps more. */
  static boolean isStopped(Machine m) {
    long key = m.stage.memory.unsigned(2 * SystemVariables.STOP, 4);
    return m.parts.generation() == Generation.T5L
        && (key == 0x55AA5A5AL || key == 0x55AA5AA5L || key == 0x55AA5AAAL);
  }

  static void serialPort(Machine m, int at) {
    m.parts.framing().crc = m.stage.memory.u8(at + 1) != 0;
    if (word(m, at + 2) != 0) {
      m.stage.board.uart().setBaud(ModuleConfig.t5lBaud(word(m, at + 2)));
    }
  }

  static void clock(Machine m, int at) throws IOException {
    // Projects bind keys to these words as if they were free.
    if (m.variables.writer() != AddressSpace.Writer.MODULE) {
      m.time.setFrom(at, false);
    }
  }

  static void configure(Machine m, int at) {
    if (m.stage.memory.u8(at) == SystemVariables.GO || m.parts.generation() == Generation.T5) {
      m.stage.config.setFlags(m.stage.memory.u8(at + 3));
      set(m, at, 4, SystemVariables.TOUCH_SETTINGS | m.stage.config.flags());
      backlight(m, 2 * SystemVariables.BACKLIGHT);
    }
  }

  static void backlight(Machine m, int at) {
    m.lighting.setStandby(m.stage.memory.u8(at + 1), word(m, at + 2));
    m.lighting.setAwake(m.stage.memory.u8(at));
  }

  static void switchPage(Machine m, int at) throws IOException {
    int action = m.stage.memory.u8(at + 1);
    if (action == 1) {
      m.scene.show(word(m, at + 2));
    } else if (action == 2 && m.parts.generation() == Generation.T5) {
      if (m.variables.writer() == AddressSpace.Writer.REMOTE) {
        throw Refusal.remote();
      }
      m.storage.saveBackground(word(m, at + 2));
    } else {
      m.warn("0084: ignored the unknown action %02X", action);
    }
  }

  static void sound(Machine m, int at) {
    m.sounds.play(m.stage.memory.u8(at), m.stage.memory.u8(at + 1));
    set(m, at + 1, 1, 0);
  }

  static void touchControl(Machine m, int at) {
    Memory memory = m.stage.memory;
    int page = word(m, at + 2);
    Button button =
        m.panel.buttons.find(
            page, memory.u8(at + 4), memory.u8(at + 5), m.parts.generation() == Generation.T5);
    if (button == null) {
      m.warn("00B0: page %d has no touch control %d with that function", page, memory.u8(at + 4));
      return;
    }
    switch (word(m, at + 6)) {
      case 0, 1 -> button.setEnabled(word(m, at + 6) == 1);
      case 2 -> button.copyTo(memory, at / 2 + 4);
      case 3 -> button.replaceFrom(memory, at / 2 + 4);
      default -> m.warn("00B0: ignored the unknown mode %d", word(m, at + 6));
    }
  }

  static void backgrounds(Machine m, int at) {
    int library = word(m, at + 2);
    if (m.stage.artwork.hasLibrary(library)) {
      m.stage.artwork.setBackgrounds(library);
      m.scene.invalidate();
    } else {
      m.warn("00DE: there is no .ICL library %d", library);
    }
  }

  static void curvePoints(Machine m, int at) {
    int next = at + 4;
    int end = at + 2 * 0x100;
    for (int blocks = m.stage.memory.u8(at + 2); blocks > 0 && next < end; blocks--) {
      int channel = m.stage.memory.u8(next) % Curves.CHANNELS;
      int count = m.stage.memory.u8(next + 1);
      for (next += 2; count > 0 && next < end; count--, next += 2) {
        m.stage.curves.add(channel, word(m, next));
      }
    }
  }

  static int word(Machine m, int at) {
    return m.stage.memory.word(at / 2);
  }

  static void set(Machine m, int at, int length, long value) {
    m.stage.memory.set(at, length, value);
  }
}
