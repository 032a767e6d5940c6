package io.paneltwin.cli;

import static java.util.Objects.requireNonNull;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.identify.Summary;
import io.paneltwin.rescue.Rescue;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code paneltwin rescue}. */
final class RescueCommand implements Subcommand {
  private static final Setting<Path> OUT = Setting.path("out", "OUT", "The new folder", "none");

  @Override
  public String name() {
    return "rescue";
  }

  @Override
  public String operand() {
    return "CAPTURE";
  }

  @Override
  public Setting<?> secondOperand() {
    return OUT;
  }

  @Override
  public String summary() {
    return "Write a stand-in project for a captured host whose own is lost";
  }

  @Override
  public List<Setting<?>> settings() {
    return new IdentifyCommand().settings();
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    Path out = requireNonNull(settings.find(OUT));
    Rescue.requireUnused(out);
    return IdentifyCommand.identify(
        operand,
        settings,
        terminal,
        (found, capture) -> {
          Rescue.write(found, capture, Dialects.named(found.dialect()), out)
              .forEach(terminal::print);
          terminal.print(Summary.row("try", "paneltwin sim --project " + out));
        });
  }
}
