package io.paneltwin.flash;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportLog;
import io.paneltwin.project.ImportMode;
import io.paneltwin.project.Importer;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An import that is cut leaves the old project or the new one, and can then be repeated. */
class ImportPowerCutTest {
  private static final int ROUNDS = 10 * Cuts.SCALE;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"dwin, ADD", "dgus, ADD", "topway, ADD", "dwin, REPLACE", "topway, REPLACE"})
  void cutAtEveryWrite(String dialect, ImportMode mode) throws IOException {
    FaultyChip chip = FaultyChip.formatted(40);
    FlashStore first = Cuts.open(chip);
    load(first, project("whole", dialect, 0, true), ImportMode.REPLACE);
    UserFlash.write(first, 0, new byte[] {42}, 0, 1);
    String kept = dialect.equals("topway") ? PageFiles.picture("0.bmp") : "picture/0";
    String changed = dialect.equals("topway") ? PageFiles.picture("1.bmp") : "picture/1";
    int cases = 0;
    int tookEffect = 0;
    for (int round = 1; round <= ROUNDS; round++) {
      Path update = project("update" + round, dialect, round, mode != ImportMode.ADD);
      Workload model = new Workload(0, Workload.contents(Cuts.open(chip.copy())));
      FlashStore uncut = Cuts.open(chip.copy());
      load(uncut, update, mode);
      Map<String, byte[]> after = Workload.contents(uncut);
      assertThat(after.get(changed))
          .isNotEqualTo(model.acknowledged.get(changed))
          .endsWith(round, 0);
      assertThat(after.get(kept)).endsWith(mode == ImportMode.ADD ? 0 : round, 0);
      assertThat(after.get(UserFlash.NAME)).startsWith(42);

      model.attempted = after;
      Cuts cuts = new Cuts(chip, model);
      load(cuts.store, update, mode);
      model.acknowledged = after;
      cuts.note();
      cases += cuts.count();
      tookEffect +=
          cuts.tryEach(
              round,
              recovered -> {
                FlashStore store = recovered.open();
                load(store, update, mode);
                assertThat(Workload.same(Workload.contents(store), after)).isTrue();
              });
      chip = cuts.chip;
    }
    Cuts.report(dialect + " " + mode + ": " + cases);
    assertThat(cases).isGreaterThan(20 * ROUNDS);
    assertThat(tookEffect).isBetween(ROUNDS, cases / 2);
  }

  /** Does as a start with a card does: nothing, if the store says that it has this project. */
  private static void load(FlashStore store, Path project, ImportMode mode) throws IOException {
    try (ProjectSource source = ProjectSource.open(project)) {
      Importer importer = new Importer(store, Map.of(), new ImportLog()).mode(mode);
      if (!importer.isCurrent(source)) {
        importer.load(source);
      }
    }
  }

  /**
   * Writes a project whose pictures have one colour. An update has only picture 1 and a library.
   */
  private Path project(String name, String dialect, int color, boolean whole) throws IOException {
    Path root = Files.createDirectories(folder.resolve(name));
    short[] pixels = new short[96 * 64];
    Arrays.fill(pixels, (short) color);
    byte[] picture = ImageFiles.encode(new Bitmap(new Size(96, 64), pixels), "bmp");
    Files.write(root.resolve("1.bmp"), picture);
    if (whole) {
      Files.write(root.resolve("0.bmp"), picture);
    }
    // The length tells one round's files from another's, even within one tick of the clock.
    byte[] data = new byte[20_000 + 2 * color];
    if (!dialect.equals("topway")) {
      Files.write(root.resolve("40.bin"), data);
      Files.writeString(root.resolve("PANELTWIN.TXT"), "dialect=" + dialect + "\nsize=96x64");
    } else {
      Files.write(root.resolve("usr.bin"), data);
      if (whole) {
        Files.writeString(
            root.resolve("pages.json"),
            """
            {"format": 2, "size": [96, 64],
             "pages": [{"id": 0, "picture": "0.bmp"}, {"id": 1, "picture": "1.bmp"}]}""");
      }
    }
    return root;
  }
}
