package io.paneltwin.cli;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Flags;
import io.paneltwin.app.sim.EditorStart;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;

/** {@code paneltwin edit}. */
final class EditCommand implements Subcommand {
  @Override
  public String name() {
    return "edit";
  }

  @Override
  public String operand() {
    return "DIR";
  }

  @Override
  public String summary() {
    return "Edit a project in the browser, on the simulator; an empty DIR starts a new one";
  }

  @Override
  public List<Setting<?>> settings() {
    return new SimCommand()
        .settings().stream().filter(setting -> !setting.equals(Flags.PROJECT)).toList();
  }

  @Override
  public int run(String operand, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    EditorStart.run(Arguments.path(operand), settings, terminal);
    return 0;
  }
}
