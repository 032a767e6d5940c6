package io.paneltwin.project;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.project.pages.PagesFormat;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ListedFolder;
import io.paneltwin.project.source.ProjectFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Lays some files of a project of pages over those in flash, and reads the whole as one folder. So
 * a picture may come without its pages.json, and a pages.json without its pictures.
 */
final class PageUpdate {
  private static final int DEPTH = 3;

  /** By the paths that the pages use. */
  private final Map<String, ProjectFile> files = new TreeMap<>(Folder.PATH_ORDER);

  /** Passes on only what concerns the files that were given. */
  private record GivenOnly(Map<String, ProjectFile> given, ImportListener listener)
      implements ImportListener {
    @Override
    public void progress(int done, int total, String file) {
      listener.progress(done, total, file);
    }

    @Override
    public void loaded(String file, String as) {
      if (given.containsKey(file)
          || given.values().stream().anyMatch(each -> each.name().equals(file))) {
        listener.loaded(file, as);
      }
    }

    @Override
    public void skipped(String file, String reason) {
      if (given.containsKey(file)) {
        listener.skipped(file, reason);
      }
    }

    @Override
    public void note(String text) {
      listener.note(text);
    }
  }

  PageUpdate(FlashStore store) {
    for (String name : PageFiles.files(store)) {
      String stored = PageFiles.file(name);
      files.put(name, new ProjectFile(name, store.length(stored), 0, () -> store.stream(stored)));
    }
    for (String name : PageFiles.pictures(store)) {
      ProjectFile.Opener bmp =
          () -> new ByteArrayInputStream(ImageFiles.encode(PageFiles.load(store, name), "bmp"));
      files.putIfAbsent(name, new ProjectFile(name, store.length(PageFiles.picture(name)), 0, bmp));
    }
  }

  /** Returns null if the source is in a vendor's format, or has none of the stored files. */
  @Nullable ImportPlan read(
      ProjectSource source, Map<String, String> asked, ImportListener listener) throws IOException {
    Folder folder = find(source);
    if (folder == null) {
      return null;
    }
    Map<String, ProjectFile> given = folder.filesByPath(DEPTH);
    files.putAll(given);
    List<ProjectFile> all = new ArrayList<>();
    files.forEach((path, file) -> all.add(file.named(Folder.plainPath(path))));
    return new PagesFormat().read(new ListedFolder("", all), asked, new GivenOnly(given, listener));
  }

  private @Nullable Folder find(ProjectSource source) throws IOException {
    FoundProject project = source.project();
    if (project.format().recognizes(project.folder())) {
      return project.format() instanceof PagesFormat ? project.folder() : null;
    }
    // With no pages.json to go by, a lone folder may be the project's, or one that its paths name.
    for (Folder folder : List.of(source.root(), source.top(), project.folder())) {
      Map<String, ProjectFile> given = folder.filesByPath(DEPTH);
      if (given.keySet().stream().anyMatch(files::containsKey)) {
        return folder;
      }
    }
    return null;
  }
}
