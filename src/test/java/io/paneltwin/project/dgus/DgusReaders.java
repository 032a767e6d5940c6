package io.paneltwin.project.dgus;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.IcoEntry;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.ShowFile;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.pages.format.properties.VariableFile;
import io.paneltwin.project.ImportLog;
import io.paneltwin.project.MemoryProject;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;

/** Gives one file of a DGUS project to its reader, for the fuzzer. No JPEG is decoded. */
public final class DgusReaders {
  private DgusReaders() {}

  public static void read(String name, byte[] content) throws IOException {
    ProjectFile file = MemoryProject.file(name, content);
    ControlSurvey controls = new ControlSurvey();
    switch (name) {
      case "CONFIG.txt", "T5UID1.CFG", "T5LCFG.CFG" -> {
        Generation generation = ConfigFiles.generationOf(file);
        new ModuleConfig(generation, ConfigFiles.read(file, generation, new byte[0])).baud();
      }
      case "variables.json" -> VariableFile.read(content);
      case "14.bin" -> controls.shown = ShowFile.read(content, content.length % 2 == 1);
      case "13.bin" -> controls.touched = TouchFile.read(content);
      case "32.icl" -> {
        BitSet found = new BitSet();
        IclFile.read(file, (id, size, jpeg) -> found.set(id));
        LibraryChecks.requireAllPictures(file, found);
      }
      case "32.ico" -> {
        for (int at = 0; at + IcoEntry.SIZE <= content.length; at += IcoEntry.SIZE) {
          IcoEntry.at(ByteBuffer.wrap(content), at);
        }
      }
      default -> LibraryChecks.check(file, new ImportLog());
    }
    controls.usesOnlyHighVps();
    controls.unbuilt();
  }
}
