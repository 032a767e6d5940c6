package io.paneltwin.app.sim;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.options.Flags;
import io.paneltwin.editor.Documents;
import io.paneltwin.editor.EditSession;
import io.paneltwin.editor.Preview;
import io.paneltwin.editor.web.EditorRoutes;
import io.paneltwin.project.Causes;
import io.paneltwin.raster.Size;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import org.apiguardian.api.API;

/** Runs the simulator with the editor as its page. */
@API(status = INTERNAL)
public final class EditorStart {
  private EditorStart() {}

  /** Runs until a signal ends the process. */
  public static void run(Path folder, Settings settings, Terminal terminal)
      throws IOException, InterruptedException {
    String dialect = settings.find(Flags.DIALECT);
    Size usual = (dialect == null ? Dialects.ALL.get(0) : Dialects.named(dialect)).usualSize();
    Documents.Wishes wishes = new Documents.Wishes(dialect, settings.get(Flags.SIZE, usual));
    Documents.Place place;
    try {
      place = Documents.locate(folder, wishes);
    } catch (IOException e) {
      throw new IOException("cannot edit " + folder + ": " + Causes.of(e), e);
    }
    if (!place.isSet()) {
      // A pages.json has both, and the editor can change them.
      settings.clear(Flags.DIALECT);
      settings.clear(Flags.SIZE);
    }
    Simulator.run(
        settings,
        terminal,
        (module, storage) -> {
          Preview preview = new ModulePreview(module, storage, settings);
          EditSession session =
              new EditSession(place.folder(), place.open(preview, wishes), preview);
          return EditorRoutes.of(session, module, module::turn);
        });
  }
}
