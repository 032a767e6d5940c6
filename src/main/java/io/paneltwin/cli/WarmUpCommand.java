package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.board.WarmUp;
import io.paneltwin.app.options.Flags;
import io.paneltwin.device.linux.NativeStart;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;

/** {@code paneltwin warm-up}: loads the classes that a start needs, for the JVM to archive. */
final class WarmUpCommand implements Subcommand {
  @Override
  public String name() {
    return "warm-up";
  }

  @Override
  public String summary() {
    return "Start a module on scratch files and stop it; the package does so to speed up starts";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.common(List.of());
  }

  @Override
  public void prepare() {
    NativeStart.begin();
  }

  @Override
  public int run(String operand, Settings unused, Terminal terminal)
      throws IOException, InterruptedException {
    Flags.requireLinux(name());
    WarmUp.run(terminal);
    return 0;
  }
}
