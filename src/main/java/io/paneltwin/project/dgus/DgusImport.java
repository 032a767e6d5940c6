package io.paneltwin.project.dgus;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.controls.format.ModuleConfig;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.ImportListener;
import io.paneltwin.project.ImportPlan;
import io.paneltwin.project.dwin.DwinSetImport;
import io.paneltwin.project.source.Folder;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads a DGUS folder: which generation and screen it is for, and which of its files count.
 * Pictures are decoded now, one at a time, so that a page change only has to read its pixels.
 */
@API(status = INTERNAL)
public final class DgusImport extends DwinSetImport {
  private final DgusFiles files;
  private final ControlSurvey controls = new ControlSurvey();
  private final Generation generation;
  private final ModuleConfig config;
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
    super(stored, listener);
    files = new DgusFiles(folder, listener);
    readOwnSettings(files.ownSettings);
    settings.putAll(asked);
    settings.put(StoredSettings.DIALECT, StoredProject.DIALECT);
    if (files.silent) {
      settings.put(StoredProject.ACK, "off");
    }
    generation = Generations.of(files, settings, stored);
    settings.put(StoredProject.GENERATION, generation.word());
    config = readConfig();
    LibraryImport libraries = new LibraryImport(files, copies, config, controls, listener);
    screen =
        new PageImport(files, copies, config, controls)
            .add(libraries.iclSizes, givenSize(isWholeProject()), stored, settings);
    if (screen != null) {
      settings.put(StoredSettings.SIZE, screen.toString());
    }
    DataImport.add(files, copies);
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
  public void reportLoaded() {
    super.reportLoaded();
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

  private ModuleConfig readConfig() {
    byte[] present = StoredProject.configBytes(stored, generation);
    settings.put(StoredProject.CONFIG, HexFormat.of().formatHex(present));
    files.configs.forEach(
        (meant, file) -> {
          if (meant == generation) {
            copies.attempt(
                file,
                unused -> {
                  settings.put(
                      StoredProject.CONFIG,
                      HexFormat.of().formatHex(ConfigFiles.read(file, meant, present)));
                  copies.addSettings(file);
                });
          } else {
            files.skip(
                file,
                "it is for " + meant.label() + ", and this project is for " + generation.label());
          }
        });
    return new ModuleConfig(generation, StoredProject.configBytes(settings, generation));
  }

  private boolean isWholeProject() {
    return Generations.showFile(files) != null
        && (!files.pictures.isEmpty() || Generations.hasIcl(files));
  }
}
