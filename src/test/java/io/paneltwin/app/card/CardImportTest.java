package io.paneltwin.app.card;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.FakeMachine;
import io.paneltwin.Shot;
import io.paneltwin.app.ModuleStore;
import io.paneltwin.app.Terminal;
import io.paneltwin.app.options.BoardFlags;
import io.paneltwin.app.panel.Notice;
import io.paneltwin.raster.Size;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CardImportTest {
  @TempDir Path folder;

  private final List<Notice> shown = new ArrayList<>();
  private Settings settings;
  private FakeMachine files;

  @BeforeEach
  void makeCard() throws IOException {
    files =
        new FakeMachine(folder)
            .file("/card/DWIN_SET/CONFIG.TXT", "R1=03")
            .file("/card/DWIN_SET/5.bin", "card");
  }

  /** Starts once, and returns what library 5 then holds. */
  private String boot() throws IOException {
    settings =
        new Settings()
            .set(BoardFlags.CARD, folder + "/card")
            .set(BoardFlags.STICK, folder + "/stick")
            .set(BoardFlags.REPORTS, folder + "/reports");
    PrintStream silent = new PrintStream(OutputStream.nullOutputStream(), true, UTF_8);
    Terminal terminal = new Terminal(InputStream.nullInputStream(), silent, silent, false);
    StartReport report = new StartReport(settings, terminal);
    CardImport cardImport = new CardImport(settings, terminal, report);
    shown.clear();
    try (ModuleStore storage = ModuleStore.open(folder.resolve("store"), settings, warning -> {})) {
      cardImport.importAll(storage, shown::add);
      report.conclude(shown::add);
      String name =
          storage.flash().names("").stream()
              .filter(file -> file.matches(".*\\D0*5"))
              .findFirst()
              .orElseThrow();
      return new String(storage.flash().stream(name).readNBytes(4), UTF_8);
    }
  }

  private String report(String name) {
    return files.machine().text("/reports/" + name + ".txt");
  }

  private Notice last() {
    return shown.get(shown.size() - 1);
  }

  @Test
  void anImportIsShownAndReportedOnce() throws IOException {
    assertThat(boot()).isEqualTo("card");
    assertThat(last().title()).isEqualTo("project imported");
    assertThat(report("card")).contains("5.bin", "2 loaded");
    boot();
    assertThat(shown).isEmpty();
  }

  @Test
  void aMistakeIsShownAndTheOtherSettingsCount() throws IOException {
    files.file("/card/PanelTwin.toml.txt", "rotate = 45\r\nbusy-pin = 5\r\n");
    boot();
    assertThat(settings.find(BoardFlags.BUSY_PIN)).isEqualTo(5);
    assertThat(report("settings")).contains("line 1: rotate: expected");
    assertThat(last().bad()).isTrue();
    Shot panel = new Shot(last().paint(new Size(480, 272)));
    assertThat(panel.bounds(0xFFFF).get(3)).isGreaterThan(40);
  }

  @Test
  void aBadProjectLeavesTheOldOne() throws IOException {
    boot();
    files.file("/card/DWIN_SET/5.bin", "other").file("/card/DWIN_SET/1.bmp", "BM cut");
    assertThat(boot()).isEqualTo("card");
    assertThat(last().title()).isEqualTo("the import failed");
    assertThat(report("card")).contains("1.bmp");
  }

  @Test
  void aSticksProjectStaysUntilTheCardsChanges() throws IOException {
    files.file("/stick/DWIN_SET/5.bin", "plug");
    assertThat(boot()).isEqualTo("plug");
    Files.move(folder.resolve("stick"), folder.resolve("unplugged"));
    assertThat(boot()).isEqualTo("plug");
    files.file("/card/DWIN_SET/5.bin", "newer");
    assertThat(boot()).isEqualTo("newe");
  }

  @Test
  void aSticksDwinSetAddsOnce() throws IOException {
    files.file("/stick/DWIN_SET/6.bin", "more");
    assertThat(boot()).isEqualTo("card");
    assertThat(report("stick")).contains("6.bin").doesNotContain("removed");
    assertThat(boot()).isEqualTo("card");
    assertThat(shown).isEmpty();
  }

  @Test
  void aChangedCardStillReplaces() throws IOException {
    files.file("/card/DWIN_SET/6.bin", "more");
    boot();
    Files.delete(folder.resolve("card/DWIN_SET/6.bin"));
    boot();
    assertThat(report("card")).contains("removed 6.bin");
  }
}
