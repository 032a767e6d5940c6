package io.paneltwin.project.pages;

import static io.paneltwin.pages.format.properties.ProjectProperties.DIALECT;
import static io.paneltwin.pages.format.properties.ProjectProperties.PAGES;
import static io.paneltwin.pages.format.properties.ProjectProperties.SIZE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.flash.UserFlash;
import io.paneltwin.pages.format.Addresses;
import io.paneltwin.pages.format.Checker;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices;
import io.paneltwin.pages.format.properties.Choices.PageDialect;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ImportPlan;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.smooth.Sprite;
import io.paneltwin.text.opentype.OpenTypeFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A project of pages on its way into flash: our own format, or Topway's turned into it. */
@API(status = INTERNAL)
public final class PageSet implements ImportPlan {
  /** The folder's name on a card or stick, and in an export. */
  public static final String FOLDER = "PAGES";

  public static final String USER_FLASH = "user-flash.bin";

  public static final int MAX_FILE = 16 << 20;

  /** Makes the bytes to store. */
  public interface Content {
    byte[] get() throws IOException;
  }

  /**
   * Makes the bytes for each name of a part, in their order. Names that are left over are deleted.
   */
  private interface Contents {
    List<byte[]> get() throws IOException;
  }

  /** What one of the project's files becomes in flash. */
  private record Part(String origin, String label, List<String> names, Contents contents) {}

  private final Map<String, String> asked;
  private final ImportListener listener;
  private final List<String> problems = new ArrayList<>();
  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Set<String> blended = new HashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Size size;
  private PageDialect dialect = DIALECT.whenLeftOut();

  public PageSet(Map<String, String> asked, ImportListener listener) {
    this.asked = asked;
    this.listener = listener;
  }

  public ImportListener listener() {
    return listener;
  }

  /** Makes the import fail, once all other problems are known too. The text names its file. */
  public void problem(String text) {
    problems.add(text);
  }

  boolean hasProblems() {
    return !problems.isEmpty();
  }

  @Override
  public boolean isEmpty() {
    return parts.isEmpty() && problems.isEmpty();
  }

  @Override
  public Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    if (size != null) {
      settings.put(StoredSettings.DIALECT, Choices.word(dialect));
      settings.put(StoredSettings.SIZE, size.toString());
    }
    settings.putAll(asked);
    return settings;
  }

  @Override
  public List<String> ownKeys() {
    return List.of(StoredSettings.DIALECT);
  }

  @Override
  public Set<String> storedNames() {
    return parts.values().stream().flatMap(part -> part.names.stream()).collect(Collectors.toSet());
  }

  @Override
  public void copy(Transaction transaction) throws IOException {
    int done = 0;
    for (Part part : parts.values()) {
      listener.progress(done++, parts.size(), part.origin);
      List<byte[]> contents;
      try {
        contents = part.contents.get();
      } catch (IOException e) {
        String cause = Causes.of(e);
        problems.add(cause.startsWith(part.origin + " ") ? cause : part.origin + ": " + cause);
        continue;
      }
      for (int i = 0; i < part.names.size() && problems.isEmpty(); i++) {
        String name = part.names.get(i);
        if (i < contents.size()) {
          // What a host writes has no origin, and so outlives later imports.
          transaction.put(name, name.equals(UserFlash.NAME) ? "" : part.origin, contents.get(i));
        } else {
          transaction.delete(name);
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new ProjectException(problems.stream().distinct().toList());
    }
  }

  @Override
  public void reportLoaded() {
    parts.values().stream()
        .map(part -> Map.entry(part.origin, part.label))
        .distinct()
        .forEach(file -> listener.loaded(file.getKey(), file.getValue()));
    notes.forEach(listener::note);
  }

  public void addPicture(String name, String origin, String label, Content content) {
    add(PageFiles.picture(name), origin, label, content);
  }

  /** Adds one of our own format's pictures. If any project blends it, it keeps its transparency. */
  void addPicture(String name, ProjectFile file, boolean blends) {
    if (blends) {
      blended.add(name);
    }
    List<String> names = new ArrayList<>(List.of(PageFiles.picture(name), PageFiles.file(name)));
    names.addAll(PageFiles.sprite(name));
    parts.put(
        names.get(0),
        new Part(
            name,
            "picture",
            names,
            () -> {
              byte[] flat = PageFiles.encode(ImageFiles.pixels(file));
              Sprite sprite = blended.contains(name) ? ImageFiles.sprite(file) : null;
              return sprite == null
                  ? List.of(flat)
                  : List.of(flat, file.whole(MAX_FILE), PageFiles.encode(sprite), sprite.alpha());
            }));
  }

  /** Adds what a TTF or OTF font is converted to. */
  void addConvertedFont(String name, ProjectFile file) {
    add(
        PageFiles.font(name),
        file.name(),
        "font",
        () -> OpenTypeFile.convert(file.whole(MAX_FILE)));
  }

  public void addFile(String name, ProjectFile file, String label) {
    add(PageFiles.file(name), file.name(), label, () -> file.whole(MAX_FILE));
  }

  /** Adds the file that a host can read by command, if it is among these. */
  public void addUserFile(List<ProjectFile> files) {
    files.stream()
        .filter(PageSet::isUserFile)
        .forEach(file -> addFile(PageFiles.USER_FILE, file, "data for the host to read"));
  }

  public static boolean isUserFile(ProjectFile file) {
    return file.name().equalsIgnoreCase(PageFiles.USER_FILE);
  }

  void addUserFlash(ProjectFile file) {
    add(
        UserFlash.NAME,
        file.name(),
        "data that the host had stored in flash",
        () -> file.whole(UserFlash.SIZE));
  }

  /** Checks a project file and adds it. The files that it names are the caller's to add. */
  public void addProject(int number, String origin, String json) {
    addProject(number, origin, json, (project, checker) -> {});
  }

  /** The same, where {@code resolve} adds those files, and any more mistakes. */
  void addProject(int number, String origin, String json, BiConsumer<Node, Checker> resolve) {
    try {
      Node project = Json.parse(json);
      Checker checker = new Checker(project);
      resolve.accept(project, checker);
      if (checker.mistakes().isEmpty()) {
        noteAddresses(project);
        Size own = ProjectProperties.screenSize(project);
        dialect = size == null ? DIALECT.of(project) : dialect;
        size = size == null ? own : size;
        if (!own.equals(size)) {
          checker.add(
              SIZE.nodeIn(project),
              "size: it is "
                  + own
                  + ", and another project's is "
                  + size
                  + "; projects that are loaded together must have the same size");
        }
      }
      checker.mistakes().forEach(mistake -> problems.add(origin + ", " + mistake));
      int pages = PAGES.of(project).size();
      add(
          PageFiles.file(Format.fileName(number)),
          origin,
          pages + (pages == 1 ? " page" : " pages"),
          () -> json.getBytes(UTF_8));
    } catch (IOException e) {
      problems.add(origin + ", " + e.getMessage());
    }
  }

  private void noteAddresses(Node project) {
    for (Addresses.Entry entry :
        Format.isSmooth(project) ? Addresses.of(project) : List.<Addresses.Entry>of()) {
      String given = "gave " + entry.name() + " the address " + entry.hex();
      switch (entry.origin()) {
        case GIVEN -> notes.add(given);
        case DISPLACED ->
            notes.add(
                given
                    + ", as its usual one is taken; write it as its \"variable\", so that it stays there");
        case WRITTEN -> {}
      }
    }
  }

  private void add(String name, String origin, String label, Content content) {
    parts.put(name, new Part(origin, label, List.of(name), () -> List.of(content.get())));
  }
}
