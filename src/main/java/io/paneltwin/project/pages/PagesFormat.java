package io.paneltwin.project.pages;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.PageFiles;
import io.paneltwin.pages.format.Checker;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.FontProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ImportPlan;
import io.paneltwin.project.ProjectFormat;
import io.paneltwin.project.source.FileTree;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.project.source.ZipNames;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** A folder with a pages.json, and the pictures and fonts that it names. */
@API(status = INTERNAL)
public final class PagesFormat implements ProjectFormat {
  private static final String FILE = "(?i)pages(0[1-9])?\\.json";

  private static final int DEPTH = 3;

  @Override
  public String description() {
    return "a pages.json";
  }

  @Override
  public boolean recognizes(Folder folder) throws IOException {
    return folder.files().stream().anyMatch(file -> isPart(file.name()));
  }

  /** The pictures lie beside a pages.json. */
  @Override
  public boolean isPart(String name) {
    return name.matches(FILE);
  }

  @Override
  public boolean loadsFromMedium(String name) {
    return FileTree.isFolderOrArchive(name, PageSet.FOLDER);
  }

  @Override
  public List<ProjectFile> sources(Folder folder) throws IOException {
    return List.copyOf(folder.filesByPath(DEPTH).values());
  }

  @Override
  public ImportPlan read(Folder folder, Map<String, String> asked, ImportListener listener)
      throws IOException {
    PageSet set = new PageSet(asked, listener);
    readFiles(set, folder.filesByPath(DEPTH));
    set.addUserFile(folder.files());
    return set;
  }

  private static void readFiles(PageSet set, SortedMap<String, ProjectFile> files)
      throws IOException {
    Set<String> used = new TreeSet<>(Folder.PATH_ORDER);
    used.addAll(List.of(PageFiles.USER_FILE, PageSet.USER_FLASH));
    for (int number = 0; number <= Format.LAST_PROJECT; number++) {
      ProjectFile json = files.get(Format.fileName(number));
      if (json != null) {
        used.add(json.name());
        set.addProject(
            number,
            json.name(),
            unicode(set, json),
            (project, checker) ->
                addNamedFiles(set, project, checker, name -> resolve(files, used, name, checker)));
      }
    }
    ProjectFile memory = files.get(PageSet.USER_FLASH);
    if (memory != null) {
      set.addUserFlash(memory);
    }
    if (!set.hasProblems()) {
      files.keySet().stream()
          .filter(name -> !used.contains(name))
          .forEach(name -> set.listener().skipped(name, "no page uses it"));
    }
  }

  private static void addNamedFiles(
      PageSet set, Node project, Checker checker, Function<String, Optional<ProjectFile>> find) {
    for (String name : checker.pictures.keySet()) {
      find.apply(name).ifPresent(file -> set.addPicture(name, file, Format.isSmooth(project)));
    }
    Set<String> outlines = outlineFonts(project);
    for (String name : checker.files.keySet()) {
      find.apply(name).ifPresent(file -> addFont(set, name, file, outlines.contains(name)));
    }
  }

  /** Returns the names of the files that are TTF or OTF fonts. */
  static Set<String> outlineFonts(Node project) {
    return ProjectProperties.FONTS.of(project).stream()
        .filter(font -> Format.isSmooth(project) && !FontProperties.CELL.isIn(font))
        .map(FontProperties.FILE::of)
        .collect(Collectors.toSet());
  }

  static void addFont(PageSet set, String name, ProjectFile file, boolean outline) {
    set.addFile(name, file, "font");
    if (outline) {
      set.addConvertedFont(name, file);
    }
  }

  static String missing(String name) {
    return "there is no file " + name + " in the project's folder";
  }

  /** Captions end up on the screen, so a legacy code page is refused rather than guessed. */
  private static String unicode(PageSet set, ProjectFile file) throws IOException {
    byte[] bytes = file.whole(PageSet.MAX_FILE);
    String asUtf8 = new String(bytes, UTF_8);
    int bad = asUtf8.indexOf('\uFFFD');
    boolean utf16 = asUtf8.indexOf(0) >= 0;
    if (!utf16 && !Arrays.equals(asUtf8.getBytes(UTF_8), bytes)) {
      set.problem(
          file.name()
              + ", line "
              + asUtf8.substring(0, bad + 1).lines().count()
              + ": this is not UTF-8 text; save the file again with UTF-8 as its encoding");
    }
    return SavedText.decode(bytes);
  }

  /** Finds the file that a project names, and adds its path to those that are used. */
  private static Optional<ProjectFile> resolve(
      Map<String, ProjectFile> files, Set<String> used, String name, Checker checker) {
    Optional<String> path =
        files.containsKey(name)
            ? Optional.of(name)
            : ZipNames.misreadings(name).filter(files::containsKey).findFirst();
    path.ifPresentOrElse(used::add, () -> checker.addForFile(name, missing(name)));
    return path.map(files::get);
  }
}
