package io.paneltwin.project;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A project as a user hands it over: its folder, a folder that holds it, or a zip of either. */
public final class ProjectSource implements Closeable {
  private static final int SEARCH_DEPTH = 3;

  private final Folder root;
  private final @Nullable ZipFile zip;

  private ProjectSource(Folder root, @Nullable ZipFile zip) {
    this.root = root;
    this.zip = zip;
  }

  public static ProjectSource open(Path path) throws IOException {
    Path whole = path.toAbsolutePath().normalize();
    Path parent = whole.getParent();
    // Topway's fonts lie beside its THMT folder, and pictures beside a pages.json.
    if (parent != null
        && Files.exists(whole)
        && whole.getFileName().toString().matches(Thmt.FOLDER + "|" + PageSet.FILE)) {
      return new ProjectSource(new DiskFolder(parent), null);
    }
    if (Files.isDirectory(path)) {
      return new ProjectSource(new DiskFolder(path), null);
    }
    if (!Files.isRegularFile(path)) {
      throw new NoSuchFileException(path.toString());
    }
    ZipFile zip = ZipFolder.open(path);
    return new ProjectSource(new ZipFolder(zip, "", ""), zip);
  }

  /**
   * Returns the project at the top of a card or stick: DWIN_SET or PAGES, a zip so named, or the
   * medium itself if it has a THMT folder.
   */
  public static @Nullable Path findOnMedium(Path medium) throws IOException {
    if (!Files.isDirectory(medium)) {
      return null;
    }
    try (Stream<Path> entries = Files.list(medium)) {
      return entries
          .filter(
              entry ->
                  entry
                      .getFileName()
                      .toString()
                      .matches("(?i)(" + DwinSet.NAME + "|PAGES)(\\.zip)?|" + Thmt.FOLDER))
          .sorted()
          .findFirst()
          .map(entry -> entry.getFileName().toString().matches(Thmt.FOLDER) ? medium : entry)
          .orElse(null);
    }
  }

  /** Refuses a zip that says it holds too much. No entry is ever read past what it says. */
  public static void requireSmallZip(Path file, int entries, long bytes) throws IOException {
    try (ZipFile zip = ZipFolder.open(file)) {
      if (zip.size() > entries
          || zip.stream()
                  .mapToDouble(entry -> entry.getSize() < 0 ? bytes + 1.0 : entry.getSize())
                  .sum()
              > bytes) {
        throw new IOException(
            "a zip can hold " + entries + " files and unpack to " + (bytes >> 20) + " MB");
      }
    }
  }

  /** Tells a project's folder from others. */
  interface Sign {
    boolean isOn(Folder folder) throws IOException;
  }

  /** Returns the nearest folder of that name, in any letter case, or null. */
  @Nullable Folder find(String name) throws IOException {
    return find(name, folder -> folder.name().equalsIgnoreCase(name));
  }

  @Nullable Folder find(String what, Sign sign) throws IOException {
    List<Folder> level = List.of(root);
    for (int depth = 0; depth <= SEARCH_DEPTH; depth++) {
      List<Folder> found = new ArrayList<>();
      for (Folder folder : level) {
        if (sign.isOn(folder)) {
          found.add(folder);
        }
      }
      if (found.size() > 1) {
        throw new IOException(
            "it holds " + found.size() + " " + what + " folders; name the one to use");
      }
      if (found.size() == 1) {
        return found.get(0);
      }
      List<Folder> next = new ArrayList<>();
      for (Folder folder : level) {
        next.addAll(visibleFolders(folder));
      }
      level = next;
    }
    return null;
  }

  /** Returns the root, or the one folder that is all it holds. */
  Folder top() throws IOException {
    List<Folder> folders = visibleFolders(root);
    boolean bare = root.files().stream().allMatch(file -> ProjectFile.isLitter(file.name()));
    return bare && folders.size() == 1 ? folders.get(0) : root;
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }

  private static List<Folder> visibleFolders(Folder folder) throws IOException {
    return folder.folders().stream().filter(child -> !ProjectFile.isLitter(child.name())).toList();
  }
}
