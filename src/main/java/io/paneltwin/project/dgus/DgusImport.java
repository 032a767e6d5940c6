package io.paneltwin.project.dgus;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.ShowFile;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.device.Wav;
import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Media;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.pages.format.VariableFile;
import io.paneltwin.project.Causes;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ImportPlan;
import io.paneltwin.project.dwin.NumberedFileChecks;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.dwin.jpeg.JpegDecoder;
import io.paneltwin.project.dwin.jpeg.JpegVisitor;
import io.paneltwin.project.dwin.t5.T5Files;
import io.paneltwin.project.picture.PictureTooLargeException;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads a DGUS folder: which generation and screen it is for, and which of its files count.
 * Pictures are decoded now, one at a time, so that a page change only has to read its pixels.
 */
@API(status = INTERNAL)
public final class DgusImport implements ImportPlan {
  /** The longest 13.bin or 14.bin. */
  static final int MAX_CONTROLS = 8 << 20;

  private static final int PINYIN = 12;
  private static final int DGUS1_CODE = 23;
  private static final int PRESET_UNIT = 4096;

  private final ImportListener listener;
  private final DgusFiles files;
  private final CopyList copies;
  private final ControlSurvey controls = new ControlSurvey();
  private final Map<String, String> settings = new TreeMap<>();

  /** The settings of the store that the files are added to; empty if they replace its own. */
  private final Map<String, String> stored;

  private final Set<String> replacedIcons = new HashSet<>();

  /** The sizes of the pictures in each .ICL library. */
  private final Map<Integer, List<Size>> iclSizes = new TreeMap<>();

  private final Generation generation;
  private final ModuleConfig config;
  private @Nullable Size screen;

  /** Not the constructor, so that callers can be verified without loading this class. */
  public static ImportPlan read(
      Folder folder, Map<String, String> asked, Map<String, String> stored, ImportListener listener)
      throws IOException {
    return new DgusImport(folder, asked, stored, listener);
  }

  private DgusImport(
      Folder folder, Map<String, String> asked, Map<String, String> stored, ImportListener listener)
      throws IOException {
    this.listener = listener;
    this.stored = stored;
    files = new DgusFiles(folder, listener);
    copies = new CopyList(listener);
    copies.attempt(
        files.ownSettings,
        file -> addSettings(file, PanelTwinTxt.parse(file.head(PanelTwinTxt.MAX_LENGTH))));
    settings.putAll(asked);
    settings.put(StoredSettings.DIALECT, StoredProject.DIALECT);
    if (files.silent) {
      settings.put(StoredProject.ACK, "off");
    }
    generation = Generations.of(files, settings, stored);
    settings.put(StoredProject.GENERATION, generation.word());
    config = readConfig();
    screen = givenSize();
    addLibraries();
    addPages();
    addSoundsAndData();
  }

  @Override
  public boolean isEmpty() {
    return copies.isEmpty();
  }

  @Override
  public Map<String, String> settings() {
    return settings;
  }

  @Override
  public List<String> ownKeys() {
    return List.of(
        StoredSettings.DIALECT,
        StoredProject.GENERATION,
        StoredProject.CONFIG,
        StoredProject.ACK,
        StoredProject.BACKGROUNDS);
  }

  @Override
  public Set<String> storedNames() {
    return copies.names;
  }

  @Override
  public boolean outdates(String storedName) {
    return replacedIcons.contains(storedName);
  }

  @Override
  public void copy(Transaction transaction) throws IOException {
    copies.write(transaction);
  }

  @Override
  public void reportLoaded() {
    copies.reportLoaded();
    controls.unbuilt().forEach(listener::note);
    boolean silent =
        generation == Generation.DGUS1
            || "off"
                .equals(settings.getOrDefault(StoredProject.ACK, stored.get(StoredProject.ACK)));
    listener.note(
        String.format(
            Locale.ROOT,
            "this is %s, %s%d baud, header %04X, %s CRC, writes %sacknowledged%s",
            generation.label(),
            screen == null ? "" : screen + ", ",
            config.baud(),
            config.header(),
            config.hasCrc() ? "with" : "no",
            silent ? "not " : "",
            config.quarters() == 0
                ? ""
                : "; the original's panel is mounted turned, so you may need --rotate "
                    + 90 * config.quarters()));
  }

  private void addSettings(ProjectFile file, Map<String, String> values) {
    settings.putAll(values);
    copies.add(file, "settings", transaction -> {});
  }

  private ModuleConfig readConfig() {
    byte[] present = StoredProject.configBytes(stored, generation);
    settings.put(StoredProject.CONFIG, HexFormat.of().formatHex(present));
    files.configs.forEach(
        (meant, file) -> {
          if (meant == generation) {
            copies.attempt(
                file,
                unused ->
                    addSettings(
                        file,
                        Map.of(
                            StoredProject.CONFIG,
                            HexFormat.of().formatHex(ConfigFiles.read(file, meant, present)))));
          } else {
            files.skip(
                file,
                "it is for " + meant.label() + ", and this project is for " + generation.label());
          }
        });
    return new ModuleConfig(generation, StoredProject.configBytes(settings, generation));
  }

  /** A whole project may be for another panel than the store's. */
  private @Nullable Size givenSize() throws IOException {
    boolean whole =
        Generations.showFile(files) != null
            && (!files.pictures.isEmpty() || Generations.hasIcl(files));
    String size =
        settings.getOrDefault(StoredSettings.SIZE, whole ? null : stored.get(StoredSettings.SIZE));
    try {
      return size == null ? null : Size.parse(size);
    } catch (IllegalArgumentException e) {
      throw new IOException(PanelTwinTxt.NAME + ": " + e.getMessage(), e);
    }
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
          "it is the table for Chinese input, which is not built");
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
    LibraryChecks.requireRoom(file, (long) (LibrarySlots.COUNT - id) * LibrarySlots.LENGTH);
    replacedIcons.add(DecodedIcons.name(id));
    if (file.length() == 0) {
      throw new IOException("the file is empty");
    } else if (isBin(file, ShowFile.ID)) {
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
      files.skip(file, "it is a Windows icon, and not a DWIN icon library");
    } else {
      copies.add(file, LibraryChecks.check(file, listener), Libraries.name(id));
    }
  }

  private void addIcl(ProjectFile file) throws IOException {
    List<Size> sizes = new ArrayList<>();
    IclFile.read(file, (id, size, jpeg) -> sizes.add(size));
    if (!sizes.isEmpty()) {
      iclSizes.put(file.id(), sizes);
    }
    copies.names.addAll(List.of(Libraries.name(file.id()), DecodedIcons.name(file.id())));
    copies.add(
        file,
        "library " + file.id() + ", with " + sizes.size() + " pictures",
        transaction -> {
          T5Files.writeIcons(transaction, file.id(), file, this::readFitting);
          CopyList.copy(file, Libraries.name(file.id()), transaction);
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

  private void addPages() {
    String present = stored.get(StoredProject.BACKGROUNDS);
    boolean named = files.configs.containsKey(generation);
    // An update brings some libraries, which says nothing about the others.
    boolean update = present != null && Generations.showFile(files) == null;
    if (generation == Generation.T5L && (update || (present != null && iclSizes.isEmpty()))) {
      settings.put(
          StoredProject.BACKGROUNDS,
          named ? "" + config.backgroundLibrary() : requireNonNull(present));
      files.drop(files.pictures, file -> true, "a T5L takes its pages from an .ICL file");
    } else if (!iclSizes.isEmpty()) {
      int library =
          Screens.backgrounds(iclSizes, config.backgroundLibrary(), named, screen, controls);
      settings.put(StoredProject.BACKGROUNDS, "" + library);
      screen = screen != null ? screen : Screens.commonest(requireNonNull(iclSizes.get(library)));
      files.drop(
          files.pictures,
          file -> true,
          "a T5L takes its pages from an .ICL file, here library " + library);
    } else {
      addPictures();
    }
    if (screen != null) {
      settings.put(StoredSettings.SIZE, screen.toString());
    }
  }

  private void addPictures() {
    Map<ProjectFile, Size> sizes = new LinkedHashMap<>();
    for (ProjectFile picture :
        files
            .byId(
                files.pictures, "picture", Pictures.MAX_ID, file -> file.extension().equals("bmp"))
            .values()) {
      copies.attempt(
          picture,
          file -> {
            try {
              sizes.put(file, ImageFiles.size(file));
            } catch (PictureTooLargeException e) {
              files.skip(file, String.valueOf(e.getMessage()));
            }
          });
    }
    Size common = Screens.commonest(sizes.values());
    screen = screen != null || common == null ? screen : Screens.upright(common, config, controls);
    sizes.forEach(
        (file, size) -> {
          boolean turns = Screens.liesOnItsSide(size, requireNonNull(screen), config);
          copies.names.add(Pictures.name(file.id()));
          copies.add(
              file,
              "picture " + file.id() + (turns ? ", turned upright" : ""),
              transaction -> {
                Bitmap picture = ImageFiles.pixels(file);
                Pictures.write(
                    transaction,
                    file.id(),
                    file.name(),
                    turns ? Turns.turned(picture, 1) : picture);
              });
        });
  }

  private void addSoundsAndData() {
    for (ProjectFile sound :
        files.byId(files.sounds, "sound", Media.MAX_ID, file -> true).values()) {
      try (InputStream in = sound.open()) {
        Wav.open(in).close();
        copies.add(sound, "sound " + sound.id(), Media.name(Media.SOUNDS, sound.id()));
      } catch (IOException e) {
        files.skip(sound, Causes.of(e) + ", and is a beep instead");
      }
    }
    int flash = StoredProject.userFlashLength(Generation.T5L);
    for (ProjectFile preset :
        files.byId(files.presets, "flash preset", flash / PRESET_UNIT - 1, file -> true).values()) {
      addData(
          preset,
          "user flash from word " + preset.id() * PRESET_UNIT / 2,
          StoredProject.USER_FLASH,
          preset.id() * PRESET_UNIT,
          flash);
    }
    for (ProjectFile part :
        files
            .byId(files.database, "database file", StoredProject.LAST_DATABASE_PART, file -> true)
            .values()) {
      addData(part, "database", StoredProject.DATABASE + part.id(), 0, StoredProject.DATABASE_PART);
    }
    copies.attempt(
        files.names,
        file -> {
          int count = VariableFile.read(file.whole(VariableFile.MAX_LENGTH)).size();
          copies.add(file, count + " named variables", StoredProject.NAMES);
        });
  }

  /** Such data becomes the host's own, so that a later import leaves it alone. */
  private void addData(ProjectFile data, String label, String name, int position, int end) {
    copies.attempt(
        data,
        file -> {
          LibraryChecks.requireRoom(file, end - position);
          copies.add(
              file,
              label,
              transaction -> {
                byte[] bytes = file.whole(end);
                transaction.patch(name, position, bytes, 0, bytes.length);
              });
        });
  }

  private static boolean isControls(ProjectFile file) {
    return isBin(file, ShowFile.ID) || isBin(file, TouchFile.ID);
  }

  static boolean isBin(ProjectFile file, int id) {
    return file.id() == id && file.extension().equals("bin");
  }
}
