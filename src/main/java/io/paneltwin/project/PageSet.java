package io.paneltwin.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.flash.UserFlash;
import io.paneltwin.pages.format.Checker;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Size;
import io.paneltwin.text.SavedText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A project of pages on its way into flash: our own format, or Topway's turned into it. */
final class PageSet {
  static final String FILE = "(?i)pages(0[1-9])?\\.json";
  static final String USER_FLASH = "user-flash.bin";

  private static final int DEPTH = 3;
  private static final int MAX_FILE = 16 << 20;

  /** Makes the bytes to store. */
  interface Content {
    byte[] get() throws IOException;
  }

  private record Part(String origin, String label, Content content) {}

  final ImportListener listener;
  final List<String> problems = new ArrayList<>();

  private final Map<String, Part> parts = new LinkedHashMap<>();
  private @Nullable Size size;
  private String dialect = "topway";

  private PageSet(ImportListener listener) {
    this.listener = listener;
  }

  /** Returns the folder of such a project, unless the source has a DWIN_SET nearer to its top. */
  static @Nullable Folder locate(ProjectSource source) throws IOException {
    Folder found =
        source.find(
            "project",
            folder ->
                folder.name().equalsIgnoreCase(DwinSet.NAME)
                    || isOwn(folder)
                    || !Thmt.folders(folder).isEmpty());
    return found == null || found.name().equalsIgnoreCase(DwinSet.NAME) ? null : found;
  }

  /** Lists the files that could matter. Topway's folders may lie among all else on a card. */
  static List<ProjectFile> sources(Folder folder) throws IOException {
    if (isOwn(folder)) {
      return List.copyOf(tree(folder, "", DEPTH).values());
    }
    List<ProjectFile> files = new ArrayList<>();
    for (Folder child : folder.folders()) {
      files.addAll(child.name().matches(Thmt.FOLDER + "|font") ? child.files() : List.of());
    }
    folder.files().stream()
        .filter(file -> file.name().equalsIgnoreCase(PageFiles.USER_FILE))
        .forEach(files::add);
    return files;
  }

  static PageSet read(Folder folder, ImportListener listener) throws IOException {
    PageSet set = new PageSet(listener);
    if (isOwn(folder)) {
      set.readOwn(tree(folder, "", DEPTH));
    } else {
      Thmt.read(folder, set);
    }
    for (ProjectFile file : folder.files()) {
      if (file.name().equalsIgnoreCase(PageFiles.USER_FILE)) {
        set.addFile(PageFiles.USER_FILE, file, "the host's file");
      }
    }
    return set;
  }

  Map<String, String> settings() {
    return size == null
        ? Map.of()
        : Map.of(StoredSettings.DIALECT, dialect, StoredSettings.SIZE, size.toString());
  }

  Set<String> storedNames() {
    return parts.keySet();
  }

  void copy(Transaction transaction) throws IOException {
    int done = 0;
    for (Map.Entry<String, Part> entry : parts.entrySet()) {
      Part part = entry.getValue();
      listener.progress(done++, parts.size(), part.origin);
      byte[] bytes;
      try {
        bytes = part.content.get();
      } catch (IOException e) {
        problems.add(part.origin + ": " + Causes.of(e));
        continue;
      }
      if (problems.isEmpty()) {
        // What a host writes has no origin, and so outlives later imports.
        transaction.put(
            entry.getKey(), entry.getKey().equals(UserFlash.NAME) ? "" : part.origin, bytes);
      }
    }
    if (!problems.isEmpty()) {
      throw new ProjectException(problems.stream().distinct().toList());
    }
  }

  void reportLoaded() {
    parts.values().stream()
        .map(part -> Map.entry(part.origin, part.label))
        .distinct()
        .forEach(file -> listener.loaded(file.getKey(), file.getValue()));
  }

  void addPicture(String name, String origin, String label, Content content) {
    parts.put(PageFiles.picture(name), new Part(origin, label, content));
  }

  void addFile(String name, ProjectFile file, String label) {
    parts.put(PageFiles.file(name), new Part(file.name(), label, () -> whole(file, MAX_FILE)));
  }

  /**
   * Checks a project file and adds it. {@code resolve} adds what it names, and any more mistakes.
   */
  void addProject(int number, String origin, String json, Consumer<Checker> resolve) {
    try {
      Node project = Json.parse(json);
      Checker checker = new Checker(project);
      resolve.accept(checker);
      if (checker.mistakes().isEmpty()) {
        Size own = new Size(project.numberAt("size", 0, 0), project.numberAt("size", 1, 0));
        dialect = size == null ? project.text("dialect", dialect) : dialect;
        size = size == null ? own : size;
        if (!own.equals(size)) {
          checker.add(
              project.get("size").line(),
              "size: it is " + own + ", and another project's is " + size);
        }
      }
      checker.mistakes().forEach(mistake -> problems.add(origin + ", " + mistake));
      int pages = project.list("pages").size();
      parts.put(
          PageFiles.file(Format.fileName(number)),
          new Part(origin, pages + (pages == 1 ? " page" : " pages"), () -> json.getBytes(UTF_8)));
    } catch (IOException e) {
      problems.add(origin + ", " + e.getMessage());
    }
  }

  static byte[] whole(ProjectFile file, int limit) throws IOException {
    if (file.length() > limit) {
      throw new IOException("it is larger than " + limit + " bytes");
    }
    return file.head(limit);
  }

  private void readOwn(SortedMap<String, ProjectFile> files) throws IOException {
    Set<String> used = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    used.addAll(List.of(PageFiles.USER_FILE, USER_FLASH));
    for (int number = 0; number <= Thmt.LAST_PROJECT; number++) {
      ProjectFile json = files.get(Format.fileName(number));
      if (json != null) {
        used.add(json.name());
        addProject(
            number,
            json.name(),
            unicode(json),
            checker -> {
              checker.pictures.forEach(
                  (name, line) ->
                      resolve(files, name, line, checker)
                          .ifPresent(
                              file ->
                                  addPicture(
                                      name,
                                      name,
                                      "picture",
                                      () -> PageFiles.encode(ImageFiles.pixels(file)))));
              checker.files.forEach(
                  (name, line) ->
                      resolve(files, name, line, checker)
                          .ifPresent(file -> addFile(name, file, "font")));
              used.addAll(checker.pictures.keySet());
              used.addAll(checker.files.keySet());
            });
      }
    }
    ProjectFile memory = files.get(USER_FLASH);
    if (memory != null) {
      parts.put(
          UserFlash.NAME,
          new Part(memory.name(), "the host's flash", () -> whole(memory, UserFlash.SIZE)));
    }
    if (problems.isEmpty()) {
      files.keySet().stream()
          .filter(name -> !used.contains(name))
          .forEach(name -> listener.skipped(name, "no page uses it"));
    }
  }

  /** Captions end up on the screen, so a legacy code page is refused rather than guessed. */
  private String unicode(ProjectFile file) throws IOException {
    byte[] bytes = whole(file, MAX_FILE);
    String asUtf8 = new String(bytes, UTF_8);
    int bad = asUtf8.indexOf('\uFFFD');
    boolean utf16 = asUtf8.indexOf(0) >= 0;
    if (!utf16 && !Arrays.equals(asUtf8.getBytes(UTF_8), bytes)) {
      problems.add(
          file.name()
              + ", line "
              + asUtf8.substring(0, bad + 1).lines().count()
              + ": this is not UTF-8; save the file as that");
    }
    return SavedText.decode(bytes);
  }

  private static Optional<ProjectFile> resolve(
      Map<String, ProjectFile> files, String name, int line, Checker checker) {
    if (!files.containsKey(name)) {
      checker.add(line, "there is no file " + name);
    }
    return Optional.ofNullable(files.get(name));
  }

  private static boolean isOwn(Folder folder) throws IOException {
    return folder.files().stream().anyMatch(file -> file.name().matches(FILE));
  }

  /** Returns files by their paths, which match in any letter case. */
  static SortedMap<String, ProjectFile> tree(Folder folder, String prefix, int depth)
      throws IOException {
    SortedMap<String, ProjectFile> files = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    folder.files().stream()
        .filter(file -> !ProjectFile.isLitter(file.name()))
        .forEach(file -> files.put(prefix + file.name(), file));
    for (Folder child : depth == 0 ? List.<Folder>of() : folder.folders()) {
      if (!ProjectFile.isLitter(child.name())) {
        files.putAll(tree(child, prefix + child.name() + "/", depth - 1));
      }
    }
    return files;
  }
}
