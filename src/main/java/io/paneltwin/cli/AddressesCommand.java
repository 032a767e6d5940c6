package io.paneltwin.cli;

import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Flags;
import io.paneltwin.pages.AddressHeader;
import io.paneltwin.project.ImportMode;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;

/** {@code paneltwin addresses}. */
final class AddressesCommand implements Subcommand {
  @Override
  public String name() {
    return "addresses";
  }

  @Override
  public String operand() {
    return "DIR";
  }

  @Override
  public String summary() {
    return "Print the addresses of a project's named variables as a C header";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.common(List.of());
  }

  /** It imports the project for a moment, so that it takes and refuses just what a module would. */
  @Override
  public int run(String operand, Settings settings, Terminal terminal) throws IOException {
    try (ModuleStore storage = ModuleStore.open(null, settings, terminal::log)) {
      storage.importFrom(
          Arguments.path(operand), ImportMode.REPLACE, terminal.importReport(false), size -> {});
      AddressHeader.lines(storage.flash()).forEach(terminal::print);
    }
    return 0;
  }
}
