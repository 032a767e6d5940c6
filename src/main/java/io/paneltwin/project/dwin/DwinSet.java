package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.ImportListener;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;

/** The layout that every {@link DwinSetKind} of folder has: loose files, and one folder of data. */
@API(status = INTERNAL)
public final class DwinSet {
  public static final String NAME = "DWIN_SET";

  /** Where an export puts what the host has stored, in all kinds but DGUS's. */
  public static final String MEMORY_FOLDER = "MEMORY";

  public static final Set<String> PICTURE_EXTENSIONS = Set.of("bmp", "png", "jpg", "jpeg", "gif");

  /** How much of a text file of settings is read. */
  public static final int MAX_TEXT = 1 << 20;

  private DwinSet() {}

  /** Returns a folder's own files. Those that an operating system left are listed as skipped. */
  public static List<ProjectFile> files(Folder folder, ImportListener listener) throws IOException {
    List<ProjectFile> files = new ArrayList<>();
    for (ProjectFile file : folder.files()) {
      if (ProjectFile.isLitter(file.name())) {
        listener.skipped(file.name(), "left there by an operating system");
      } else {
        files.add(file);
      }
    }
    return files;
  }

  /** Returns the files of the folder of that name within. Other folders are listed as skipped. */
  public static List<ProjectFile> dataFiles(Folder folder, String name, ImportListener listener)
      throws IOException {
    List<ProjectFile> files = new ArrayList<>();
    for (Folder child : folder.folders()) {
      if (child.name().equalsIgnoreCase(name)) {
        files.addAll(files(child, listener));
      } else {
        listener.skipped(
            child.name() + "/", "only the files directly in DWIN_SET are loaded, not its folders");
      }
    }
    return files;
  }
}
