package io.paneltwin.project.dgus;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.ShowFile;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.Libraries;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.dwin.CopyList;
import io.paneltwin.project.dwin.NumberedFileChecks;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.dwin.jpeg.JpegDecoder;
import io.paneltwin.project.dwin.jpeg.JpegVisitor;
import io.paneltwin.project.dwin.t5.T5Files;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Checks a folder's libraries, the lists of controls among them, and adds them to an import. */
final class LibraryImport {
  /** The longest 13.bin or 14.bin. */
  static final int MAX_CONTROLS = 8 << 20;

  private static final int PINYIN = 12;
  private static final int DGUS1_CODE = 23;

  /** The sizes of the pictures in each .ICL library. */
  final Map<Integer, List<Size>> iclSizes = new TreeMap<>();

  private final DgusFiles files;
  private final CopyList copies;
  private final ModuleConfig config;
  private final Generation generation;
  private final ControlSurvey controls;
  private final ImportListener listener;

  /** Puts the records that it finds into {@code controls}. */
  LibraryImport(
      DgusFiles files,
      CopyList copies,
      ModuleConfig config,
      ControlSurvey controls,
      ImportListener listener) {
    this.files = files;
    this.copies = copies;
    this.config = config;
    this.controls = controls;
    this.listener = listener;
    generation = config.generation;
    addLibraries();
  }

  private void addLibraries() {
    List<ProjectFile> libraries = files.libraries;
    String foreign = generation == Generation.T5L ? "ico" : "icl";
    files.drop(
        libraries,
        file -> file.extension().equals(foreign),
        generation.label() + " has no such icon libraries");
    files.drop(
        libraries,
        file -> file.length() == 0 && !isControls(file) && file.extension().equals("bin"),
        "it is empty");
    // In an exported folder, these numbers may hold what a host has written.
    if (files.ownSettings == null) {
      files.drop(
          libraries,
          file -> isBin(file, PINYIN),
          "it is the pinyin table, which the Chinese input does without");
      Predicate<ProjectFile> code =
          file -> generation == Generation.DGUS1 && isBin(file, DGUS1_CODE);
      files.drop(libraries, code, DgusFiles.CODE_REASON);
    }
    Predicate<ProjectFile> usual =
        file ->
            isControls(file)
                || isBin(file, StoredProject.START_VALUES)
                || file.extension().equals("icl");
    files
        .byId(libraries, "library", LibrarySlots.COUNT - 1, usual)
        .values()
        .forEach(file -> copies.attempt(file, this::addLibrary));
  }

  private void addLibrary(ProjectFile file) throws IOException {
    int id = file.id();
    NumberedFileChecks.requireRoom(file, (long) (LibrarySlots.COUNT - id) * LibrarySlots.LENGTH);
    copies.outdated.add(DecodedIcons.name(id));
    NumberedFileChecks.requireContent(file);
    if (isBin(file, ShowFile.ID)) {
      controls.shown = ShowFile.read(file.whole(MAX_CONTROLS), config.hasWidePages());
      copies.add(
          file, ControlSurvey.count(controls.shown) + " display controls", Libraries.name(id));
    } else if (isBin(file, TouchFile.ID)) {
      controls.touched = TouchFile.read(file.whole(MAX_CONTROLS));
      copies.add(
          file, ControlSurvey.count(controls.touched) + " touch controls", Libraries.name(id));
    } else if (file.extension().equals("icl")) {
      addIcl(file);
    } else if (NumberedFileChecks.isWindowsIcon(file)) {
      files.skip(file, NumberedFileChecks.WINDOWS_ICON_REASON);
    } else {
      copies.add(file, LibraryChecks.check(file, listener), Libraries.name(id));
    }
  }

  private void addIcl(ProjectFile file) throws IOException {
    List<Size> sizes = new ArrayList<>();
    BitSet found = new BitSet();
    IclFile.read(
        file,
        (id, size, jpeg) -> {
          sizes.add(size);
          found.set(id);
        });
    LibraryChecks.requireAllPictures(file, found);
    if (!sizes.isEmpty()) {
      iclSizes.put(file.id(), sizes);
    }
    String name = Libraries.name(file.id());
    copies.names.add(DecodedIcons.name(file.id()));
    copies.add(
        file,
        "library " + file.id() + ", with " + sizes.size() + " pictures",
        name,
        transaction -> {
          T5Files.writeIcons(transaction, file.id(), file, this::readFitting);
          copies.copy(transaction, file, name);
        });
  }

  /** Leaves out the pictures that are too large to decode, as no screen could show them. */
  private void readFitting(ProjectFile icl, JpegVisitor visitor) throws IOException {
    IclFile.read(
        icl,
        (id, size, jpeg) -> {
          if (size.area() <= JpegDecoder.MAX_PIXELS) {
            visitor.visit(id, size, jpeg);
          } else {
            listener.note(
                icl.name() + ": picture " + id + " is left out, as " + size + " is too large");
          }
        });
  }

  private static boolean isControls(ProjectFile file) {
    return isBin(file, ShowFile.ID) || isBin(file, TouchFile.ID);
  }

  static boolean isBin(ProjectFile file, int id) {
    return file.id() == id && file.extension().equals("bin");
  }
}
