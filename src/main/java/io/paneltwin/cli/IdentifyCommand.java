package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.options.Flags;
import io.paneltwin.capture.Capture;
import io.paneltwin.identify.Identification;
import io.paneltwin.identify.Summary;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code paneltwin identify}. */
final class IdentifyCommand implements Subcommand {
  static final int UNKNOWN = 1;

  @Override
  public String name() {
    return "identify";
  }

  @Override
  public String operand() {
    return "CAPTURE";
  }

  @Override
  public String summary() {
    return "Say which dialect a captured host speaks, what it needs, and the settings to use";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.common(List.of(Flags.HOST_CHANNEL, LineSettings.BAUD));
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    try (Capture capture = CaptureOperand.open(operand, settings, terminal)) {
      Identification found = identify(capture, settings, terminal);
      if (found == null) {
        return UNKNOWN;
      }
      terminal.print(Summary.settings(found));
      return 0;
    }
  }

  /** Prints what was found. Returns null if the dialect is unknown. */
  static @Nullable Identification identify(Capture capture, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    Identification.Given given =
        new Identification.Given(
            settings.find(Flags.DIALECT),
            settings.find(Flags.SIZE),
            settings.find(LineSettings.BAUD));
    try {
      Identification found = Identification.of(capture, Dialects.ALL, given);
      Summary.of(found).forEach(terminal::print);
      return found;
    } catch (Identification.UnknownException e) {
      terminal.print("dialect=unknown");
      terminal.print(Summary.row("reason", String.valueOf(e.getMessage())));
      return null;
    }
  }
}
