package io.paneltwin.project;

import static java.util.Objects.requireNonNull;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.UserFlash;
import io.paneltwin.project.pages.PageSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Writes the page projects in flash as a PAGES folder in our own format. */
public final class PageExporter {
  private final FlashStore store;
  private final Consumer<Path> written;

  public PageExporter(FlashStore store, Consumer<Path> written) {
    this.store = store;
    this.written = written;
  }

  public static boolean isNeeded(FlashStore store) {
    return store.names("").stream().anyMatch(PageExporter::isOurs);
  }

  /** Whether the store holds nothing for a DWIN_SET besides. */
  public static boolean isAll(FlashStore store) {
    return isNeeded(store)
        && store.names("").stream()
            .allMatch(
                name ->
                    isOurs(name)
                        || List.of("settings", StoredSettings.OPENING, StoredSettings.READINGS)
                            .contains(name));
  }

  /** Writes into {@code out}, or as it if PAGES is its name. Nothing is overwritten. */
  public void write(Path out) throws IOException {
    Path folder = Exporter.emptyFolder(out, PageSet.FOLDER);
    List<String> problems = new ArrayList<>();
    for (String name : PageFiles.files(store)) {
      write(folder.resolve(name), () -> store.read(PageFiles.file(name)), problems);
    }
    for (String name : PageFiles.pictures(store)) {
      // One with transparency is among the files.
      if (store.length(PageFiles.file(name)) < 0) {
        write(
            folder.resolve(name),
            () -> ImageFiles.encode(PageFiles.load(store, name), "png"),
            problems);
      }
    }
    if (store.length(UserFlash.NAME) > 0) {
      write(folder.resolve(PageSet.USER_FLASH), () -> store.read(UserFlash.NAME), problems);
    }
    if (!problems.isEmpty()) {
      throw new ProjectException(problems);
    }
  }

  private void write(Path file, PageSet.Content content, List<String> problems) throws IOException {
    byte[] bytes;
    try {
      bytes = content.get();
    } catch (IOException e) {
      problems.add(file + " was left out: " + Causes.of(e));
      return;
    }
    Files.createDirectories(requireNonNull(file.getParent()));
    written.accept(Files.write(file, bytes));
  }

  private static boolean isOurs(String name) {
    return PageFiles.isPart(name) || name.equals(UserFlash.NAME);
  }
}
