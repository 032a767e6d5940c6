package io.paneltwin.project;

import static java.util.Objects.requireNonNull;

import io.paneltwin.flash.DamagedStoreException;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.io.ByteArrayInputStream;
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
import java.util.stream.Collectors;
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
    Map<String, String> settings = new StoredSettings(store).all();
    Size size = Size.parse(settings.getOrDefault(StoredSettings.SIZE, "1x1"));
    Pictures pictures = new Pictures(store, size);
    List<String> problems = new ArrayList<>();
    for (Item.Kind kind : Item.Kind.values()) {
      for (int id = 0; id <= kind.maxId; id++) {
        if (store.length(kind.storedName(id)) > 0) {
          Path file = fileFor(folder, kind, id);
          try (InputStream content =
              kind == Item.Kind.PICTURE
                  ? bmp(pictures.load(id), size)
                  : store.stream(kind.storedName(id))) {
            Files.createDirectories(requireNonNull(file.getParent()));
            Files.copy(content, file);
            written.accept(file);
          } catch (DamagedStoreException e) {
            Files.deleteIfExists(file);
            problems.add(file.getFileName() + " was left out: " + e.getMessage());
          }
        }
      }
    }
    String registers =
        ConfigTxt.REGISTERS.stream()
            .filter(settings::containsKey)
            .map(name -> name + "=" + settings.get(name) + "\r\n")
            .collect(Collectors.joining());
    if (!registers.isEmpty()) {
      written.accept(Files.writeString(folder.resolve(ConfigTxt.NAME), registers));
    }
    written.accept(
        Files.writeString(folder.resolve(ExtraSettings.NAME), ExtraSettings.format(settings)));
    if (!problems.isEmpty()) {
      throw new ProjectException(problems);
    }
  }

  /** Pictures go out as they lie on the panel, which is how an original module wants them. */
  private static InputStream bmp(Bitmap picture, Size panel) throws IOException {
    boolean turned = !Size.of(picture).equals(panel) && Size.of(picture).equals(panel.turned());
    return new ByteArrayInputStream(
        ImageFiles.encode(turned ? Turns.turned(picture, 1) : picture, "bmp"));
  }

  /** Keeps the name that a file was imported under, as far as every system allows it. */
  private Path fileFor(Path folder, Item.Kind kind, int id) {
    String origin =
        store.origin(kind.storedName(id)).replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}\\uFFFD]", "_");
    String name = origin.isEmpty() ? id + ".bin" : origin;
    if (kind == Item.Kind.PICTURE && !name.toLowerCase(Locale.ROOT).endsWith(".bmp")) {
      name = name.replaceFirst("\\.[^.]*$", "") + ".bmp";
    }
    Path parent = kind == Item.Kind.MEMORY ? folder.resolve(DwinSet.MEMORY_FOLDER) : folder;
    try {
      return parent.resolve(name);
    } catch (InvalidPathException e) {
      return parent.resolve(name.replaceAll("[^ -~]", "_"));
    }
  }

  /** Makes the folder of that name in {@code out}, unless {@code out} has the name itself. */
  static Path emptyFolder(Path out, String name) throws IOException {
    Path folder = new DiskFolder(out).name().equalsIgnoreCase(name) ? out : out.resolve(name);
    Files.createDirectories(folder);
    try (Stream<Path> present = Files.list(folder)) {
      if (present.findAny().isPresent()) {
        throw new IOException(folder + " is not empty, and export overwrites nothing");
      }
    }
    return folder;
  }
}
