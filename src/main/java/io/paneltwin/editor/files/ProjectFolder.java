package io.paneltwin.editor.files;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.project.Causes;
import io.paneltwin.project.source.FileTree;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.UUID;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The one way in which the editor writes. No name and no link leads it out of its folder. */
@API(status = INTERNAL)
public final class ProjectFolder {
  /** The most that a file may have, to be changed or taken in. */
  public static final int MAX_FILE = 64 << 20;

  private final Path root;

  public ProjectFolder(Path folder) throws IOException {
    root = folder.toRealPath();
  }

  public Path path() {
    return root;
  }

  /** Lists it as an import does. */
  public Folder listing() throws IOException {
    try (FileTree tree = FileTree.open(root)) {
      return tree.root();
    }
  }

  /** Returns a file's bytes, or null if there is none. */
  public byte @Nullable [] read(String name) throws IOException {
    Path file = root.resolve(name);
    if (!Files.exists(file)) {
      return null;
    }
    if (!Files.isRegularFile(file) || Files.size(file) > MAX_FILE) {
      throw new IOException(name + " is not a file of up to " + (MAX_FILE >> 20) + " MB");
    }
    return Files.readAllBytes(file);
  }

  /**
   * Carries out changes, unless a file is not as its change expects. All is written under hidden
   * names first, so that the last look at the files and their renaming follow each other at once.
   */
  public void apply(List<Change> changes) throws IOException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    List<Path> removed = new ArrayList<>();
    try {
      for (Change change : changes) {
        prepare(change, drafts, removed);
      }
      for (Change change : changes) {
        if (!Arrays.equals(read(change.name), change.before)) {
          throw new ConflictException(change.name);
        }
      }
      for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
        Files.move(draft.getKey(), draft.getValue(), StandardCopyOption.ATOMIC_MOVE);
      }
      for (Path file : removed) {
        Files.delete(file);
      }
    } finally {
      for (Path draft : drafts.keySet()) {
        Files.deleteIfExists(draft);
      }
    }
  }

  /** Adds a file, under another name if a different one has this, and returns the name it has. */
  public String add(String name, byte[] content) throws IOException {
    int dot = name.lastIndexOf('.');
    // An import takes names in any letter case for the same.
    SortedMap<String, ProjectFile> files = listing().filesByPath(0);
    for (int count = 1; ; count++) {
      String free = count == 1 ? name : name.substring(0, dot) + "-" + count + name.substring(dot);
      ProjectFile twin = files.get(free);
      byte[] present = read(twin == null ? free : twin.name());
      if (present == null) {
        apply(List.of(new Change(free, null, content)));
        return free;
      }
      if (Arrays.equals(present, content)) {
        return free;
      }
    }
  }

  private void prepare(Change change, Map<Path, Path> drafts, List<Path> removed)
      throws IOException {
    try {
      Path file = inside(change.name);
      if (Files.exists(file) && !Files.isWritable(file)) {
        throw new IOException("it is read-only");
      }
      if (change.after == null) {
        removed.add(root.resolve(change.name));
        return;
      }
      Files.createDirectories(requireNonNull(file.getParent()));
      Path draft = file.resolveSibling(".paneltwin-" + UUID.randomUUID());
      drafts.put(draft, file);
      Files.write(draft, change.after, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
    } catch (IOException e) {
      throw new IOException("cannot save " + change.name + ": " + Causes.of(e), e);
    }
  }

  /** Returns where a name really leads. */
  private Path inside(String name) throws IOException {
    Path file = root.resolve(name).normalize();
    Path existing = file;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
      existing = requireNonNull(existing.getParent());
    }
    Path real = existing.toRealPath().resolve(existing.relativize(file));
    if (!real.startsWith(root)) {
      throw new IOException("it leads out of the project's folder");
    }
    return real;
  }
}
