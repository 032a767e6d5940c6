package io.paneltwin.rescue;

import io.paneltwin.capture.Capture;
import io.paneltwin.capture.CaptureListener;
import io.paneltwin.device.Absent;
import io.paneltwin.flash.StoreFolder;
import io.paneltwin.identify.Identification;
import io.paneltwin.identify.Summary;
import io.paneltwin.project.ImportReport;
import io.paneltwin.project.Importer;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.replay.VirtualClock;
import io.paneltwin.replay.VirtualModule;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Imports a new project into a throw-away store, and plays the host's side of the capture on it.
 */
final class Trial implements CaptureListener {
  private static final int MOST_SHOWN = 8;

  /** Nothing that a module waits for takes longer, so longer pauses are cut to this. */
  private static final long LONGEST_PAUSE = 3 * Timers.SECOND;

  private final VirtualModule module;
  private long now;

  private Trial(VirtualModule module) {
    this.module = module;
  }

  /** Returns lines that say how it went. */
  static List<String> run(Identification found, Capture capture, Dialect dialect, Path project)
      throws IOException, InterruptedException {
    List<String> complaints = new ArrayList<>();
    Consumer<String> log =
        line -> {
          if (complaints.size() < MOST_SHOWN) {
            complaints.add(Summary.row("replayed", line));
          }
        };
    VirtualClock clock = new VirtualClock();
    Diagnostics diagnostics = new Diagnostics(clock, log, false);
    try (StoreFolder store = StoreFolder.throwAway(log);
        ProjectSource source = ProjectSource.open(project)) {
      ImportReport quiet = new ImportReport(line -> {}, false, (share, file) -> {});
      new Importer(store.store(), Map.of(), quiet).load(source);
      VirtualModule module =
          new VirtualModule(
              new VirtualModule.Parts(
                  dialect,
                  new Settings(),
                  found.panel(),
                  store.store(),
                  Absent.VIDEO,
                  Absent.LINK,
                  clock,
                  diagnostics));
      capture.read(new Trial(module));
      module.pass(Timers.SECOND);
      module.powerOff();
    } catch (ProjectException e) {
      throw new IOException(
          "the project in " + project + " does not load; please report this\n" + e.getMessage(), e);
    }
    complaints.add(
        0,
        Summary.row(
            "replayed",
            String.format(
                Locale.ROOT,
                "frames=%d rejected=%d warnings=%d on the new project",
                diagnostics.frames(),
                diagnostics.rejected(),
                diagnostics.warnings())));
    return complaints;
  }

  @Override
  public void host(byte[] bytes) throws InterruptedException {
    module.send(bytes);
  }

  @Override
  public void timeIs(long nanos) {
    module.pass(Math.min(nanos - now, LONGEST_PAUSE));
    now = nanos;
  }
}
