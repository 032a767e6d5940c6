package io.paneltwin.project.dwin.t5;

import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.flash.UserMemory;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ImportPlan;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.dwin.DwinSetKind;
import io.paneltwin.project.dwin.DwinSetWriter;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What the imports of T5UIC1 and TA folders share: sorting the files, and copying them. */
abstract class T5Import implements ImportPlan {
  /** Writes the pixels that a file's JPEGs become. */
  interface Decoding {
    void run(Transaction transaction) throws IOException;
  }

  private record Item(ProjectFile file, String label, Decoding decoding) {}

  final Map<String, String> settings = new TreeMap<>();
  final ImportListener listener;

  /** The settings of the store that these files are added to; empty if they replace its own. */
  final Map<String, String> stored;

  /** The names in flash of what the files are decoded to. */
  final Set<String> decoded = new HashSet<>();

  /** By their names in flash. */
  private final Map<String, Item> items = new LinkedHashMap<>();

  private final List<String> problems = new ArrayList<>();
  private final Set<String> replacedIcons = new HashSet<>();
  private @Nullable ProjectFile ownSettings;

  T5Import(Map<String, String> stored, ImportListener listener) {
    this.stored = stored;
    this.listener = listener;
  }

  /** Adds or skips a file of the module's own. */
  abstract void take(ProjectFile file) throws IOException;

  /** Settles the settings, and has the other files taken, those that end in .CFG first. */
  final void read(Folder folder, DwinSetKind kind, Map<String, String> asked) throws IOException {
    String present = stored.get(StoredSettings.DIALECT);
    settings.put(
        StoredSettings.DIALECT, present != null && kind.suits(present) ? present : kind.dialect);
    ownSettings = folder.filesByPath(0).get(PanelTwinTxt.NAME);
    if (ownSettings != null) {
      attempt(
          ownSettings,
          file -> settings.putAll(PanelTwinTxt.parse(file.head(PanelTwinTxt.MAX_LENGTH))));
    }
    settings.putAll(asked);
    List<ProjectFile> files = new ArrayList<>(folder.files());
    files.sort(Comparator.comparing(file -> !file.extension().equals("cfg")));
    for (ProjectFile file : files) {
      if (ProjectFile.isLitter(file.name())) {
        listener.skipped(file.name(), "left there by an operating system");
      } else if (!file.name().equalsIgnoreCase(PanelTwinTxt.NAME)) {
        attempt(file, this::take);
      }
    }
    for (Folder child : folder.folders()) {
      if (child.name().equalsIgnoreCase(DwinSetWriter.MEMORY_FOLDER)) {
        child.files().forEach(file -> attempt(file, this::takeMemory));
      } else {
        listener.skipped(
            child.name() + "/", "only the files directly in DWIN_SET are loaded, not its folders");
      }
    }
  }

  /** Whether export wrote the folder, which may then hold whatever a host has stored. */
  final boolean isExported() {
    return ownSettings != null;
  }

  /** Whether the file's number is one of so many slots. If not, it is skipped. */
  final boolean hasSlot(ProjectFile file, int slots) {
    boolean has = file.id() >= 0 && file.id() < slots;
    if (!has) {
      listener.skipped(
          file.name(),
          "its name must start with the number of its slot, 0 to " + (slots - 1) + " in decimal");
    }
    return has;
  }

  final void add(ProjectFile file, String storedName, String label) throws IOException {
    add(file, storedName, label, transaction -> {});
  }

  final void add(ProjectFile file, String storedName, String label, Decoding decoding)
      throws IOException {
    if (file.head(1).length == 0) {
      throw new IOException("the file is empty");
    }
    Item twin = items.putIfAbsent(storedName, new Item(file, label, decoding));
    if (twin != null) {
      throw new IOException(
          "duplicate id: "
              + twin.file.name()
              + " is "
              + twin.label
              + "; renumber or remove one of them");
    }
  }

  /** Adds the file of a slot, in place of any icons that the slot held. */
  final void addLibrary(ProjectFile file, String label, Decoding decoding) throws IOException {
    add(file, Libraries.name(file.id()), label, decoding);
    replacedIcons.add(DecodedIcons.name(file.id()));
  }

  final void addLibrary(ProjectFile file) throws IOException {
    addLibrary(file, "library " + file.id(), transaction -> {});
  }

  final void addIcons(ProjectFile file, T5Files.Reader reader) throws IOException {
    Set<Integer> ids = new HashSet<>();
    reader.read(file, (id, size, jpeg) -> ids.add(id));
    addLibrary(
        file,
        "icon library " + file.id() + ", with " + counted(ids.size(), "icon"),
        transaction -> T5Files.writeIcons(transaction, file.id(), file, reader));
    decoded.add(DecodedIcons.name(file.id()));
  }

  final boolean has(String storedName) {
    return items.containsKey(storedName);
  }

  /**
   * Returns the size that was asked for, or else the store's, unless the folder is a whole project,
   * which may be for another panel.
   */
  final @Nullable Size givenSize(boolean whole) throws IOException {
    String size =
        settings.getOrDefault(StoredSettings.SIZE, whole ? null : stored.get(StoredSettings.SIZE));
    try {
      return size == null ? null : Size.parse(size);
    } catch (IllegalArgumentException e) {
      throw new IOException(PanelTwinTxt.NAME + ": " + e.getMessage(), e);
    }
  }

  /** Of equally common sizes, the first wins. */
  static @Nullable Size commonest(Collection<Size> sizes) {
    Map<Size, Integer> counts = new LinkedHashMap<>();
    sizes.forEach(size -> counts.merge(size, 1, Integer::sum));
    return counts.isEmpty()
        ? null
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  static String counted(long count, String thing) {
    return count + " " + thing + (count == 1 ? "" : "s");
  }

  @Override
  public final boolean isEmpty() {
    return items.isEmpty() && problems.isEmpty() && ownSettings == null;
  }

  @Override
  public final Map<String, String> settings() {
    return settings;
  }

  @Override
  public List<String> ownKeys() {
    return List.of(StoredSettings.DIALECT);
  }

  @Override
  public final Set<String> storedNames() {
    Set<String> names = new HashSet<>(decoded);
    names.addAll(items.keySet());
    return names;
  }

  @Override
  public boolean outdates(String storedName) {
    return replacedIcons.contains(storedName);
  }

  @Override
  public final void copy(Transaction transaction) throws IOException {
    int done = 0;
    for (Map.Entry<String, Item> entry : items.entrySet()) {
      Item item = entry.getValue();
      listener.progress(done++, items.size(), item.file.name());
      attempt(
          item.file,
          file -> {
            item.decoding.run(transaction);
            try (InputStream in = file.open();
                OutputStream out = transaction.create(entry.getKey(), file.name())) {
              in.transferTo(out);
            }
          });
    }
    if (!problems.isEmpty()) {
      throw new ProjectException(problems);
    }
  }

  @Override
  public final void reportLoaded() {
    items.values().forEach(item -> listener.loaded(item.file.name(), item.label));
    if (ownSettings != null) {
      listener.loaded(ownSettings.name(), "settings");
    }
  }

  private interface Step {
    void run(ProjectFile file) throws IOException;
  }

  private void attempt(ProjectFile file, Step step) {
    try {
      step.run(file);
    } catch (IOException e) {
      problems.add(file.name() + ": " + Causes.of(e));
    }
  }

  private void takeMemory(ProjectFile file) throws IOException {
    if (file.id() == UserMemory.RANDOM_PAGE
        && file.length() <= UserMemory.END - UserMemory.RANDOM_START) {
      add(file, UserMemory.name(file.id()), "the host's memory");
    } else {
      listener.skipped(file.name(), "this module has no such memory");
    }
  }
}
