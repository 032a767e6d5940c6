package io.paneltwin.project.dgus;

import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static io.paneltwin.protocol.dgus.Project.frame;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import io.paneltwin.controls.format.ShowFile;
import io.paneltwin.controls.format.ShowKind;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.controls.format.TouchKind;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.KeyValueFields;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.Exporter;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.ImportLog;
import io.paneltwin.project.ImportMode;
import io.paneltwin.project.Importer;
import io.paneltwin.project.ProjectSource;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.protocol.dgus.Dgus;
import io.paneltwin.protocol.dgus.Project;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Folders as DWIN's editors leave them. */
class DgusImportTest {
  private static final String NUMBER = "5A10 FFFF 000D %s 0000 0000 FFFF 00 08 00 02";
  private static final byte[] NO_TOUCH = hex("FFFF");

  @TempDir Path root;

  private final Map<String, byte[]> files = new TreeMap<>();
  private final Map<String, String> asked = new TreeMap<>();
  private Rig rig = new Rig(new Dgus(), 48, 64);
  private ImportMode mode = ImportMode.REPLACE;
  private int folders;

  private static byte[] flat(String vp) {
    return Arrays.copyOf(hex(NUMBER.formatted(vp)), 2048);
  }

  private static byte[] indexed(String... records) {
    return Project.indexed(new TreeMap<>(Map.of(0, Stream.of(records).map(Bytes::hex).toList())));
  }

  /** Black, with a white pixel at the top left. */
  private static byte[] bmp(int width, int height) throws IOException {
    Canvas picture = new Canvas(new Size(width, height));
    picture.plot(0, 0, (short) 0xFFFF);
    return ImageFiles.encode(picture, "bmp");
  }

  private static byte[] icl(int count, int width, int height, int rgb) {
    return Jpegs.icl(
        Stream.generate(() -> Jpegs.plain(width, height, rgb)).limit(count).toArray(byte[][]::new));
  }

  private List<String> load() throws IOException {
    Path folder = Files.createDirectories(root.resolve(folders++ + "/DWIN_SET"));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return load(folder);
  }

  private List<String> load(Path folder) throws IOException {
    ImportLog log = new ImportLog();
    try (ProjectSource source = ProjectSource.open(folder)) {
      new Importer(rig.flash, asked, log).mode(mode).load(source);
    }
    rig.powerCycle();
    return log.lines;
  }

  private String stored(String key) throws IOException {
    return new StoredSettings(rig.flash).get(key);
  }

  private Path export() throws IOException {
    Path out = root.resolve("out" + folders++);
    new Exporter(rig.flash, file -> {}).write(out);
    return out.resolve("DWIN_SET");
  }

  @BeforeEach
  void addControls() {
    files.put("13TouchFile.bin", NO_TOUCH);
    files.put("14ShowFile.bin", indexed());
  }

  @ParameterizedTest
  @CsvSource({
    "T5LCFG_1.CFG T5UID1.CFG CONFIG.txt, indexed, t5l",
    "t5uid2.cfg CONFIG.txt 32.icl, 0000, t5",
    "32.icl CONFIG.txt, indexed, t5l",
    "CONFIG.txt, indexed, t5",
    "CONFIG.txt, 1000, dgus1",
    "0.bmp, 0FFF, dgus1",
    "0.bmp, 1000, t5"
  })
  void theFilesGiveTheGeneration(String names, String vp, String generation) throws IOException {
    for (String name : names.split(" ", -1)) {
      files.put(
          name,
          name.endsWith("icl")
              ? icl(1, 8, 8, 0)
              : name.endsWith("bmp")
                  ? bmp(8, 8)
                  : (name.startsWith("T5L") ? "T5LC1" : "T5D1").getBytes(US_ASCII));
    }
    files.put("14ShowFile.bin", vp.equals("indexed") ? indexed() : flat(vp));
    load();
    assertThat(List.of(stored("dialect"), stored("dgus-generation")))
        .containsExactly("dgus", generation);
    asked.put("dgus-generation", "dgus1");
    load();
    assertThat(stored("dgus-generation")).isEqualTo("dgus1");
  }

  @ParameterizedTest
  @CsvSource({
    "T5LCFG.CFG, 54354C4331 B8 0000 20 00 000D 0000 0000, '250000 baud, header 5AA5, with CRC, writes acknowledged', 1",
    "T5LCFG.CFG, 54354C4331 39 0000 20 00 0150 3200 0000, '9600 baud, header 5AA5, no CRC, writes acknowledged; the', 0.5",
    "T5UID1.CFG, 54354431 00000000 BC 0088 00 3232 07D0, '57600 baud', 1",
    "T5UID1.CFG, 54354431 00000000 BC 0044 5A 1932 07D0, '115200 baud', 0.25"
  })
  void aCfgFileGivesTheLineAndTheBacklight(String name, String bytes, String said, double backlight)
      throws IOException {
    files.put(name, hex(bytes));
    assertThat(load()).last().asString().contains(said);
    assertThat(rig.module().indicators().brightness()).isEqualTo(backlight);
  }

  @Test
  void configTxtMayBeUntidyAndAsksForWidePages() throws IOException {
    files.put("14ShowFile.bin", hex("00".repeat(4096) + hex(flat("0000"))));
    files.put("1.bmp", bmp(48, 64));
    files.put(
        "config.TXT",
        "\uFEFFr1=11 ;波特率\r\nR5=0\nR9=19;\nSTOP_DWIN_OS;\nR6= ;\nR3 = a5\nRA=5A;x\nRC=10\nSD_LOCK_1"
            .getBytes(UTF_8));
    assertThat(load()).last().asString().contains("250000 baud, header A55A, no CRC, writes not");
    assertThat(rig.raw("A55A 04 80 03 0001").screen().count(0xFFFF))
        .as("a number on page 1")
        .isGreaterThan(5);
    assertThat(Files.readString(export().resolve("CONFIG.txt")))
        .contains("R1=11\r\n", "R3=A5\r\n", "R9=19\r\n", "RC=10\r\n")
        .doesNotContain("RB");
  }

  @Test
  void leftoversAndWhatIsNotBuiltAreListed() throws IOException {
    files.putAll(
        Map.of(
            "0 a.bmp",
            bmp(48, 64),
            "0 b.bmp",
            bmp(48, 64),
            "0 c.png",
            hex("00"),
            "1.bmp",
            bmp(57, 64),
            "2.bmp",
            bmp(48, 64),
            "logo.bmp",
            hex("00"),
            "14ShowFile.bin.bak",
            hex("00")));
    files.putAll(
        Map.of(
            "T5UID1_V30_NOACK.BIN",
            hex("00"),
            "DWINOS_a.bin",
            hex("00"),
            "12_PY.BIN",
            hex("00"),
            "22.csv",
            hex("00"),
            "3.wav",
            hex("00"),
            "40.wae",
            hex("00")));
    files.put("14ShowFile.bin", indexed("5A22 FFFF", "5A18 FFFF", "5A7E FFFF"));
    files.put(
        "13TouchFile.bin",
        hex(
            words(7, 0, 0, 9, 9, 0xFF00, 0xFF00, 0xFE06)
                + "FE"
                + "00".repeat(14)
                + "AA"
                + ("FE" + "00".repeat(15)).repeat(2)
                + "FFFF"));
    assertThat(String.join("\n", load()))
        .contains(
            "loaded 0 b.bmp",
            "skipped 0 a.bmp: 0 b.bmp is picture 0 too",
            "skipped 0 c.png",
            "loaded 1.bmp",
            "skipped logo.bmp",
            "skipped 14ShowFile.bin.bak",
            "skipped 12_PY.BIN",
            "skipped 3.wav")
        .contains("DWINOS_a.bin: it is on-module code", "48x64", "writes not acknowledged")
        .contains(
            "display control 18 (GTF text) is not built, and is left out of page 0",
            "display control 7E is not built, and is left out of page 0",
            "display control 22 (table) has cells whose size we had to choose; check page 0",
            "touch control 06 (Chinese input) has no pinyin, and types only Latin letters on page 7");
    assertThat(rig.raw(frame("82 0084 5A01 0001")).replies()).isEmpty();
    assertThat(rig.screen().bounds(0xFFFF))
        .as("an odd picture lies at the top left")
        .containsExactly(0, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"B9, 64, 48, 47", "BB, 64, 48, 47", "B9, 48, 64, 0"})
  void aT5sPicturesAreTurnedUprightUnlessTheyAre(String flags, int width, int height, int cornerX)
      throws IOException {
    files.put("T5UID1.CFG", hex("54354431 00000000" + flags));
    files.put("13TouchFile.bin", hex(words(0, 0, 50, 48, 64, 0xFF00, 0xFF00, 0)));
    files.put("0.bmp", bmp(width, height));
    load();
    assertThat(stored("size")).isEqualTo("48x64");
    assertThat(rig.screen().bounds(0xFFFF)).startsWith(cornerX, 0);
    Path out = export();
    assertThat(ImageIO.read(out.resolve("0.bmp").toFile()).getWidth()).isEqualTo(64);
    load(out);
    assertThat(rig.screen().bounds(0xFFFF)).startsWith(cornerX, 0);
  }

  @Test
  void aT5lTakesItsPagesFromTheLikeliestLibraryAndFiltersItsIcons() throws IOException {
    // The background of the icon is slightly uneven, as JPEG leaves it.
    byte[] icon = Jpegs.of(32, 16, (x, y) -> x < 8 ? 0x808080 : x < 16 ? 0x888888 : 0xA0A0A0);
    files.putAll(
        Map.of(
            "T5LCFG.CFG",
            hex("54354C4331 38 0000 30"),
            "23.icl",
            icl(3, 48, 64, 0xFFFFFF),
            "24.ICL",
            icl(2, 48, 64, 0),
            "32.icl",
            Jpegs.icl(icon, icon, icon, icon),
            "0.bmp",
            hex("00")));
    String shown = "5A00 FFFF 000A 1000 0000 %s 0000 0000 0000 0000 20 00 000000 %s";
    files.put(
        "14ShowFile.bin",
        indexed(
            shown.formatted("0000", "00"),
            shown.formatted("0020", "18"),
            "5A04 FFFF 0005 0000 0000 0001 0A 18 0002"));
    assertThat(load())
        .contains("skipped 0.bmp: a T5L takes its pages from an .ICL file, here library 23");
    assertThat(rig.screen().bounds(0xA514)).containsExactly(16, 0, 31, 15);
    assertThat(rig.screen().count(0xFFFF)).isEqualTo(48 * 64 - 16 * 16);
    assertThat(rig.pass(80).screen().at(47, 63)).as("an animation from library 24").isZero();
    assertThat(rig.pass(80).raw(frame("83 0014 01")).replies())
        .containsExactly(frame("83 0014 01 0002"));
    assertThat(rig.raw(frame("82 0084 5A01 0001") + frame("82 00DE 5A00 0018")).screen().count(0))
        .isEqualTo(48 * 64);
  }

  @ParameterizedTest
  @CsvSource({
    "14ShowFile.bin, scrambled, seems to be encrypted",
    "13TouchFile.bin, scrambled, seems to be encrypted",
    "T5UID1.CFG, scrambled, does not start with T5D",
    "14ShowFile.bin, 16400, cut short in the controls of page 0",
    "14ShowFile.bin, 100, cut short in its index",
    "14ShowFile.bin, 0, the file is empty",
    "13TouchFile.bin, 16, cut short in its last touch control",
    "13TouchFile.bin, 25, cut short in its last touch control",
    "32.ico, 262200, icon 2 lies past its end",
    "32.ico, 1000, cut short",
    "0.bmp, 500, cut short",
    "variables.json, 30, line 1"
  })
  void aCutOrScrambledFileIsRefusedAndTheOldProjectStays(String name, String harm, String cause)
      throws IOException {
    files.putAll(
        Map.of("0.bmp", bmp(48, 64), "32.ico", Project.icons(), "T5UID1.CFG", hex("54354431")));
    files.put("14ShowFile.bin", indexed(NUMBER.formatted("1000")));
    files.put(
        "13TouchFile.bin",
        hex(
            words(0, 0, 0, 9, 9, 0xFF00, 0xFF00, 0xFE05)
                + "FE 1000 00 0007"
                + "00".repeat(10)
                + "FFFF"));
    files.put(
        "variables.json",
        "{\"variables\": [{\"name\": \"a\", \"variable\": \"0x1000H\"}]}".getBytes(UTF_8));
    load();
    byte[] spoilt =
        Arrays.copyOf(files.get(name), harm.equals("scrambled") ? 4096 : Integer.parseInt(harm));
    if (harm.equals("scrambled")) {
      new Random(1).nextBytes(spoilt);
    }
    files.put(name, spoilt);
    assertThatThrownBy(this::load).hasMessageStartingWith(name + ": ").hasMessageContaining(cause);
    assertThat(rig.powerCycle().tap(5, 5).replies()).containsExactly(Project.upload(0x1000, 7));
  }

  @Test
  void everyCutPictureIsNamed() throws IOException {
    byte[] cut = Arrays.copyOf(bmp(48, 64), 500);
    files.putAll(Map.of("0.bmp", cut, "1.bmp", cut, "32.ico", new byte[1000]));
    assertThatThrownBy(this::load)
        .hasMessageContainingAll(
            "32.ico: it is cut short",
            "0.bmp: the picture is cut short",
            "1.bmp: the picture is cut short");
  }

  @Test
  void aT5lWhosePagesLibraryIsMissingTakesItsLoosePictures() throws IOException {
    files.put("13TouchFile.bin", hex(words(0, 0, 50, 48, 64, 0xFF00, 0xFF00, 0)));
    files.putAll(Map.of("0.bmp", bmp(48, 64), "48.icl", icl(5, 16, 16, 0xFFFFFF)));
    load();
    load(export());
    assertThat(stored("size")).isEqualTo("48x64");
    assertThat(rig.screen().count(0xFFFF)).isEqualTo(1);
    mode = ImportMode.ADD;
    files.clear();
    files.put("50.icl", icl(5, 16, 16, 0xFFFFFF));
    load();
    assertThat(rig.screen().count(0xFFFF)).isEqualTo(1);
  }

  @Test
  void aScrambledIclTableOrConfigTxtAndACutGreyFontAreRefused() {
    byte[] icl = icl(3, 8, 8, 0);
    icl[IclFile.HEADER + 3] ^= 1;
    files.putAll(Map.of("32.icl", icl, "40.bin", hex("444755535F32 0000 00001000")));
    assertThatThrownBy(this::load)
        .hasMessageContainingAll(
            "32.icl: it is damaged or encrypted: picture 0", "40.bin: it is cut short");
    files.keySet().removeAll(List.of("32.icl", "40.bin"));
    byte[] noise = new byte[150];
    new Random(1).nextBytes(noise);
    files.putAll(Map.of("14ShowFile.bin", flat("0000"), "CONFIG.txt", noise));
    assertThatThrownBy(this::load).hasMessageStartingWith("CONFIG.txt: it is not text");
  }

  @Test
  void mistakesInTheNamesAreListedWithTheirLines() {
    files.put(
        "variables.json",
        "{\"variables\": [\n{\"name\": \"a\", \"variable\": \"0x10000\"},\n{\"name\": \"a\", \"variable\": \"0x1\", \"units\": \"V\"}]}"
            .getBytes(UTF_8));
    assertThatThrownBy(this::load)
        .hasMessageContainingAll(
            "line 2: variable: expected a VP",
            "line 3: \"units\" is not",
            "another variable named \"a\"");
  }

  @Test
  void addingKeepsTheRestAndTheSettings() throws IOException {
    files.putAll(
        Map.of(
            "T5LCFG.CFG",
            hex("54354C4331 38 0000 17 00 0150"),
            "23.icl",
            icl(2, 48, 64, 0xFFFFFF),
            "T5L_OS_No_Response.BIN",
            hex("00")));
    load();
    mode = ImportMode.ADD;
    for (String name : List.of("14ShowFile.bin", "48.icl", "variables.json")) {
      files.clear();
      files.put(
          name,
          name.endsWith("bin")
              ? indexed()
              : name.endsWith("icl") ? icl(5, 16, 16, 0) : "{\"variables\": []}".getBytes(UTF_8));
      assertThat(load()).last().asString().contains("T5L, 48x64, 9600 baud", "writes not");
      assertThat(rig.screen().count(0xFFFF)).isEqualTo(48 * 64);
    }
  }

  @Test
  void whatAHostHasStoredOutlivesImportsAndIsExported() throws IOException {
    files.put("2_presets.LIB", hex("1234"));
    load();
    rig.raw(
        frame("82 1000 ABCD")
            + frame("82 0008 A5 001001 1000 0001")
            + frame("82 00AA 5A02 0060 1000 0000"));
    files.remove("2_presets.LIB");
    load();
    Path out = export();
    rig = new Rig(new Dgus(), 48, 64);
    load(out);
    rig.raw(
        frame("82 0008 5A 000FFF 2000 0003")
            + frame("82 00AA 5A01 0C 000000 2003 0001")
            + frame("83 2000 04"));
    assertThat(rig.replies()).endsWith(frame("83 2000 04 FFFF 1234 ABCD ABCD"));
  }

  @Test
  void theDatabaseIsExported() throws IOException {
    files.put("14ShowFile.bin", flat("0000"));
    load();
    rig.raw(frame("82 0000 ABCD") + frame("80 56 5A 50 01000000 0000 0001"));
    Path out = export();
    rig = new Rig(new Dgus(), 48, 64);
    load(out);
    assertThat(rig.raw(frame("80 56 5A A0 01000000 0010 0001") + frame("83 0010 01")).replies())
        .containsExactly(frame("83 0010 01 ABCD"));
  }

  @Test
  void recordsThatAreWrittenFromTheLayoutsHaveDwinsBytes() {
    byte[] key = TouchKind.KEY_VALUE.record(3, new Area().set(1, 2, 10, 20));
    TouchLayouts.VP.put(key, 0x1234);
    KeyValueFields.VALUE.put(key, 7);
    assertThat(TouchFile.write(List.of(key)))
        .isEqualTo(
            hex(
                "0003 0001 0002 000A 0015 FF00 FF00 FE05 FE 1234 00 0007"
                    + "00".repeat(10)
                    + "FFFF"));
    assertThat(ShowFile.write(new TreeMap<>(Map.of(0, List.of(ShowKind.BAR.record(0x1000))))))
        .isEqualTo(indexed("5A23 FFFF 000D 1000"));
  }
}
