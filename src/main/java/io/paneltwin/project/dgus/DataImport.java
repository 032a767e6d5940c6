package io.paneltwin.project.dgus;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.device.Wav;
import io.paneltwin.flash.Media;
import io.paneltwin.pages.format.properties.VariableFile;
import io.paneltwin.project.Causes;
import io.paneltwin.project.dwin.CopyList;
import io.paneltwin.project.dwin.NumberedFileChecks;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.io.InputStream;

/** Adds what a folder has besides its screens: sounds, a host's data, and the variables' names. */
final class DataImport {
  /** The bytes of user flash that the number of a .LIB file counts. */
  private static final int PRESET_UNIT = 4096;

  private DataImport() {}

  static void add(DgusFiles files, CopyList copies) {
    for (ProjectFile sound :
        files.byId(files.sounds, "sound", Media.MAX_ID, file -> true).values()) {
      try (InputStream in = sound.open()) {
        Wav.open(in).close();
        copies.add(sound, "sound " + sound.id(), Media.name(Media.SOUNDS, sound.id()));
      } catch (IOException e) {
        files.skip(sound, Causes.of(e) + ", and is a beep instead");
      }
    }
    int flash = StoredProject.userFlashLength(Generation.T5L);
    for (ProjectFile preset :
        files.byId(files.presets, "flash preset", flash / PRESET_UNIT - 1, file -> true).values()) {
      addData(
          copies,
          preset,
          "user flash from word " + preset.id() * PRESET_UNIT / 2,
          StoredProject.USER_FLASH,
          preset.id() * PRESET_UNIT,
          flash);
    }
    for (ProjectFile part :
        files
            .byId(files.database, "database file", StoredProject.LAST_DATABASE_PART, file -> true)
            .values()) {
      addData(
          copies,
          part,
          "database",
          StoredProject.DATABASE + part.id(),
          0,
          StoredProject.DATABASE_PART);
    }
    copies.attempt(
        files.names,
        file -> {
          int count = VariableFile.read(file.whole(VariableFile.MAX_LENGTH)).size();
          copies.add(file, count + " named variables", StoredProject.NAMES);
        });
  }

  private static void addData(
      CopyList copies, ProjectFile data, String label, String name, int position, int end) {
    copies.attempt(
        data,
        file -> {
          NumberedFileChecks.requireRoom(file, end - position);
          copies.addHostData(
              file,
              label,
              transaction -> {
                byte[] bytes = file.whole(end);
                transaction.patch(name, position, bytes, 0, bytes.length);
              });
        });
  }
}
