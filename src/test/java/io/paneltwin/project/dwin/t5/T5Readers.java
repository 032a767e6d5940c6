package io.paneltwin.project.dwin.t5;

import io.paneltwin.project.MemoryProject;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.dwin.jpeg.JpegIcoFile;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;

/** Gives one file of a T5UIC1 or TA set to its reader, for the fuzzer. No JPEG is decoded. */
public final class T5Readers {
  private T5Readers() {}

  public static void read(String name, byte[] content) throws IOException {
    ProjectFile file = MemoryProject.file(name, content);
    switch (name) {
      case "T5UIC1.CFG" -> T5uic1Config.parse(content);
      case "T5LCFG.CFG" -> TaConfig.parse(content);
      case "9.ICO" -> JpegIcoFile.read(file, (id, size, jpeg) -> {});
      default -> IclFile.read(file, (id, size, jpeg) -> {});
    }
  }
}
