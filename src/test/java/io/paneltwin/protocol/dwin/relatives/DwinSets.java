package io.paneltwin.protocol.dwin.relatives;

import io.paneltwin.Rig;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Projects that a test makes of a few files. */
final class DwinSets {
  private DwinSets() {}

  /** Imports a project. It takes each file's name and then its bytes. */
  static Rig load(Rig rig, Path folder, Object... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Files.write(folder.resolve((String) files[i]), (byte[]) files[i + 1]);
    }
    rig.load(folder);
    return rig;
  }
}
