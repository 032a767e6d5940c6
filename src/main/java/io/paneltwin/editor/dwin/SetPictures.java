package io.paneltwin.editor.dwin;

import io.paneltwin.editor.files.Change;
import io.paneltwin.editor.files.ProjectFolder;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pictures of a DWIN_SET that are files of their own. */
final class SetPictures {
  /** Where a picture goes before it is replaced or deleted. No module looks into it. */
  private static final String ATTIC = ".replaced/";

  private static final String PICTURE = "bmp|png|jpe?g|gif";

  /** The files' names by their numbers. */
  final SortedMap<Integer, String> names = new TreeMap<>();

  private final ProjectFolder folder;

  /** With {@code loose} false, the set has its pictures in a library, and so none here. */
  SetPictures(ProjectFolder folder, boolean loose) throws IOException {
    this.folder = folder;
    for (ProjectFile file : folder.listing().filesByPath(0).values()) {
      if (loose && file.id() >= 0 && file.extension().matches(PICTURE)) {
        names.putIfAbsent(file.id(), file.name());
      }
    }
  }

  /** Returns the changes after which each page's file has that page's number, and no other is left. */
  List<Change> follow(List<Node> pages) throws IOException {
    Map<String, String> sources = new TreeMap<>();
    for (Node page : pages) {
      String source = page.text("picture", "");
      if (names.containsValue(source)) {
        sources.put(renumbered(source, page.number("id", 0)), source);
      } else if (page.has("picture")) {
        throw new IOException("the folder has no picture " + source);
      }
    }
    List<Change> changes = new ArrayList<>();
    for (Map.Entry<String, String> file : sources.entrySet()) {
      String name = file.getKey();
      if (!name.equals(file.getValue())) {
        changes.add(new Change(name, present(name), folder.read(file.getValue())));
      }
    }
    for (String name : names.values()) {
      if (!sources.containsValue(name)) {
        keep(name);
      }
      if (!sources.containsKey(name)) {
        changes.add(new Change(name, folder.read(name), null));
      }
    }
    return changes;
  }

  /** Returns the changes that give a picture new content. The first is that of its new file. */
  List<Change> replace(int id, String extension, byte[] content) throws IOException {
    String old = names.get(id);
    if (old == null) {
      return List.of(new Change("%02d.%s".formatted(id, extension), null, content));
    }
    keep(old);
    String name = old.substring(0, old.lastIndexOf('.') + 1) + extension;
    return name.equalsIgnoreCase(old)
        ? List.of(new Change(old, folder.read(old), content))
        : List.of(new Change(name, null, content), new Change(old, folder.read(old), null));
  }

  private byte @Nullable [] present(String name) throws IOException {
    return names.containsValue(name) ? folder.read(name) : null;
  }

  private void keep(String name) throws IOException {
    byte[] content = folder.read(name);
    if (content != null) {
      folder.add(ATTIC + name, content);
    }
  }

  private String renumbered(String name, int id) {
    return name.equals(names.get(id)) ? name : name.replaceFirst("\\d+", "%02d".formatted(id));
  }
}
