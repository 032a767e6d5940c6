package io.paneltwin.project.dgus;

import static java.util.Objects.requireNonNull;

import io.paneltwin.flash.Transaction;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ProjectException;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of an import and how each is written. It gathers their problems, to name them all. */
final class CopyList {
  /** Writes one file, or what it is converted to. */
  interface Copy {
    void to(Transaction transaction) throws IOException;
  }

  /** Looks at one file. */
  interface Step {
    void run(ProjectFile file) throws IOException;
  }

  private record Item(ProjectFile file, String label, Copy copy) {}

  /** The names that the files get in flash. */
  final Set<String> names = new HashSet<>();

  private final ImportListener listener;
  private final List<Item> items = new ArrayList<>();
  private final List<String> problems = new ArrayList<>();

  CopyList(ImportListener listener) {
    this.listener = listener;
  }

  static void copy(ProjectFile file, String name, Transaction transaction) throws IOException {
    try (InputStream in = file.open();
        OutputStream out = transaction.create(name, file.name())) {
      in.transferTo(out);
    }
  }

  boolean isEmpty() {
    return items.isEmpty() && problems.isEmpty();
  }

  void attempt(@Nullable ProjectFile file, Step step) {
    try {
      if (file != null) {
        step.run(file);
      }
    } catch (IOException e) {
      problems.add(requireNonNull(file).name() + ": " + Causes.of(e));
    }
  }

  void add(ProjectFile file, String label, Copy copy) {
    items.add(new Item(file, label, copy));
  }

  /** Adds a file that is stored as it is. */
  void add(ProjectFile file, String label, String name) {
    names.add(name);
    add(file, label, transaction -> copy(file, name, transaction));
  }

  void write(Transaction transaction) throws IOException {
    for (int i = 0; i < items.size() && problems.isEmpty(); i++) {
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
  }
}
