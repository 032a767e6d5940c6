package io.paneltwin.app;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.app.options.Dialects;
import io.paneltwin.app.options.Flags;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.DamagedStoreException;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoreFolder;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportMode;
import io.paneltwin.project.ImportReport;
import io.paneltwin.project.Importer;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.raster.Size;
import io.paneltwin.settings.Settings;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A module's flash, opened and loaded as the settings say, and what follows from its contents. */
@API(status = INTERNAL)
public final class ModuleStore implements Closeable {

  private final StoreFolder folder;
  private final Settings settings;

  private ModuleStore(StoreFolder folder, Settings settings) {
    this.folder = folder;
    this.settings = settings;
  }

  /** Opens a store; without a path, a throw-away one. */
  public static ModuleStore open(@Nullable Path path, Settings settings, Consumer<String> warnings)
      throws IOException {
    try {
      return new ModuleStore(
          path == null ? StoreFolder.throwAway(warnings) : StoreFolder.open(path, warnings),
          settings);
    } catch (IOException e) {
      String advice =
          e instanceof DamagedStoreException
              ? ". It was left as it is; move the folder away to start afresh"
              : "";
      throw new IOException(
          (path == null ? "cannot make a temporary store" : path) + ": " + Causes.of(e) + advice,
          e);
    }
  }

  public FlashStore flash() {
    return folder.store();
  }

  /** Imports the project of the settings, if there is one and it has changed. */
  public void importProject(Terminal terminal) throws IOException {
    Path project = settings.find(Flags.PROJECT);
    if (project != null) {
      importIfChanged(project, ImportMode.REPLACE, "", terminal.importReport(false));
    }
  }

  public void importFrom(
      Path project, ImportMode mode, ImportReport report, Importer.SizeCheck check)
      throws IOException {
    load(project, importer(report).mode(mode).checking(check), report, true);
  }

  /**
   * Imports unless this is the project that came last, and says whether it did.
   *
   * @param medium if not empty, only what came last from this medium counts
   */
  public boolean importIfChanged(Path project, ImportMode mode, String medium, ImportReport report)
      throws IOException {
    return load(project, importer(report).mode(mode).from(medium), report, false);
  }

  private Importer importer(ImportReport report) {
    Map<String, String> asked = new HashMap<>();
    Optional.ofNullable(settings.find(Flags.DIALECT))
        .ifPresent(name -> asked.put(StoredSettings.DIALECT, name));
    Optional.ofNullable(settings.find(Flags.SIZE))
        .ifPresent(size -> asked.put(StoredSettings.SIZE, size.toString()));
    Optional.ofNullable(settings.find(Dgus.GENERATION))
        .ifPresent(name -> asked.put(StoredProject.GENERATION, name));
    return new Importer(flash(), asked, report);
  }

  private static boolean load(Path project, Importer importer, ImportReport report, boolean always)
      throws IOException {
    try (ProjectSource source = ProjectSource.open(project)) {
      boolean needed = always || !importer.isCurrent(source);
      if (needed) {
        importer.load(source);
        report.finish(project);
      }
      return needed;
    } catch (ProjectException e) {
      throw new IOException(
          e.getMessage() + "\nnothing was imported from " + project + "; the store is unchanged",
          e);
    } catch (IOException e) {
      throw new IOException("cannot import " + project + ": " + Causes.of(e), e);
    }
  }

  public Dialect dialect() throws IOException {
    String stored = new StoredSettings(flash()).get(StoredSettings.DIALECT);
    return Dialects.named(
        settings.get(Flags.DIALECT, stored == null ? Dialects.ALL.get(0).name() : stored));
  }

  /** Returns the module's size, if the settings or the store give one. */
  public @Nullable Size knownSize() throws IOException {
    Size given = settings.find(Flags.SIZE);
    String stored = new StoredSettings(flash()).get(StoredSettings.SIZE);
    return given != null || stored == null ? given : Size.parse(stored);
  }

  /** Returns the module's size; {@code panel} counts only if nothing else gives one. */
  public Size size(@Nullable Size panel) throws IOException {
    Size known = knownSize();
    return known != null ? known : panel != null ? panel : dialect().usualSize();
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}
