package io.paneltwin.project;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.dgus.DgusExport;
import io.paneltwin.project.dwin.DwinSet;
import io.paneltwin.project.dwin.DwinSetWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Writes what flash holds as a DWIN_SET folder that {@link Importer} takes again. */
public final class Exporter {
  private final FlashStore store;
  private final Consumer<Path> written;

  public Exporter(FlashStore store, Consumer<Path> written) {
    this.store = store;
    this.written = written;
  }

  /**
   * Writes a DWIN_SET into {@code out}, or as it if that is its name. Nothing is overwritten.
   *
   * @throws ProjectException after writing all else, if some stored files are damaged
   */
  public void write(Path out) throws IOException {
    Path folder = emptyFolder(out, DwinSet.NAME);
    if (DgusExport.isNeeded(store)) {
      new DgusExport(store, written).write(folder);
    } else {
      new DwinSetWriter(store, written).write(folder);
    }
  }

  /** Makes the folder of that name in {@code out}, unless {@code out} has the name itself. */
  static Path emptyFolder(Path out, String name) throws IOException {
    String outName = String.valueOf(out.toAbsolutePath().normalize().getFileName());
    Path folder = outName.equalsIgnoreCase(name) ? out : out.resolve(name);
    Files.createDirectories(folder);
    try (Stream<Path> present = Files.list(folder)) {
      if (present.findAny().isPresent()) {
        throw new IOException(
            folder + " is not empty, and export overwrites nothing; name a new or empty folder");
      }
    }
    return folder;
  }
}
