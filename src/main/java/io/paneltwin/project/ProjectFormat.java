package io.paneltwin.project;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One way in which a project's files are laid out, such as DWIN's or Topway's. */
@API(status = INTERNAL)
public interface ProjectFormat {
  /** Names what gives such a project away, for users: "a DWIN_SET folder". */
  String description();

  /** Whether this is the folder of such a project. */
  boolean recognizes(Folder folder) throws IOException;

  /** Whether a file or folder of that name is only a part, so that its parent is the project. */
  default boolean isPart(String name) {
    return false;
  }

  /** Whether a file or folder of that name at the top of a card or stick is there to be loaded. */
  boolean loadsFromMedium(String name);

  /** Lists the files whose change calls for a new import. */
  List<ProjectFile> sources(Folder folder) throws IOException;

  /** Reads the project, and writes nothing yet. The {@code asked} settings win over its own. */
  ImportPlan read(Folder folder, Map<String, String> asked, ImportListener listener)
      throws IOException;

  /** Like {@link #read}, for files that will be added to a store with the given settings. */
  default ImportPlan readUpdate(
      Folder folder, Map<String, String> asked, Map<String, String> stored, ImportListener listener)
      throws IOException {
    return read(folder, asked, listener);
  }

  /** Says why the files cannot be added to a store with the given settings; null if they can. */
  default @Nullable String whyNotAdded(
      Folder folder, Map<String, String> asked, Map<String, String> stored) throws IOException {
    return null;
  }

  /**
   * Returns 0 if the files are stored as they are. Otherwise it counts the versions of the
   * conversion, so that a project which an earlier one stored is imported again.
   */
  default int conversion() {
    return 0;
  }

  /** Whether the original keeps the files that a card does not have, unlike one with pages. */
  default boolean cardsAdd() {
    return false;
  }
}
