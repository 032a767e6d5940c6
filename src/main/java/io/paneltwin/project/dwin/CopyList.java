package io.paneltwin.project.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Pixels;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The files of an import and how each is written. It gathers their problems, to name them all:
 * after the first, files are still decoded, but no longer copied.
 */
@API(status = INTERNAL)
public final class CopyList {
  /** Writes one file, or what it is converted to. */
  public interface Copy {
    void to(Transaction transaction) throws IOException;
  }

  /** Looks at one file. */
  public interface Step {
    void run(ProjectFile file) throws IOException;
  }

  private record Item(ProjectFile file, String label, Copy copy) {}

  /** The names in flash of the files, and of what they are decoded to. */
  public final Set<String> names = new HashSet<>();

  /** The names of what the store may have decoded from the files that these replace. */
  public final Set<String> outdated = new HashSet<>();

  private final ImportListener listener;
  private final List<Item> items = new ArrayList<>();
  private final Map<String, Item> byName = new HashMap<>();
  private final List<String> settingsFiles = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  CopyList(ImportListener listener) {
    this.listener = listener;
  }

  /** Runs a step if there is such a file. Its failure becomes one of the import's problems. */
  public void attempt(@Nullable ProjectFile file, Step step) {
    if (file == null) {
      return;
    }
    try {
      step.run(file);
    } catch (IOException e) {
      problem(file, Causes.of(e));
    }
  }

  void problem(ProjectFile file, String cause) {
    problems.add(file.name() + ": " + cause);
  }

  /** Adds a file that is stored as it is. */
  public void add(ProjectFile file, String label, String name) throws IOException {
    add(file, label, name, transaction -> copy(transaction, file, name));
  }

  /** Adds a file that gets this name in flash. Throws if another has it. */
  public void add(ProjectFile file, String label, String name, Copy copy) throws IOException {
    Item item = new Item(file, label, copy);
    Item twin = byName.putIfAbsent(name, item);
    if (twin != null) {
      throw new IOException(
          "duplicate id: "
              + twin.file.name()
              + " is "
              + twin.label
              + " too; renumber or remove one of them");
    }
    names.add(name);
    items.add(item);
  }

  /** Adds a file that is written into the host's own data, which a later import leaves alone. */
  public void addHostData(ProjectFile file, String label, Copy copy) {
    items.add(new Item(file, label, copy));
  }

  /** Adds a file that has been read into the settings, and is not stored itself. */
  public void addSettings(ProjectFile file) throws IOException {
    if (settingsFiles.stream().anyMatch(file.name()::equalsIgnoreCase)) {
      throw new IOException(
          "another file has the same name, apart from upper and lower case; remove one of them");
    }
    settingsFiles.add(file.name());
  }

  /** For a {@link Copy}: stores a file as it is. */
  public void copy(Transaction transaction, ProjectFile file, String name) throws IOException {
    if (problems.isEmpty()) {
      try (InputStream in = file.open();
          OutputStream out = transaction.create(name, file.name())) {
        in.transferTo(out);
      }
    }
  }

  /** For a {@link Copy}: stores a file's pixels as the picture of its number. */
  public void copyPicture(Transaction transaction, ProjectFile file, Pixels picture)
      throws IOException {
    if (problems.isEmpty()) {
      Pictures.write(transaction, file.id(), file.name(), picture);
    }
  }

  boolean isEmpty() {
    return items.isEmpty() && settingsFiles.isEmpty() && problems.isEmpty();
  }

  void write(Transaction transaction) throws IOException {
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      listener.progress(i, items.size(), item.file.name());
      attempt(item.file, file -> item.copy.to(transaction));
    }
    if (!problems.isEmpty()) {
      throw new ProjectException(problems);
    }
  }

  void reportLoaded() {
    items.forEach(item -> listener.loaded(item.file.name(), item.label));
    settingsFiles.forEach(name -> listener.loaded(name, "settings"));
  }
}
