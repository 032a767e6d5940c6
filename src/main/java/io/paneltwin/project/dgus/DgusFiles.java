package io.paneltwin.project.dgus;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.pages.format.properties.VariableFile;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.dwin.DwinSet;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The files of a DGUS folder, sorted by what they are. Editors leave much else among them. */
final class DgusFiles {
  static final String CONFIG_TXT = "CONFIG.txt";
  static final String CODE_REASON =
      "it is on-module code, which does not run here; a project that relies on it will not work fully";
  static final String DATABASE_FOLDER = "DATABASE";

  private static final Set<String> LIBRARIES = Set.of("bin", "hzk", "dzk", "ico", "icl");
  private static final Pattern KERNEL =
      Pattern.compile("(?i)(T5UID.*_V|T5OS|T5L_UI|T5L_OS|DGUS_V).*");
  private static final Pattern SILENT = Pattern.compile("(?i).*NO[-_ ]?(ACK|RESPONSE).*");
  private static final Pattern CODE = Pattern.compile("(?i)(DWINOS|T5L51).*\\.BIN");

  // All in the order of their names. Several may have the same id.
  final List<ProjectFile> pictures = new ArrayList<>();
  final List<ProjectFile> libraries = new ArrayList<>();
  final List<ProjectFile> sounds = new ArrayList<>();
  final List<ProjectFile> presets = new ArrayList<>();
  final List<ProjectFile> database = new ArrayList<>();

  /** The settings files, by the generation that each is for. */
  final Map<Generation, ProjectFile> configs = new EnumMap<>(Generation.class);

  @Nullable ProjectFile ownSettings;
  @Nullable ProjectFile names;

  /** Whether it has a kernel that does not answer writes. */
  boolean silent;

  private final ImportListener listener;

  DgusFiles(Folder folder, ImportListener listener) throws IOException {
    this.listener = listener;
    for (ProjectFile file : DwinSet.files(folder, listener)) {
      take(file);
    }
    DwinSet.dataFiles(folder, DATABASE_FOLDER, listener).stream()
        .filter(file -> file.id() >= 0)
        .forEach(database::add);
  }

  /**
   * Returns one file for each id: the last by name of those that have the usual extension, else of
   * all. The others are listed as skipped.
   */
  SortedMap<Integer, ProjectFile> byId(
      List<ProjectFile> files, String kind, int maxId, Predicate<ProjectFile> usual) {
    SortedMap<Integer, ProjectFile> chosen = new TreeMap<>();
    for (ProjectFile file : files) {
      ProjectFile twin = chosen.get(file.id());
      if (file.id() > maxId) {
        skip(file, "a " + kind + "'s number must be 0 to " + maxId);
      } else if (twin == null) {
        chosen.put(file.id(), file);
      } else {
        boolean wins = usual.test(file) || !usual.test(twin);
        chosen.put(file.id(), wins ? file : twin);
        skip(
            wins ? twin : file,
            (wins ? file : twin).name() + " is " + kind + " " + file.id() + " too");
      }
    }
    return chosen;
  }

  /** Takes the files out of a list that a test picks, and lists them as skipped. */
  void drop(List<ProjectFile> files, Predicate<ProjectFile> test, String reason) {
    files.stream().filter(test).forEach(file -> skip(file, reason));
    files.removeIf(test);
  }

  void skip(ProjectFile file, String reason) {
    listener.skipped(file.name(), reason);
  }

  private void take(ProjectFile file) throws IOException {
    String name = file.name();
    if (name.equalsIgnoreCase(PanelTwinTxt.NAME)) {
      ownSettings = file;
    } else if (name.equalsIgnoreCase(VariableFile.NAME)) {
      names = file;
    } else if (name.equalsIgnoreCase(CONFIG_TXT) || file.extension().equals("cfg")) {
      takeConfig(file);
    } else if (file.id() >= 0) {
      takeNumbered(file);
    } else if (CODE.matcher(name).matches()) {
      skip(file, CODE_REASON);
    } else if (KERNEL.matcher(name).matches()
        || (file.extension().equals("bin") && SILENT.matcher(name).matches())) {
      boolean quiet = SILENT.matcher(name).matches();
      silent |= quiet;
      skip(
          file,
          "it is the original's firmware"
              + (quiet ? "; by its name, writes are not acknowledged" : ""));
    } else {
      skip(file, "its name does not start with a number, as in 0.bmp or 32_icons.icl");
    }
  }

  private void takeConfig(ProjectFile file) throws IOException {
    Generation generation = ConfigFiles.generationOf(file);
    ProjectFile twin = generation == null ? null : configs.put(generation, file);
    if (generation == null) {
      skip(file, "it is not the settings file of a DGUS module");
    } else if (twin != null) {
      skip(twin, file.name() + " holds the settings too");
    }
  }

  private void takeNumbered(ProjectFile file) {
    String extension = file.extension();
    if (DwinSet.PICTURE_EXTENSIONS.contains(extension)) {
      pictures.add(file);
    } else if (LIBRARIES.contains(extension)) {
      libraries.add(file);
    } else if (extension.equals("wav")) {
      sounds.add(file);
    } else if (extension.equals("lib")) {
      presets.add(file);
    } else {
      skip(
          file,
          extension.equals("wae")
              ? "its sounds cannot be read, and are beeps instead"
              : "it is not a picture, font, icon library, sound or list of controls");
    }
  }
}
