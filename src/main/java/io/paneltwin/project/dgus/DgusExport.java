package io.paneltwin.project.dgus;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Media;
import io.paneltwin.flash.PictureFile;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.pages.format.properties.VariableFile;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.dwin.ExportedFiles;
import io.paneltwin.raster.Turns;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Writes a stored DGUS project, and what its host has stored, as a folder that imports again. */
@API(status = INTERNAL)
public final class DgusExport {
  private final FlashStore store;
  private final ExportedFiles files;

  public DgusExport(FlashStore store, Consumer<Path> written) {
    this.store = store;
    files = new ExportedFiles(store, written);
  }

  /** Whether the store has such a project, or no project but a DGUS host's data. */
  public static boolean isNeeded(FlashStore store) throws IOException {
    String dialect = new StoredSettings(store).get(StoredSettings.DIALECT);
    return dialect == null
        ? store.length(StoredProject.USER_FLASH) > 0
            || !store.names(StoredProject.DATABASE).isEmpty()
        : dialect.equals(StoredProject.DIALECT);
  }

  /** Fills an empty folder. Damaged files are left out, and named in a {@link ProjectException}. */
  public void write(Path folder) throws IOException {
    StoredSettings stored = new StoredSettings(store);
    Generation generation = StoredProject.generation(stored);
    writePictures(folder, Screens.isSideways(StoredProject.config(stored, generation)));
    for (int id = 0; id < LibrarySlots.COUNT; id++) {
      copy(
          folder,
          Libraries.name(id),
          id + (store.length(DecodedIcons.name(id)) > 0 ? ".icl" : ".bin"));
    }
    for (int id = 0; id <= Media.MAX_ID; id++) {
      copy(folder, Media.name(Media.SOUNDS, id), id + ".wav");
    }
    copy(folder, StoredProject.USER_FLASH, "0.LIB");
    for (String part : store.names(StoredProject.DATABASE)) {
      copy(
          folder.resolve(DgusFiles.DATABASE_FOLDER),
          part,
          part.substring(StoredProject.DATABASE.length()) + ".bin");
    }
    copy(folder, StoredProject.NAMES, VariableFile.NAME);
    byte[] config = StoredProject.configBytes(stored.all(), generation);
    if (config.length > 0) {
      files.write(
          folder,
          ConfigFiles.name(generation),
          () -> new ByteArrayInputStream(ConfigFiles.write(generation, config)));
    }
    Map<String, String> settings = stored.all();
    settings.put(StoredSettings.DIALECT, StoredProject.DIALECT);
    files.finish(folder, settings);
  }

  /** Pictures go out as an original module wants them, which may be on their side. */
  private void writePictures(Path folder, boolean sideways) throws IOException {
    for (int id : Pictures.ids(store)) {
      String name = Pictures.name(id);
      files.write(
          folder,
          files.bmpName(name, id),
          () ->
              new ByteArrayInputStream(
                  ImageFiles.encode(
                      Turns.turned(PictureFile.read(store, name), sideways ? 3 : 0), "bmp")));
    }
  }

  private void copy(Path parent, String name, String fallback) throws IOException {
    if (store.length(name) > 0) {
      files.copy(parent, name, fallback);
    }
  }
}
