package io.paneltwin.project.dwin.t5;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.PictureFile;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.Exporter;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportLog;
import io.paneltwin.project.ImportMode;
import io.paneltwin.project.Importer;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.protocol.dwin.relatives.t5uic1.T5uic1;
import io.paneltwin.protocol.dwin.relatives.ta.Ta;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class T5ImportTest {
  private static final byte[] RED = Jpegs.plain(32, 16, 0xFC0000);
  private static final byte[] BLUE = Jpegs.plain(32, 16, 0x0000FC);
  private static final byte[] T5UIC1 = hex(ascii("T5C1") + "81 02 0000 0044");
  private static final byte[] TA = hex(ascii("T5LC1") + "40 0000 20 28 001C 40");

  @TempDir Path temporary;

  private final Rig rig = new Rig(new T5uic1(), 32, 16);
  private final ImportLog log = new ImportLog();
  private final Map<String, String> asked = new HashMap<>();

  /** Takes each file's name and then its bytes. */
  private Path folder(Object... files) throws IOException {
    Path folder = Files.createTempDirectory(temporary, "");
    for (int i = 0; i < files.length; i += 2) {
      Files.write(folder.resolve((String) files[i]), (byte[]) files[i + 1]);
    }
    return folder;
  }

  private void load(ImportMode mode, Object... files) throws IOException {
    try (ProjectSource source = ProjectSource.open(folder(files))) {
      new Importer(rig.flash, asked, log).mode(mode).load(source);
    }
  }

  private String setting(String key) throws IOException {
    return new StoredSettings(rig.flash).get(key);
  }

  private static Map<String, Object> contents(FlashStore store) throws IOException {
    Map<String, Object> files = new TreeMap<>();
    for (String name : store.names("")) {
      files.put(name, ByteBuffer.wrap(store.read(name)));
    }
    SortedMap<String, String> settings = new StoredSettings(store).all();
    settings.keySet().removeIf(key -> key.startsWith("project"));
    files.put("settings", settings);
    return files;
  }

  /** Exports the store, holds a new import of that equal to it, and returns the folder. */
  private Path roundTrip() throws IOException {
    Path out = Files.createTempDirectory(temporary, "");
    new Exporter(rig.flash, file -> {}).write(out);
    Rig copy = new Rig();
    assertThat(copy.load(out)).noneMatch(line -> line.startsWith("skipped"));
    assertThat(contents(copy.flash).keySet()).isEqualTo(contents(rig.flash).keySet());
    assertThat(contents(copy.flash)).isEqualTo(contents(rig.flash));
    return out.resolve("DWIN_SET");
  }

  @Test
  void aT5uic1FolderChoosesItsDialectAndPrefersItsPicturesSize() throws IOException {
    load(
        ImportMode.REPLACE,
        "T5UIC1.CFG",
        T5UIC1,
        "0_start.jpg",
        RED,
        "3.JPG",
        BLUE,
        "3.ICO",
        Jpegs.ico(RED, null, RED),
        "4.jpg",
        Jpegs.plain(16, 32, 0),
        "16.jpg",
        RED,
        "1.bmp",
        RED,
        "T5UIC1_V20.BIN",
        RED);
    assertThat(List.of(setting("dialect"), setting("size"))).containsExactly("t5uic1", "32x16");
    assertThat(String.join("\n", log.lines))
        .contains(
            "loaded 3.ICO: icon library 3, with 2 icons",
            "loaded 3.JPG: picture 3",
            "3.JPG has the slot of an icon library",
            "4.jpg is 16x32",
            "skipped 16.jpg",
            "skipped 1.bmp",
            "skipped T5UIC1_V20.BIN: it is the original's kernel");
    load(ImportMode.REPLACE, "T5UIC1.CFG", T5UIC1);
    assertThat(setting("size")).isEqualTo("320x240");
    assertThat(rig.flash.names("")).containsExactly("settings", "t5uic1-config");
  }

  @Test
  void theViewersSizeIsNoPanels() {
    asked.put("size", "16x32");
    assertThatThrownBy(() -> load(ImportMode.REPLACE, "T5UIC1.CFG", T5UIC1, "0.jpg", RED))
        .hasMessageContaining("give 32x16");
  }

  @Test
  void aTaFolderTakesItsPicturesFromTheLibraryThatItsSettingsName() throws IOException {
    byte[] config = Arrays.copyOf(TA, 36);
    ByteBuffer.wrap(config)
        .put(8, (byte) 23)
        .putChar(0x10, (char) 0x5AA5)
        .putChar(0x16, (char) 30)
        .putChar(0x1B, (char) 16);
    load(
        ImportMode.REPLACE,
        "T5LCFG_1.CFG",
        config,
        "23.icl",
        Jpegs.icl(RED, null, BLUE),
        "32.icl",
        Jpegs.icl(RED),
        "12.bin",
        RED,
        "0.png",
        RED,
        "T5L_UI.BIN",
        RED);
    assertThat(List.of(setting("dialect"), setting("size"))).containsExactly("ta", "30x16");
    assertThat(Pictures.ids(rig.flash)).containsExactly(0, 2);
    assertThat(PictureFile.read(rig.flash, Pictures.name(2)).pixels())
        .hasSize(30 * 16)
        .containsOnly((short) 0x001F);
    assertThat(String.join("\n", log.lines))
        .contains(
            "loaded 23.icl: 2 pictures",
            "loaded 32.icl: icon library 32",
            "skipped 12.bin",
            "skipped 0.png",
            "skipped T5L_UI.BIN",
            "such as 32x16",
            "--dialect dgus");
  }

  @Test
  void everyFaultIsNamedAndTheOldProjectStays() throws IOException {
    load(ImportMode.REPLACE, "T5UIC1.CFG", T5UIC1, "0.jpg", RED);
    Map<String, Object> before = contents(rig.flash);
    byte[] icons = Jpegs.ico(RED);
    byte[] spoilt = icons.clone();
    Arrays.fill(spoilt, 4100, spoilt.length, (byte) 0);
    assertThatThrownBy(
            () ->
                load(
                    ImportMode.REPLACE,
                    "T5UIC1.CFG",
                    TA,
                    "0.jpg",
                    RED,
                    "00.jpg",
                    BLUE,
                    "1.jpg",
                    Arrays.copyOf(RED, 100),
                    "8.ICO",
                    spoilt,
                    "9.ICO",
                    Arrays.copyOf(icons, icons.length - 1),
                    "0T5UIC1.HZK",
                    RED))
        .hasMessageContainingAll(
            "T5UIC1.CFG: it does not start with T5C1",
            "00.jpg: duplicate id",
            "1.jpg: the picture is cut short",
            "8.ICO: icon 0:",
            "9.ICO: it is cut short",
            "0T5UIC1.HZK: it is cut short");
    assertThatThrownBy(
            () ->
                load(
                    ImportMode.REPLACE,
                    "T5LCFG.CFG",
                    Arrays.copyOf(TA, 9),
                    "32.icl",
                    RED,
                    "13.bin",
                    new byte[17]))
        .hasMessageContainingAll(
            "T5LCFG.CFG: it is cut short",
            "32.icl: it is not an ICL",
            "13.bin: the touch file is cut short");
    assertThat(contents(rig.flash)).isEqualTo(before);
  }

  @Test
  void anUpdateNeedsNoMarkAndReplacesWholeLibraries() throws IOException {
    load(ImportMode.REPLACE, "T5UIC1.CFG", T5UIC1, "0.jpg", RED);
    load(ImportMode.ADD, "1.jpg", BLUE);
    assertThat(rig.flash.names("jpeg/")).containsExactly("jpeg/0", "jpeg/1");
    assertThatThrownBy(() -> load(ImportMode.ADD, "32.icl", Jpegs.icl(RED)))
        .hasMessageContaining("the store's project is for a T5UIC1");

    load(ImportMode.LIKE_ORIGINAL, "32.icl", Jpegs.icl(RED, RED), "40.icl", Jpegs.icl(RED));
    load(ImportMode.ADD, "32.icl", Jpegs.icl(BLUE), "40.DZK", RED);
    assertThat(rig.flash.names(""))
        .containsExactly("library/32", "library/40", "picture/0", "settings");

    load(ImportMode.LIKE_ORIGINAL, "0.png", ImageFiles.encode(new Canvas(new Size(4, 4)), "png"));
    assertThat(new StoredSettings(rig.flash).all())
        .doesNotContainKeys("dialect", "picture-size")
        .containsEntry("size", "4x4");
  }

  @Test
  void whatAHostHasStoredIsExportedToo() throws IOException {
    load(ImportMode.REPLACE, "T5UIC1.CFG", T5UIC1, "0.jpg", RED);
    rig.send(
        "31 A5 0010 1234", "31 5A 0000" + hex(BLUE), "33 5AA5 05", "31 5A 0000 00", "33 5AA5 0C");
    byte[] icons = Jpegs.ico(RED);
    rig.send(
        "31 5A 0000" + hex(Arrays.copyOf(icons, 4000)),
        "31 5A 0FA0" + hex(Arrays.copyOfRange(icons, 4000, icons.length)),
        "33 5AA5 07");
    assertThat(roundTrip().toFile().list())
        .containsExactlyInAnyOrder(
            "0.jpg", "5.jpg", "7.ICO", "12.bin", "MEMORY", "T5UIC1.CFG", "PANELTWIN.TXT");
  }

  @Test
  void whatAClassicModuleLeftDoesNotMakeTheExportAClassicFolder() throws IOException {
    asked.put("dialect", "t5uic1");
    load(ImportMode.REPLACE, "0.jpg", RED);
    try (Transaction transaction = rig.flash.begin()) {
      Pictures.write(transaction, 300, "", new Canvas(new Size(32, 16)));
      transaction.commit();
    }
    new Exporter(rig.flash, file -> {}).write(temporary.resolve("out"));
    assertThat(new Rig().load(temporary.resolve("out"))).contains("loaded 0.jpg: picture 0");
  }

  @Test
  void whatATaHostHasStoredIsExported() throws IOException {
    Rig ta = new Rig(new Ta(), 32, 16);
    ta.flash = rig.flash;
    load(ImportMode.REPLACE, "T5LCFG.CFG", TA, "32.icl", Jpegs.icl(RED), "13.bin", hex("FFFF"));
    byte[] icl = Jpegs.icl(BLUE, BLUE);
    ta.send("C1 0F 55AA5AA5 0C 00", "C1 0F 55AA5AA5 0E 01", "C1 0F 55AA5AA5 3F 03");
    ta.send(
        "C0 0000" + hex(Arrays.copyOf(icl, 2000)), "C1 0F 55AA5AA5 20 00", "C1 0F 55AA5AA5 28 00");
    assertThat(roundTrip().toFile().list())
        .containsExactlyInAnyOrder(
            "12.bin",
            "13.bin",
            "14.bin",
            "32.icl",
            "40.icl",
            "63.bin",
            "T5LCFG.CFG",
            "PANELTWIN.TXT");
  }

  @ParameterizedTest
  @CsvSource({"t5uic1/ender3v2, t5uic1, 480x272", "ta/winch, ta, 800x480"})
  void realFoldersComeOutAsTheyWentIn(String name, String dialect, String size) throws IOException {
    Path original = Needs.real(name).resolve("DWIN_SET");
    rig.load(original);
    assertThat(List.of(setting("dialect"), setting("size"))).containsExactly(dialect, size);
    Path exported = roundTrip();
    for (String file : original.toFile().list()) {
      assertThat(exported.resolve(file)).hasSameBinaryContentAs(original.resolve(file));
    }
  }
}
