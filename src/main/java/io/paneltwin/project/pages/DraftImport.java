package io.paneltwin.project.pages;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.Transaction;
import io.paneltwin.pages.format.Checker;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Mistake;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportReport;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Checks a project again and again, as an editor does, and keeps the files that it names in flash.
 * Each is converted only when it has changed.
 */
@API(status = INTERNAL)
public final class DraftImport {
  /** A file as it was stored, with its fault or "". */
  private record Stored(List<Object> version, String fault) {}

  /** Adds a file to a set in one of its roles. */
  private interface Role {
    void add(PageSet set, ProjectFile file);
  }

  private final FlashStore flash;
  private final Map<String, Stored> stored = new HashMap<>();

  public DraftImport(FlashStore flash) {
    this.flash = flash;
  }

  /** Returns the mistakes of a project. A file's fault is one wherever the file is named. */
  public List<Mistake> check(Node project, SortedMap<String, ProjectFile> files)
      throws IOException {
    Checker checker = new Checker(project);
    boolean smooth = Format.isSmooth(project);
    for (String name : checker.pictures.keySet()) {
      Role role = (set, file) -> set.addPicture(name, file, smooth);
      store(checker, name, files.get(name), PageFiles.picture(name), smooth, role);
    }
    Set<String> outlines = PagesFormat.outlineFonts(project);
    for (String name : checker.files.keySet()) {
      boolean outline = outlines.contains(name);
      Role role = (set, file) -> PagesFormat.addFont(set, name, file, outline);
      store(checker, name, files.get(name), PageFiles.file(name), outline, role);
    }
    return checker.details();
  }

  private void store(
      Checker checker, String name, @Nullable ProjectFile file, String key, boolean way, Role role)
      throws IOException {
    if (file == null) {
      checker.addForFile(name, PagesFormat.missing(name));
      return;
    }
    List<Object> version = List.of(file.length(), file.stamp(), way);
    Stored last = stored.get(key);
    // A host may have erased it.
    if (last == null
        || !last.version.equals(version)
        || (last.fault.isEmpty() && flash.length(key) < 0)) {
      last = new Stored(version, convert(file, role));
      stored.put(key, last);
    }
    if (!last.fault.isEmpty()) {
      checker.addForFile(name, last.fault);
    }
  }

  private String convert(ProjectFile file, Role role) throws IOException {
    PageSet set = new PageSet(Map.of(), new ImportReport(line -> {}, false, (share, name) -> {}));
    role.add(set, file);
    try (Transaction transaction = flash.begin()) {
      set.copy(transaction);
      transaction.commit();
      return "";
    } catch (ProjectException e) {
      return Causes.of(e);
    }
  }
}
