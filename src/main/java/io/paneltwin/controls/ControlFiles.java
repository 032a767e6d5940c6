package io.paneltwin.controls;

import org.apiguardian.api.API;
import io.paneltwin.runtime.Diagnostics;
import static org.apiguardian.api.API.Status.INTERNAL;
import java.io.IOException;
import io.paneltwin.controls.format.LibrarySlots;
import java.util.List;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.ShowFile;
import java.util.SortedMap;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.controls.format.TouchFile;
import java.util.TreeMap;
/** The records of a stored project by page, and its variables' starting values. */
@API(status = INTERNAL)
public record ControlFiles(SortedMap<Integer, List<byte[]>> shown, SortedMap<Integer, List<byte[]>> touched, byte[] startValues) {
  /** A host may have overwritten the files. What is unusable then is reported, and left out. */
  public static ControlFiles load(LibrarySlots libraries, ModuleConfig config, Diagnostics diagnostics) {
    SortedMap<Integer, List<byte[]>> shown = new TreeMap<>();
    SortedMap<Integer, List<byte[]>> touched = new TreeMap<>();
    byte[] startValues = {};
    for (int id : new int[] {ShowFile.ID, TouchFile.ID, StoredProject.START_VALUES}) {
      try {
        byte[] file = libraries.file(id);
        switch (id) {
          case ShowFile.ID -> shown = ShowFile.read(file, config.hasWidePages());
          case TouchFile.ID -> touched = TouchFile.read(file);
          default -> startValues = file;
        }
      } catch (IOException e) {
        diagnostics.warn("cannot use " + id + ".bin: " + e.getMessage());
      }
    }
    return new ControlFiles(shown, touched, startValues);
  }
}
