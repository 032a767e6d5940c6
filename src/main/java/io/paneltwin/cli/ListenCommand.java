package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.listen.Recording;
import io.paneltwin.app.options.Flags;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;

/** {@code paneltwin listen}. */
final class ListenCommand implements Subcommand {
  @Override
  public String name() {
    return "listen";
  }

  @Override
  public String operand() {
    return "OUT";
  }

  @Override
  public String summary() {
    return "Record a live link as a script, finding its baud rate; nothing is sent";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.common(
        List.of(
            Flags.SERIAL,
            Flags.SERIAL_BACK,
            LineSettings.BAUD,
            Flags.SECONDS,
            Flags.PORTABLE_SERIAL));
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    return Recording.run(operand.equals("-") ? null : Arguments.path(operand), settings, terminal);
  }
}
