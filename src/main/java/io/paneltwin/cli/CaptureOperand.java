package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Flags;
import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureException;
import io.paneltwin.project.Causes;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.settings.Settings;
import java.io.IOException;

/** An operand that names a script or a capture; - is stdin. */
final class CaptureOperand {
  private CaptureOperand() {}

  static String name(String operand) {
    return operand.equals("-") ? "stdin" : operand;
  }

  /** Logs what had to be assumed. A failure names the file, and keeps its cause. */
  static Capture open(String operand, Settings settings, Terminal terminal) throws IOException {
    Capture.Hints hints =
        new Capture.Hints(settings.find(Flags.HOST_CHANNEL), settings.find(LineSettings.BAUD));
    String name = name(operand);
    try {
      Capture capture =
          operand.equals("-")
              ? Capture.open(terminal.in(), Long.MAX_VALUE, hints)
              : Capture.open(Arguments.path(operand), hints);
      for (String note : capture.notes()) {
        terminal.log("note: " + name + ", read as " + capture.form() + ": " + note);
      }
      return capture;
    } catch (CaptureException e) {
      throw new IOException(name + (e.line > 0 ? ", " : ": ") + e.getMessage(), e);
    } catch (IOException e) {
      throw new IOException("cannot read " + name + ": " + Causes.of(e), e);
    }
  }
}
