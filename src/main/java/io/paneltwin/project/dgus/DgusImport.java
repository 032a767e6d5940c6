package io.paneltwin.project.dgus;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ImportPlan;
import io.paneltwin.project.dwin.PanelTwinTxt;
import io.paneltwin.project.source.Folder;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads a DGUS folder: which generation and screen it is for, and which of its files count.
 * Pictures are decoded now, one at a time, so that a page change only has to read its pixels.
 */
@API(status = INTERNAL)
public final class DgusImport implements ImportPlan {
  private final ImportListener listener;
  private final DgusFiles files;
  private final CopyList copies;
  private final ControlSurvey controls = new ControlSurvey();
  private final Map<String, String> settings = new TreeMap<>();

  /** The settings of the store that the files are added to; empty if they replace its own. */
  private final Map<String, String> stored;

  private final Generation generation;
  private final ModuleConfig config;
  private final LibraryImport libraries;
  private final @Nullable Size screen;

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
    libraries = new LibraryImport(files, copies, config, controls, listener);
    screen =
        new PageImport(files, copies, config, controls)
            .add(libraries.iclSizes, givenSize(), stored, settings);
    if (screen != null) {
      settings.put(StoredSettings.SIZE, screen.toString());
    }
    DataImport.add(files, copies);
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
    return libraries.replacedIcons.contains(storedName);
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
}
