package io.paneltwin.protocol.dgus.system;

import static io.paneltwin.protocol.dgus.system.SystemActions.set;
import static io.paneltwin.protocol.dgus.system.SystemActions.word;

import io.paneltwin.controls.Curves;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.shown.icons.OverlayIcon;

/**
 * The system variables of DGUS II, which lie below VP 1000. All others there only store their
 * words.
 */
final class SystemVariables {
  static final int PAGE = 0x0014;
  static final int TOUCH = 0x0016;
  static final int PRESENT_BACKLIGHT = 0x0031;
  static final int BACKLIGHT = 0x0082;
  static final int LAST_UPLOAD = 0x0F00;
  static final int FIRST_FREE = 0x1000;

  static final int STOP = 0x00FC;
  private static final int CONFIG = 0x0080;
  private static final int VOLUME = 0x00A1;
  private static final int OVERLAY = 0x00D8;
  static final int GO = 0x5A;
  private static final int GO_WORD = 0x5AA5;

  /** What the touch panel's sensitivity and mode read as. */
  static final int TOUCH_SETTINGS = 0x0014_1000;

  private SystemVariables() {}

  static SystemTable declare() {
    SystemTable table = new SystemTable(2);
    table
        .add(0x0000, 4, "chip-id", "Reads `PanelTwn` in ASCII.")
        .on(Generation.T5)
        .reads((m, at) -> set(m, at, 8, 0x5061_6E65_6C54_776EL));
    table
        .add(
            0x0004,
            2,
            "restart",
            "`55 AA 5A A5`, or on a T5 `55 AA 5A 5A`, restarts the module: its memory, page and settings are as at power-on.")
        .guarded()
        .afterAnswer()
        .acts(SystemActions::restart);
    table
        .add(0x0006, 2, "store-code", "Would store on-module code. It gives a warning.")
        .actsOn(
            GO,
            (m, at) ->
                m.warn("%04X: on-module code does not run here, and was not stored", at / 2));
    table
        .add(
            0x0008,
            4,
            "user-flash",
            "Copies between variables and the user's flash: `5A` to read or `A5` to write, word address:3, VP:2, words:2. That flash has 160K words, or on a T5L 256K.")
        .guarded()
        .acts((m, at) -> m.storage.userFlash(at));
    table
        .add(
            0x000C,
            2,
            "serial-port",
            "`5A`, `00` for no CRC, divisor:2. The baud rate becomes 3,225,600 divided by it.")
        .on(Generation.T5L)
        .guarded()
        .afterAnswer()
        .actsOn(GO, SystemActions::serialPort);
    table
        .add(
            0x000F,
            1,
            "versions",
            "The versions of the GUI and the OS, a byte each. **Unconfirmed:** `30 21` on a T5 and `45 22` on a T5L.")
        .reads((m, at) -> set(m, at, 2, m.parts.generation() == Generation.T5 ? 0x3021 : 0x4522));
    table
        .add(
            0x0010,
            4,
            "clock",
            "Year from 2000, month, day, weekday (0 is Sunday), hour, minute, second and 0, in binary. A host's write sets the clock.")
        .guarded()
        .followsClock()
        .reads((m, at) -> m.time.show(at, false))
        .acts(SystemActions::clock);
    table
        .add(PAGE, 1, "page", "The page that shows.")
        .reads((m, at) -> set(m, at, 2, m.scene.page()));
    table.add(0x0015, 1, "busy", "Always 0.").reads((m, at) -> set(m, at, 2, 0));
    table
        .add(
            TOUCH,
            4,
            "touch",
            "`5A` after a change, which the host may clear; the state (1 pressed, 2 lifted, 3 held); x:2, y:2.")
        .reads((m, at) -> m.finger.showHeld());
    table
        .add(0x0030, 1, "supply", "Always 0.")
        .on(Generation.T5)
        .reads((m, at) -> set(m, at, 2, 0));
    table
        .add(
            PRESENT_BACKLIGHT,
            1,
            "present-backlight",
            "`5A`, and the level that the backlight has now.")
        .reads((m, at) -> set(m, at, 2, (GO << 8) | m.lighting.level()));
    table.add(0x0032, 8, "analogue-inputs", "Always 0.").reads((m, at) -> set(m, at, 16, 0));
    table
        .add(0x007A, 2, "size", "The screen's width and height.")
        .on(Generation.T5L)
        .reads(
            (m, at) ->
                set(
                    m,
                    at,
                    4,
                    (m.stage.board.size().width() << 16) | m.stage.board.size().height()));
    table
        .add(0x007C, 4, "folder", "Reads `DWIN_SET` in ASCII.")
        .on(Generation.T5)
        .reads((m, at) -> set(m, at, 8, 0x4457_494E_5F53_4554L));
    table
        .add(
            CONFIG,
            2,
            "config",
            "`5A`, which a T5 does not need, two bytes that are ignored, and the CFG file's flags. Bits 4 to 0 can be changed, until the next start.")
        .guarded()
        .inHalves()
        .acts(SystemActions::configure);
    table
        .add(
            BACKLIGHT,
            2,
            "backlight",
            "The level from 0 to 100, the level in standby, and the time:2 until then, in 10 ms or on a T5 in 5 ms.")
        .acts(SystemActions::backlight);
    table
        .add(
            0x0084,
            2,
            "switch-page",
            "`5A 01` and page:2 shows that page, if it has a picture. On a T5, `5A 02` stores the present picture under that number (†).")
        .inHalves()
        .actsOn(GO, SystemActions::switchPage);
    table
        .add(
            0x009C,
            4,
            "set-clock",
            "Sets the clock: `5A A5`, year from 2000, month, day, hour, minute, second.")
        .guarded()
        .actsOn(GO_WORD, (m, at) -> m.time.set(m.stage.memory.unsigned(at + 2, 6)));
    // Before the sound, which starts at the volume that the same frame gives.
    table
        .add(
            VOLUME,
            1,
            "volume",
            "`40` is full, or on a T5 `FF` (**unconfirmed**). The second byte is unused.")
        .acts((m, at) -> m.sounds.setVolume(m.stage.memory.u8(at)));
    table
        .add(
            0x00A0,
            1,
            "sound",
            "A sound's id and a count. Without such a sound, it beeps for the count times 8 ms. The count then clears.")
        .acts(SystemActions::sound);
    for (int vp : new int[] {0x00A2, 0x00A6}) {
      table
          .add(
              vp,
              4,
              "download-picture",
              "Would take a picture from a download tool. It gives a warning.")
          .on(Generation.T5)
          .actsOn(
              GO,
              (m, at) ->
                  m.warn(
                      "%04X: pictures cannot be sent through variables; import them instead",
                      at / 2));
    }
    table
        .add(
            0x00AA,
            6,
            "library",
            "Copies between variables and a library. To read: `5A 01` or `5A 10`, library, word offset:3, VP:2, words:2. To write a block of 32 KB: `5A 02`, block:2, VP:2. A library has 8 blocks.")
        .guarded()
        .actsOn(GO, (m, at) -> m.storage.library(at));
    table
        .add(
            0x00B0,
            36,
            "touch-control",
            "`5A A5`, page:2, index, function, mode:2. Mode 0 disables that control, 1 enables it, 2 copies its record to 00B4, and 3 replaces it from there.")
        .guarded()
        .actsOn(GO_WORD, SystemActions::touchControl);
    table
        .add(
            0x00D4,
            4,
            "simulate-touch",
            "`5A A5`, mode:2, x:2, y:2. Mode 1 presses, 2 lifts, 3 holds and 4 taps. With x = FF00 plus a key code, it presses the control that has that code.")
        .guarded()
        .afterAnswer()
        .actsOn(
            GO_WORD,
            (m, at) -> m.finger.simulate(word(m, at + 2), word(m, at + 4), word(m, at + 6)));
    table
        .add(
            OVERLAY,
            OverlayIcon.WORDS,
            "overlay",
            "`5A`, library, icon:2, x:2, y:2 shows a transparent icon over every page, until the host clears the `5A`.")
        .on(Generation.T5L);
    table
        .add(
            0x00DE,
            2,
            "backgrounds",
            "`5A 00` and library:2 takes the pages' pictures from that .ICL file.")
        .on(Generation.T5L)
        .actsOn(GO, SystemActions::backgrounds);
    table
        .add(
            0x00E8,
            2,
            "page-overlay",
            "Would lay one page's controls over all others. It gives a warning.")
        .on(Generation.T5L)
        .actsOn(GO, (m, at) -> m.warn("%04X: a page cannot be laid over the others", at / 2));
    table
        .add(
            STOP,
            2,
            "stop",
            "`55 AA 5A 5A` disables the touch controls. `55 AA 5A A5` or `55 AA 5A AA` also stops all drawing. 0 resumes.")
        .on(Generation.T5L)
        .guarded()
        .acts(SystemActions::stop);
    table.add(
        Curves.STATE,
        2 * Curves.CHANNELS,
        "curve-state",
        "For each channel, the index to write next and the count of points; 0 empties it. Channel k has the 2048 words from VP 1000 + k × 800, in hex.");
    table
        .add(
            0x0310,
            0x70,
            "curve-points",
            "Adds points to curves: `5A A5`, a count of blocks, `00`, and for each block a channel, a count and so many words.")
        .actsOn(GO_WORD, SystemActions::curvePoints);
    table
        .add(
            LAST_UPLOAD,
            2,
            "last-upload",
            "`00`, and the VP:2 and the count of words that a touch control last reported. Writing `5A` with them uploads those words.")
        .guarded()
        .afterAnswer()
        .actsOn(
            GO,
            (m, at) ->
                m.upload((int) m.stage.memory.unsigned(at + 1, 2), m.stage.memory.u8(at + 3)));
    return table;
  }

  static void powerOn(Machine m) {
    ModuleConfig config = m.stage.config;
    set(m, 2 * CONFIG, 4, TOUCH_SETTINGS | config.flags());
    set(m, 2 * BACKLIGHT, 2, (config.backlight() << 8) | config.standbyBacklight());
    set(m, 2 * BACKLIGHT + 2, 2, config.standbyTime());
    set(m, 2 * VOLUME, 1, m.sounds.fullVolume());
    SystemActions.backlight(m, 2 * BACKLIGHT);
    if (config.generation == Generation.T5L) {
      m.scene.addAbove(new OverlayIcon(m.stage, OVERLAY));
    }
  }
}
