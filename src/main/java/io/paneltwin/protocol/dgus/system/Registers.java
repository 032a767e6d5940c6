package io.paneltwin.protocol.dgus.system;

import io.paneltwin.controls.Curves;
import io.paneltwin.controls.format.ModuleConfig;

/** The 256 registers of DGUS I. Those that are not declared only store their byte. */
final class Registers {
  static final int BACKLIGHT = 0x01;
  static final int TOUCH = 0x05;
  static final int TOUCH_ENABLED = 0x0B;

  private static final int CONFIG = 0x10;
  private static final int GO = 0x5A;
  private static final int CLEAR_CURVES = 0x55;

  private Registers() {}

  static SystemTable declare() {
    SystemTable table = new SystemTable(1);
    table
        .add(0x00, 1, "version", "**Unconfirmed:** reads `71`.")
        .reads((m, at) -> set(m, at, 1, 0x71));
    table
        .add(BACKLIGHT, 1, "backlight", "The level, from `00` to `40`.")
        .acts((m, at) -> m.setBacklight(u8(m, at)));
    table
        .add(0x02, 1, "beep", "Beeps for so many times 10 ms.")
        .acts((m, at) -> m.sounds.beep(10 * take(m, at)));
    table
        .add(0x03, 2, "page", "The page that shows. A write shows another, if that has a picture.")
        .reads((m, at) -> set(m, at, 2, m.scene.page()))
        .acts((m, at) -> m.scene.show((int) m.registers.memory.unsigned(at, 2)));
    table
        .add(
            TOUCH,
            6,
            "touch",
            "`5A` after a change; the state (1 pressed, 2 lifted, 3 held); x:2, y:2. They stay as they are until the host clears the `5A`.")
        .reads((m, at) -> m.finger.showHeld());
    table.add(TOUCH_ENABLED, 1, "touch-enabled", "`00` disables all touch controls.").guarded();
    table
        .add(0x0C, 4, "running-time", "Hours:2, minutes and seconds since the start, in BCD.")
        .reads((m, at) -> m.time.showRunningTime(at));
    table
        .add(
            CONFIG,
            ModuleConfig.REGISTERS,
            "config",
            "R0 to RC of `CONFIG.txt`. **Unconfirmed:** a write applies at once, until the next start.")
        .guarded()
        .afterAnswer()
        .acts(Registers::configure);
    table
        .add(0x1E, 1, "present-backlight", "The level that the backlight has now.")
        .reads((m, at) -> set(m, at, 1, m.lighting.level()));
    table
        .add(
            0x1F,
            1,
            "set-clock",
            "`5A` sets the clock from the next seven registers. The weekday is worked out.")
        .guarded()
        .actsOn(GO, (m, at) -> m.time.setFrom(at + 1, true));
    table
        .add(0x20, 7, "clock", "Year, month, day, weekday, hour, minute and second, in BCD.")
        .reads((m, at) -> m.time.show(at, true));
    table
        .add(
            0x27,
            9,
            "lunar-date",
            "Year, month and day in BCD, then the year's animal, stem and branch in GB2312.")
        .reads((m, at) -> m.time.showLunarDate(at));
    table
        .add(
            0x40,
            10,
            "library",
            "Copies between variables and a library: `5A`, `A0` to read or `50` to write, library, word offset:3, VP:2, words:2.")
        .guarded()
        .actsOn(GO, (m, at) -> m.storage.libraryByRegisters(at));
    table
        .add(
            0x4A,
            Timekeeping.TIMER_BYTES,
            "timers",
            "One timer of two bytes and three of one, which count down to 0, a step in 4 ms.")
        .reads((m, at) -> m.time.countDown(at));
    table
        .add(0x4F, 1, "key-code", "Presses the present page's control that has this key code.")
        .guarded()
        .afterAnswer()
        .acts((m, at) -> m.finger.pressKey(take(m, at)));
    table
        .add(0x50, 3, "sound", "`5A`, a sound's id, and a count; 0 stops it.")
        .actsOn(GO, (m, at) -> m.sounds.play(u8(m, at + 1), u8(m, at + 2)));
    table
        .add(0x53, 2, "volume", "`5A` and the volume; `40` is full.")
        .actsOn(GO, (m, at) -> m.sounds.setVolume(u8(m, at + 1)));
    table
        .add(
            0x56,
            10,
            "database",
            "Copies between variables and the database in flash: `5A`, `A0` to read or `50` to write, word address:4, VP:2, words:2.")
        .guarded()
        .actsOn(GO, (m, at) -> m.storage.database(at));
    table
        .add(0xE9, 1, "typing", "1 while a keypad or keyboard is open.")
        .reads((m, at) -> set(m, at, 1, m.panel.isTyping() ? 1 : 0));
    table
        .add(0xEA, 1, "calibrate", "`5A` would calibrate the touch panel, and does nothing.")
        .actsOn(GO, (m, at) -> {});
    table
        .add(0xEB, 1, "clear-curves", "`55` clears all channels, and `56` to `5D` one of them.")
        .acts(Registers::clearCurves);
    table
        .add(0xEE, 2, "restart", "`5A A5` restarts the module.")
        .guarded()
        .afterAnswer()
        .actsOn(0x5AA5, (m, at) -> m.parts.hosts().restart());
    return table;
  }

  static void powerOn(Machine m) {
    ModuleConfig config = m.stage.config;
    for (int number = 0; number < ModuleConfig.REGISTERS; number++) {
      set(m, CONFIG + number, 1, config.register(number));
    }
    set(m, TOUCH_ENABLED, 1, 0xFF);
    m.lighting.setStandby(config.standbyBacklight(), config.standbyTime());
    m.setBacklight(config.backlight());
  }

  /** Only what has changed is applied, so that the user's overrides of the others hold. */
  private static void configure(Machine m, int at) {
    ModuleConfig config = m.stage.config;
    int baud = config.baud();
    int header = config.header();
    boolean crc = config.hasCrc();
    int backlight = config.backlight();
    for (int number = 0; number < ModuleConfig.REGISTERS; number++) {
      config.setRegister(number, u8(m, at + number));
    }
    Framing framing = m.parts.framing();
    framing.header = config.header() == header ? framing.header : config.header();
    framing.crc = config.hasCrc() == crc ? framing.crc : config.hasCrc();
    if (config.baud() != baud) {
      m.stage.board.uart().setBaud(config.baud());
    }
    m.lighting.setStandby(config.standbyBacklight(), config.standbyTime());
    if (config.backlight() != backlight) {
      m.setBacklight(config.backlight());
    }
  }

  private static void clearCurves(Machine m, int at) {
    int which = take(m, at);
    for (int channel = 0; channel < Curves.CHANNELS; channel++) {
      if (which == CLEAR_CURVES || which == CLEAR_CURVES + 1 + channel) {
        m.stage.curves.clear(channel);
      }
    }
  }

  /** Returns a register, and clears it. */
  private static int take(Machine m, int at) {
    int value = u8(m, at);
    set(m, at, 1, 0);
    return value;
  }

  private static int u8(Machine m, int at) {
    return m.registers.memory.u8(at);
  }

  private static void set(Machine m, int at, int length, long value) {
    m.registers.memory.set(at, length, value);
  }
}
