package io.paneltwin.cli;

import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.options.Flags;
import io.paneltwin.capture.Capture;
import io.paneltwin.protocol.Hex;
import io.paneltwin.replay.Script;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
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
    return "Play a script or a capture (- is stdin) in virtual time, and print the replies";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.running(List.of(Flags.PNG, Flags.TEXT, Flags.STRICT, Flags.HOST_CHANNEL));
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    try (Capture capture = CaptureOperand.open(operand, settings, terminal)) {
      return play(new Script(capture), CaptureOperand.name(operand), settings, terminal);
    }
  }

  private static int play(Script script, String name, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    VirtualClock clock = new VirtualClock();
    Diagnostics diagnostics = Flags.diagnostics(settings, clock, terminal::log);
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
      module.hintAt(Dialects.ALL);
      Path text = settings.find(Flags.TEXT);
      if (text != null) {
        module.followText();
      }
      int failed;
      try {
        failed = script.play(module, failure -> terminal.log("failed: " + name + ", " + failure));
        Path png = settings.find(Flags.PNG);
        if (png != null) {
          Script.savePng(module.screen(), png);
        }
        if (text != null) {
          Script.saveText(module.text(), text);
        }
      } finally {
        module.powerOff();
      }
      diagnostics.summarize();
      boolean refused = diagnostics.rejected() > 0 || !diagnostics.hint().isEmpty();
      return failed > 0 || (settings.isOn(Flags.STRICT) && refused) ? 1 : 0;
    }
  }
}
