package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.controls.format.ShowFile;
import io.paneltwin.controls.format.TouchFile;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** The records of a stored project, by page. */
@API(status = INTERNAL)
public record ControlFiles(
    SortedMap<Integer, List<byte[]>> shown, SortedMap<Integer, List<byte[]>> touched) {
  /** Reads the files, and presets the memory from a byte on if the settings say so. */
  public static ControlFiles load(LibrarySlots libraries, Stage stage, int firstPreset) {
    SortedMap<Integer, List<byte[]>> shown = new TreeMap<>();
    SortedMap<Integer, List<byte[]>> touched = new TreeMap<>();
    for (int id : new int[] {ShowFile.ID, TouchFile.ID, stage.config.startValuesLibrary()}) {
      try {
        if (id == ShowFile.ID) {
          shown = ShowFile.read(libraries.file(id), stage.config.hasWidePages());
        } else if (id == TouchFile.ID) {
          touched = TouchFile.read(libraries.file(id));
        } else if (stage.config.loadsStartValues()) {
          stage.memory.preset(libraries.file(id), firstPreset);
        }
      } catch (IOException e) {
        // A host may have overwritten it, and must get the chance to do so again.
        stage.board.diagnostics().warn("cannot use " + id + ".bin: " + e.getMessage());
      }
    }
    return new ControlFiles(shown, touched);
  }
}
