package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.options.RemoteFlags;
import io.paneltwin.app.sim.Simulator;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code paneltwin sim}. */
final class SimCommand implements Subcommand {
  @Override
  public String name() {
    return "sim";
  }

  @Override
  public String summary() {
    return "Run the module without hardware, with a web page, a pty and a TCP port";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> own =
        new ArrayList<>(List.of(Flags.SERIAL, Flags.PORTABLE_SERIAL, BoardFlags.TIMEZONE));
    own.addAll(RemoteFlags.ALL);
    return Flags.running(own);
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    Simulator.run(settings, terminal);
    return 0;
  }
}
