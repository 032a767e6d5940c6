package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.DamagedStoreException;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/**
 * Writes the files of a DWIN_SET of any kind. One that is damaged in flash is left out, and named.
 */
@API(status = INTERNAL)
public final class ExportedFiles {
  private final FlashStore store;
  private final Consumer<Path> written;
  private final List<String> problems = new ArrayList<>();

  public ExportedFiles(FlashStore store, Consumer<Path> written) {
    this.store = store;
    this.written = written;
  }

  /** Writes a stored file as it is, under the name that it was imported with or else another. */
  public void copy(Path parent, String storedName, String fallback) throws IOException {
    write(parent, fileName(storedName, fallback), () -> store.stream(storedName));
  }

  public void write(Path parent, String name, ProjectFile.Opener opener) throws IOException {
    Path file = resolve(parent, name);
    try (InputStream content = opener.open()) {
      Files.createDirectories(parent);
      Files.copy(content, file);
      written.accept(file);
    } catch (DamagedStoreException e) {
      Files.deleteIfExists(file);
      problems.add(file.getFileName() + " was left out: " + e.getMessage());
    }
  }

  public String bmpName(String storedName, int id) {
    String name = fileName(storedName, id + ".bmp");
    return name.toLowerCase(Locale.ROOT).endsWith(".bmp")
        ? name
        : name.replaceFirst("\\.[^.]*$", "") + ".bmp";
  }

  /** Writes PANELTWIN.TXT, and then throws a {@link ProjectException} if files were left out. */
  public void finish(Path folder, Map<String, String> settings) throws IOException {
    written.accept(
        Files.writeString(folder.resolve(PanelTwinTxt.NAME), PanelTwinTxt.format(settings)));
    if (!problems.isEmpty()) {
      throw new ProjectException(problems);
    }
  }

  /** Keeps the name that a file was imported under, as far as every system allows it. */
  private String fileName(String storedName, String fallback) {
    String origin = store.origin(storedName).replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}\\uFFFD]", "_");
    return origin.isEmpty() ? fallback : origin;
  }

  private static Path resolve(Path parent, String name) {
    try {
      return parent.resolve(name);
    } catch (InvalidPathException e) {
      return parent.resolve(name.replaceAll("[^ -~]", "_"));
    }
  }
}
