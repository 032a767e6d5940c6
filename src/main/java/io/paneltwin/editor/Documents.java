package io.paneltwin.editor;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.editor.dwin.SetDocument;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.editor.pages.PagesDocument;
import io.paneltwin.flash.Pictures;
import io.paneltwin.pages.format.Format;
import io.paneltwin.project.dwin.DwinFormat;
import io.paneltwin.project.source.Folder;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Finds the project in a folder, or starts one. */
@API(status = INTERNAL)
public final class Documents {
  private static final int SEARCH_DEPTH = 3;
  private static final String ASSET = "(?i).*\\.(png|bmp|jpe?g|gif|ttf|otf|ttc|md|txt)";

  /** What the user asked for, with the defaults of a new project in place of the rest. */
  public record Wishes(@Nullable String dialect, Size size) {}

  /** A project, and the folder within the user's that holds its files. */
  public record Place(ProjectFolder folder, boolean isSet) {
    public Document open(Preview preview, Wishes wishes) throws IOException {
      return isSet
          ? new SetDocument(folder, preview, wishes.dialect)
          : new PagesDocument(folder, preview.flash());
    }
  }

  private Documents() {}

  /** Starts a project if the folder is missing, or has nothing but pictures, fonts and notes. */
  public static Place locate(Path path, Wishes wishes) throws IOException {
    if (Files.exists(path) && !Files.isDirectory(path)) {
      throw new IOException("it is a file; give the project's folder, and unpack an archive first");
    }
    ProjectFolder root = new ProjectFolder(Files.createDirectories(path));
    List<ProjectFolder> level = List.of(root);
    for (int depth = 0; depth <= SEARCH_DEPTH; depth++) {
      List<Place> found = new ArrayList<>();
      for (ProjectFolder folder : level) {
        recognize(folder).ifPresent(found::add);
      }
      if (found.size() > 1) {
        throw new IOException("it holds " + found.size() + " projects; name the one to edit");
      } else if (found.size() == 1) {
        return found.get(0);
      }
      level = below(level);
    }
    return start(root, wishes);
  }

  private static Optional<Place> recognize(ProjectFolder folder) throws IOException {
    Folder listing = folder.listing();
    if (listing.filesByPath(0).containsKey(Format.fileName(0))) {
      return Optional.of(new Place(folder, false));
    }
    return new DwinFormat().recognizes(listing)
        ? Optional.of(new Place(folder, true))
        : Optional.empty();
  }

  private static List<ProjectFolder> below(List<ProjectFolder> level) throws IOException {
    List<ProjectFolder> next = new ArrayList<>();
    for (ProjectFolder folder : level) {
      for (Folder child : folder.listing().visibleFolders()) {
        Path path = folder.path().resolve(child.name());
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
          next.add(new ProjectFolder(path));
        }
      }
    }
    return next;
  }

  private static Place start(ProjectFolder root, Wishes wishes) throws IOException {
    Folder listing = root.listing();
    String dialect = wishes.dialect;
    boolean pages = dialect != null && dialect.matches("topway|c3");
    // A camera's names start with a date, which is too large for a picture's number.
    if (!pages
        && listing.filesByPath(0).values().stream()
            .anyMatch(file -> file.id() >= 0 && file.id() <= Pictures.MAX_ID)) {
      return new Place(root, true);
    }
    for (String name : listing.filesByPath(SEARCH_DEPTH).keySet()) {
      if (!name.matches(ASSET)) {
        throw new IOException(
            "it has no pages.json or DWIN_SET, but other files such as "
                + name
                + "; start in an empty folder, or for a Topway project, import it and edit its export");
      }
    }
    if (dialect == null || pages) {
      PagesDocument.start(root, dialect, wishes.size);
      return new Place(root, false);
    }
    return new Place(SetDocument.start(root, dialect, wishes.size), true);
  }
}
