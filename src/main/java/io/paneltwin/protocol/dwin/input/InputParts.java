package io.paneltwin.protocol.dwin.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Libraries;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.dwin.Registers;
import io.paneltwin.protocol.dwin.drawing.Display;
import io.paneltwin.protocol.dwin.system.Lighting;
import io.paneltwin.runtime.Beeper;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;

/** What the touch panel and the keypad both act on. */
@API(status = INTERNAL)
public record InputParts(
    Board board,
    Registers registers,
    Libraries libraries,
    Display display,
    Lighting lighting,
    Beeper beeper,
    InputReporter reports,
    TextInput input) {
  private static final long CLICK = 50 * Timers.MILLISECOND;

  /** Whether a picture number or code of a page file means "none": its high byte is FF. */
  public static boolean isNone(int value) {
    return value >= 0xFF00;
  }

  /** Notes a press, and says whether it is to be acted on. */
  boolean admits() {
    return !lighting.wake() && !reports.isBusy();
  }

  /** Clicks the buzzer for a press, as far as Para1 wants it. */
  public void click(boolean onButton) {
    boolean selective =
        registers.para1(Registers.PAGES) && registers.para1(Registers.CLICK_ON_BUTTONS);
    if (selective ? onButton : !registers.para1(Registers.NO_CLICK)) {
      beeper.click(CLICK);
    }
  }

  /** Returns a configuration file; empty, with a warning, if it cannot be read. */
  public ByteBuffer file(int slot) {
    try {
      return libraries.table(slot);
    } catch (IOException e) {
      board.diagnostics().warn("cannot read library " + Hex.of(slot) + ": " + e.getMessage());
      return ByteBuffer.allocate(0);
    }
  }
}
