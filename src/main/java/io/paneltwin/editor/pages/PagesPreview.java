package io.paneltwin.editor.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.PageFiles;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.pages.format.Addresses;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Mistake;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.Pointers;
import io.paneltwin.pages.format.properties.Choices;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.project.pages.DraftImport;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Stores a project for the module to show, even while it has mistakes: each value that is wrong is
 * left out, and then whatever cannot do without it.
 */
final class PagesPreview {
  private static final int MAX_ROUNDS = 8;

  private final FlashStore flash;
  private final DraftImport files;
  private Node stored = Node.EMPTY;

  PagesPreview(FlashStore flash) {
    this.flash = flash;
    files = new DraftImport(flash);
  }

  /** Returns the project's mistakes. If nothing of it can be shown, the last one stays. */
  List<Mistake> store(Node project, SortedMap<String, ProjectFile> folder, boolean still)
      throws IOException {
    List<Mistake> all = files.check(project, folder);
    List<Mistake> left = all;
    Node rest = project;
    for (int round = 0; round < MAX_ROUNDS && !left.isEmpty(); round++) {
      rest = without(rest, left.stream().map(Mistake::pointer));
      left = files.check(rest, folder);
    }
    if (left.isEmpty()) {
      stored = rest;
      write(still ? without(rest, moving(rest)) : rest);
    }
    return all;
  }

  /** Returns the addresses of the named variables in the project that was last stored. */
  Map<String, String> addresses() {
    return Addresses.of(stored).stream()
        .collect(Collectors.toMap(Addresses.Entry::name, Addresses.Entry::hex));
  }

  /** Returns the pointers of what would turn or dim a page, or count visits, under the editor. */
  private static Stream<String> moving(Node project) {
    return Stream.concat(
        Stream.of("/" + ProjectProperties.SAVER.name()),
        IntStream.range(0, ProjectProperties.PAGES.of(project).size())
            .boxed()
            .flatMap(
                index ->
                    Stream.of(PageProperties.TIMEOUT, PageProperties.ON_ENTER)
                        .map(property -> "/pages/" + index + "/" + property.name())));
  }

  private static Node without(Node project, Stream<String> pointers) {
    return Pointers.without(project, pointers.collect(Collectors.toSet()));
  }

  private void write(Node project) throws IOException {
    Map<String, String> settings = new TreeMap<>(new StoredSettings(flash).all());
    settings.put(StoredSettings.DIALECT, Choices.word(ProjectProperties.DIALECT.of(project)));
    settings.put(StoredSettings.SIZE, ProjectProperties.screenSize(project).toString());
    // This is not the project as it is saved, so no later start may take it for that.
    settings.put(StoredSettings.PROJECT, "");
    try (Transaction transaction = flash.begin()) {
      String name = Format.fileName(0);
      transaction.put(PageFiles.file(name), name, Json.line(project).getBytes(UTF_8));
      StoredSettings.write(transaction, settings);
      transaction.commit();
    }
  }
}
