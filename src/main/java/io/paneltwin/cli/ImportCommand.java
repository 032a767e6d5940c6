package io.paneltwin.cli;

import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.options.Flags;
import io.paneltwin.project.ImportMode;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code paneltwin import}. */
final class ImportCommand implements Subcommand {
  @Override
  public String name() {
    return "import";
  }

  @Override
  public String operand() {
    return "DIR";
  }

  @Override
  public String summary() {
    return "Load a project folder or archive into a store, all or nothing";
  }

  @Override
  public List<Setting<?>> settings() {
    return Flags.common(Dialects.importing(Flags.ADD));
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal) throws IOException {
    Path store = settings.find(Flags.STORE);
    if (store == null) {
      throw new IOException("import needs --store DIR");
    }
    try (ModuleStore storage = ModuleStore.open(store, settings, terminal::log)) {
      ImportMode mode = settings.isOn(Flags.ADD) ? ImportMode.ADD : ImportMode.REPLACE;
      storage.importFrom(Arguments.path(operand), mode, terminal.importReport(true), size -> {});
    }
    return 0;
  }
}
