package io.paneltwin.project.dwin;

import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a classic DWIN_SET holds, sorted by name and content. */
final class ClassicFiles {
  private static final Set<String> LIBRARIES = Set.of("bin", "hzk", "dzk", "ico");
  private static final Set<String> VIDEOS =
      Set.of("mp4", "m4v", "mov", "avi", "mkv", "mpg", "mpeg", "webm");

  /** Not checked yet, so two may have the same number. */
  final List<NumberedFile> items = new ArrayList<>();

  final Map<String, String> settings = new TreeMap<>();

  private final Map<String, String> stored;
  private final CopyList copies;
  private final ImportListener listener;

  ClassicFiles(Folder folder, Map<String, String> stored, CopyList copies, ImportListener listener)
      throws IOException {
    this.stored = stored;
    this.copies = copies;
    this.listener = listener;
    for (ProjectFile file : DwinSet.files(folder, listener)) {
      copies.attempt(file, each -> take(each, false));
    }
    for (ProjectFile file : DwinSet.dataFiles(folder, DwinSet.MEMORY_FOLDER, listener)) {
      copies.attempt(file, each -> take(each, true));
    }
  }

  private byte[] text(ProjectFile file) throws IOException {
    if (file.length() > DwinSet.MAX_TEXT) {
      listener.note(file.name() + ": only its first 1 MB was read");
    }
    return file.head(DwinSet.MAX_TEXT);
  }

  private void take(ProjectFile file, boolean memory) throws IOException {
    if (file.name().equalsIgnoreCase(ConfigTxt.NAME)) {
      addSettings(
          file,
          ConfigTxt.parse(text(file), stored, what -> listener.note(file.name() + ": " + what)));
    } else if (file.name().equalsIgnoreCase(PanelTwinTxt.NAME)) {
      addSettings(file, PanelTwinTxt.parse(text(file)));
    } else if (file.id() < 0) {
      boolean nearMiss = file.name().toUpperCase(Locale.ROOT).startsWith("CONFIG");
      listener.skipped(
          file.name(),
          nearMiss
              ? "settings are read only from a file named exactly CONFIG.TXT"
              : "its name does not start with a number, as in 0.bmp or 12_menu.bmp");
    } else {
      add(file, memory ? NumberedFile.Kind.MEMORY : kindOf(file));
    }
  }

  private void addSettings(ProjectFile file, Map<String, String> values) throws IOException {
    copies.addSettings(file);
    settings.putAll(values);
  }

  private void add(ProjectFile file, NumberedFile.@Nullable Kind kind) throws IOException {
    if (kind == null) {
      listener.skipped(
          file.name(), "it is not a picture, font, icon, configuration, sound or video file");
    } else if (file.id() > kind.maxId) {
      listener.skipped(
          file.name(),
          "a "
              + kind.label()
              + "'s number must be 0 to "
              + kind.maxId
              + ", written in decimal at the start of the file's name");
    } else if (NumberedFileChecks.isWindowsIcon(file)) {
      listener.skipped(file.name(), NumberedFileChecks.WINDOWS_ICON_REASON);
    } else {
      items.add(new NumberedFile(file, kind));
    }
  }

  private static NumberedFile.@Nullable Kind kindOf(ProjectFile file) throws IOException {
    String extension = file.extension();
    if (DwinSet.PICTURE_EXTENSIONS.contains(extension)) {
      return NumberedFile.Kind.PICTURE;
    }
    // An editor's backup beside a picture is not a second picture of that number.
    boolean backup =
        Set.of("bak", "tmp", "old", "orig").contains(extension) || extension.endsWith("~");
    if (!backup && ImageFiles.isPicture(file.head(ImageFiles.SIGNATURE_LENGTH))) {
      return NumberedFile.Kind.PICTURE;
    }
    if (LIBRARIES.contains(extension)) {
      return NumberedFile.Kind.LIBRARY;
    }
    return extension.equals("wav")
        ? NumberedFile.Kind.SOUND
        : VIDEOS.contains(extension) ? NumberedFile.Kind.VIDEO : null;
  }
}
