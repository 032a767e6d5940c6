package io.paneltwin.cli;

import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Flags;
import io.paneltwin.project.Causes;
import io.paneltwin.protocol.Hex;
import io.paneltwin.replay.Script;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code paneltwin replay}. Stdout holds only what the module sent. */
final class ReplayCommand implements Subcommand {
  @Override
  public String name() {
    return "replay";
  }

  @Override
  public String operand() {
    return "SCRIPT";
  }

  @Override
  public String summary() {
    return "Play a script (- is stdin) in virtual time, and print the replies";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.running(List.of(Flags.PNG, Flags.STRICT));
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    Script script = read(operand, terminal);
    VirtualClock clock = new VirtualClock();
    Diagnostics diagnostics = new Diagnostics(clock, terminal::log, settings.isOn(Flags.TRACE));
    try (ModuleStore storage =
        ModuleStore.open(settings.find(Flags.STORE), settings, diagnostics::warn)) {
      storage.importProject(terminal);
      VirtualModule module =
          new VirtualModule(
              new VirtualModule.Parts(
                  storage.dialect(),
                  settings,
                  storage.size(null),
                  storage.flash(),
                  Flags.videoDecoder(settings, true),
                  (bytes, offset, length) -> terminal.print(Hex.of(bytes, offset, offset + length)),
                  clock,
                  diagnostics));
      try {
        script.play(module);
        Path png = settings.find(Flags.PNG);
        if (png != null) {
          Script.savePng(module.screen(), png);
        }
      } finally {
        module.powerOff();
      }
      diagnostics.summarize();
      return settings.isOn(Flags.STRICT)
              && (diagnostics.rejected() > 0 || !diagnostics.hint().isEmpty())
          ? 1
          : 0;
    }
  }

  private static Script read(String operand, Terminal terminal) throws IOException {
    String name = operand.equals("-") ? "stdin" : operand;
    try {
      return Script.parse(
          operand.equals("-")
              ? terminal.in().readAllBytes()
              : Files.readAllBytes(Arguments.path(operand)));
    } catch (Script.SyntaxException e) {
      throw new IOException(name + ", " + e.getMessage(), e);
    } catch (IOException e) {
      throw new IOException("cannot read " + name + ": " + Causes.of(e), e);
    }
  }
}
