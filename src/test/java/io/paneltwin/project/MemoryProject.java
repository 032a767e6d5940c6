package io.paneltwin.project;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ListedFolder;
import io.paneltwin.project.source.ProjectFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Imports a project that is on no disk, which is many times quicker. */
public final class MemoryProject {
  private MemoryProject() {}

  /** Takes the files by their paths, and a store that has no project yet. */
  public static void load(FlashStore flash, Map<String, byte[]> files) throws IOException {
    ImportPlan plan = read(files);
    try (Transaction transaction = flash.begin()) {
      plan.copy(transaction);
      StoredSettings.write(transaction, plan.settings());
      transaction.commit();
    }
    plan.reportLoaded();
  }

  public static ImportPlan read(Map<String, byte[]> files) throws IOException {
    return FoundProject.search(folder(files), null).read(Map.of(), new ImportLog());
  }

  public static Folder folder(Map<String, byte[]> files) {
    List<ProjectFile> paths = new ArrayList<>();
    files.forEach((path, content) -> paths.add(file(path, content)));
    return new ListedFolder("", paths);
  }

  public static ProjectFile file(String name, byte[] content) {
    return new ProjectFile(name, content.length, 0, () -> new ByteArrayInputStream(content));
  }
}
