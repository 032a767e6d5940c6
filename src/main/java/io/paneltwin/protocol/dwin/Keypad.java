package io.paneltwin.protocol.dwin;

import io.paneltwin.flash.StoredSettings;
import io.paneltwin.protocol.Args;
import io.paneltwin.raster.Area;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.StringJoiner;

/** Turns keys into their codes or, with the key file 1B, into pages. */
final class Keypad {
  static final int KEYS = 64;

  private static final String CODES = "key-codes";
  private static final int FILE = 0x1B;
  private static final int ENTRY_LENGTH = 22;
  private static final int PASTE_AREA = 0xFE;
  private static final int NONE = 0xFFFF;
  private static final long REPEAT = 200 * Timers.MILLISECOND;

  private final Controls controls;
  private final StoredSettings stored;
  private final Timers.Timer repeat;
  private int held = -1;
  private int onRelease = NONE;

  Keypad(Controls controls, StoredSettings stored) {
    this.controls = controls;
    this.stored = stored;
    repeat = controls.board().timers().create(this::reportHeld);
  }

  void storeCodes(Args in) throws IOException {
    StringJoiner codes = new StringJoiner(" ");
    while (in.more()) {
      codes.add(Integer.toString(in.u8()));
    }
    stored.update(Map.of(CODES, codes.toString()));
  }

  void key(int key, boolean down) {
    if (down || key == held) {
      repeat.cancel();
      held = -1;
      if (!controls.registers().para1(Registers.NO_RELEASE_REPORT)) {
        controls.reports().released(onRelease);
      }
      onRelease = NONE;
    }
    if (down && controls.admits()) {
      held = key;
      press();
    }
  }

  private void press() {
    ByteBuffer file = controls.file(FILE);
    if (controls.input().isActive()) {
      controls.click(true);
      controls.input().type(code(), null);
      controls.display().presenter.refresh();
    } else if (controls.registers().para1(Registers.PAGES) && file.limit() > 0) {
      int at = find(file);
      controls.click(at >= 0);
      if (at >= 0) {
        follow(file, at);
      }
    } else {
      controls.click(true);
      reportHeld();
    }
  }

  private int find(ByteBuffer file) {
    int code = code();
    for (int at = 0;
        at + ENTRY_LENGTH <= file.limit() && !Controls.isNone(file.getChar(at));
        at += ENTRY_LENGTH) {
      if (file.getChar(at) == controls.display().currentPicture()
          && (file.get(at + 3) & 0xFF) == code) {
        return at;
      }
    }
    return -1;
  }

  private void follow(ByteBuffer file, int at) {
    Display display = controls.display();
    int next = file.getChar(at + 4);
    if (next >> 8 == PASTE_AREA) {
      Area cut =
          display.area.corners(
              file.getChar(at + 8),
              file.getChar(at + 10),
              file.getChar(at + 12),
              file.getChar(at + 14));
      display.paste(file.getChar(at + 6), cut, file.getChar(at + 16), file.getChar(at + 18));
      display.presenter.refresh();
    } else if (!Controls.isNone(next)) {
      display.showPicture(next);
    }
    onRelease = file.getChar(at + 20);
    if (controls.registers().para1(Registers.PRESS_REPORT)) {
      controls.reports().pressed(onRelease);
    }
  }

  private void reportHeld() {
    controls.reports().key(code());
    repeat.pace(REPEAT);
  }

  /** Until a host sets the codes, each key's is its number. */
  private int code() {
    long[] codes = stored.numbers(CODES, KEYS);
    return codes == null ? held : (int) codes[held] & 0xFF;
  }
}
