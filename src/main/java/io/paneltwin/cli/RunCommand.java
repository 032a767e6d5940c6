package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.board.BoardStart;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.options.RemoteFlags;
import io.paneltwin.device.linux.NativeStart;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code paneltwin run}. */
final class RunCommand implements Subcommand {
  @Override
  public String name() {
    return "run";
  }

  @Override
  public String summary() {
    return "Run the module on a board: a serial port in, a framebuffer out";
  }

  @Override
  public List<Setting<?>> settings() {
    List<Setting<?>> own = new ArrayList<>(BoardFlags.DEVICES);
    own.addAll(BoardFlags.RUN);
    own.addAll(RemoteFlags.ALL);
    return Flags.running(own);
  }

  @Override
  public void prepare() {
    NativeStart.begin();
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    Flags.requireLinux(name());
    new BoardStart(settings, terminal, System.getenv()).start().run();
    return 0;
  }
}
