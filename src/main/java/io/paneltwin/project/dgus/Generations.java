package io.paneltwin.project.dgus;

import static java.util.Objects.requireNonNull;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ShowFile;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells which generation a folder is for. Many have no settings file, and many a stale one. */
final class Generations {

  private Generations() {}

  /**
   * Returns the one that the settings name, else the one that the files give away.
   *
   * @param stored the settings of the store that the files are added to
   */
  static Generation of(DgusFiles files, Map<String, String> settings, Map<String, String> stored) {
    Generation asked = Generation.named(settings.get(StoredProject.GENERATION));
    if (asked != null) {
      return asked;
    }
    if (files.configs.containsKey(Generation.T5L) || files.configs.containsKey(Generation.T5)) {
      return files.configs.containsKey(Generation.T5L) ? Generation.T5L : Generation.T5;
    }
    if (hasIcl(files)) {
      return Generation.T5L;
    }
    try {
      return byControls(files, Generation.named(stored.get(StoredProject.GENERATION)));
    } catch (IOException e) {
      // The import reads the file again, and refuses it with the cause.
      return Generation.DGUS1;
    }
  }

  static boolean hasIcl(DgusFiles files) {
    return files.libraries.stream().anyMatch(file -> file.extension().equals("icl"));
  }

  /** Returns the folder's 14.bin, or null. */
  static @Nullable ProjectFile showFile(DgusFiles files) {
    return last(files, ShowFile.ID);
  }

  private static Generation byControls(DgusFiles files, @Nullable Generation present)
      throws IOException {
    boolean hasConfigTxt = files.configs.containsKey(Generation.DGUS1);
    ProjectFile shown = showFile(files);
    if (shown == null) {
      return present != null ? present : hasConfigTxt ? Generation.DGUS1 : Generation.T5L;
    }
    byte[] bytes = shown.whole(LibraryImport.MAX_CONTROLS);
    if (ShowFile.isIndexed(bytes)) {
      return present == Generation.T5L && files.pictures.isEmpty() ? present : Generation.T5;
    }
    if (hasConfigTxt || (present != null && files.pictures.isEmpty())) {
      return hasConfigTxt ? Generation.DGUS1 : requireNonNull(present);
    }
    ControlSurvey controls = new ControlSurvey();
    ProjectFile touched = last(files, TouchFile.ID);
    controls.shown = ShowFile.read(bytes, false);
    controls.touched =
        touched == null
            ? controls.touched
            : TouchFile.read(touched.whole(LibraryImport.MAX_CONTROLS));
    return controls.usesOnlyHighVps() ? Generation.T5 : Generation.DGUS1;
  }

  private static @Nullable ProjectFile last(DgusFiles files, int id) {
    return files.libraries.stream()
        .filter(file -> LibraryImport.isBin(file, id))
        .reduce((first, second) -> second)
        .orElse(null);
  }
}
