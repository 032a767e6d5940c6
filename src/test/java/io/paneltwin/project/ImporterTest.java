package io.paneltwin.project;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paneltwin.Rig;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.raster.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImporterTest {
  private static final byte[] PICTURE = Bmp.of(24, 40, false);

  @TempDir Path folder;

  private final Rig rig = new Rig(new Dwin(), 2, 2);
  private final ImportLog log = new ImportLog();

  private void put(String name, byte[] content) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.write(folder.resolve(name), content);
  }

  private void load(Path project) throws IOException {
    try (ProjectSource source = ProjectSource.open(project)) {
      new Importer(rig.flash, Map.of(), log).load(source);
    }
  }

  private short[] picture(int id) throws IOException {
    return new Pictures(rig.flash, new Size(2, 2)).load(id).pixels();
  }

  private Map<String, String> contents(FlashStore store) throws IOException {
    Map<String, String> files = new TreeMap<>();
    for (String name : store.names("")) {
      files.put(
          name,
          name.equals("settings")
              ? new String(store.read(name), UTF_8).replaceAll("project.*\n", "")
              : hex(store.read(name)));
    }
    return files;
  }

  private static byte[] encode(BufferedImage image, String format) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "4, 40", "8, 40", "15, 40", "16, 40", "16, 56", "16, 108", "24, 40", "24, 124", "32, 40",
    "32, 56", "32, 124"
  })
  void bmpsOfAnyDepthAndDirection(int depth, int header) throws IOException {
    put("0.bmp", Bmp.of(depth, header, false));
    put("1.bmp", Bmp.of(depth, header, true));
    load(folder);
    assertThat(picture(0)).isEqualTo(Bmp.RGB565);
    assertThat(picture(1)).isEqualTo(Bmp.RGB565);
  }

  @Test
  void picturesAreJudgedByContentAndLoseTheirLowBits() throws IOException {
    BufferedImage color = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
    color.setRGB(0, 0, 2, 1, new int[] {0xFF0F070F, 0x00FFFFFF}, 0, 2);
    BufferedImage grey = new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_GRAY);
    grey.getRaster().setSamples(0, 0, 2, 2, 0, new int[] {0x84, 0x84, 0x84, 0x84});
    BufferedImage mono = new BufferedImage(2, 2, BufferedImage.TYPE_BYTE_BINARY);
    mono.setRGB(1, 0, 0xFFFFFFFF);
    put("1 is a png.bmp", encode(color, "png"));
    put("2.png", encode(grey, "png"));
    put("3.dat", encode(grey, "jpeg"));
    put("4.bmp", encode(mono, "bmp"));
    load(folder);
    assertThat(picture(1)).startsWith(0x0821, 0);
    assertThat(picture(2)).containsOnly((short) 0x8430);
    assertThat(picture(3)).containsOnly((short) 0x8430);
    assertThat(picture(4)).containsExactly(0, -1, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GBK", "UTF-8"})
  void aZipAsUsersHaveIt(String charset) throws IOException {
    Path zip = folder.resolve("project.zip");
    try (ZipOutputStream out =
        new ZipOutputStream(Files.newOutputStream(zip), Charset.forName(charset))) {
      for (String name :
          List.of(
              "00 开机 界面.BMP",
              "._00 开机 界面.BMP",
              "Thumbs.db",
              "038 字库.Hzk",
              "readme.txt",
              "5.psd",
              "old/1.bmp",
              "../../9.bmp")) {
        out.putNextEntry(new ZipEntry("工程\\Dwin_Set/" + name));
        out.write(name.endsWith("Hzk") || name.endsWith("psd") ? new byte[] {1, 2} : PICTURE);
      }
      out.putNextEntry(new ZipEntry("__MACOSX/DWIN_SET/._x"));
    }
    load(zip);
    assertThat(rig.flash.names("")).containsExactly("library/38", "picture/0", "settings");
    assertThat(log.lines)
        .hasSize(8)
        .contains(
            "loaded 00 开机 界面.BMP: picture 0",
            "loaded 038 字库.Hzk: library 38 (0x26)",
            "skipped Thumbs.db: left there by an operating system");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, ''",
    "UTF-8, \uFEFF",
    "GBK, ''",
    "UTF-16LE, \uFEFF",
    "UTF-16BE, \uFEFF",
    "UTF-16LE, ''"
  })
  void configTxtInAnyEncoding(String charset, String mark) throws IOException {
    put(
        "dwin_set/Config.txt",
        (mark + "r1 = 0a ;波特率\r\nR2=20；触控\nSTOP_DWIN_OS;\r\n\r\n; R3=00\r").getBytes(charset));
    load(folder);
    assertThat(new StoredSettings(rig.flash).all())
        .containsEntry("R1", "0A")
        .containsEntry("R2", "20")
        .doesNotContainKey("R3");
    assertThat(log.lines).anyMatch(line -> line.contains("line 3, \"STOP_DWIN_OS\""));
  }

  @Test
  void section5_theManualsConfigTxt() throws IOException {
    put(
        "CONFIG.TXT",
        "R1=07      ; baud rate\nR2=30      ; PARA1, with\n            clicking touch screen\nR6=40 ;\nR7=10 ;\nR8=14 ;"
            .getBytes(US_ASCII));
    load(folder);
    assertThat(rig.pass(9999).module().indicators().brightness()).isEqualTo(1);
    assertThat(rig.pass(1).module().indicators().brightness()).isBetween(0.25, 0.26);
  }

  @Test
  void aFailedImportNamesEveryFaultAndLeavesTheOldContentsWhole() throws IOException {
    put("good/0.bmp", PICTURE);
    load(folder.resolve("good"));
    Map<String, String> before = contents(rig.flash);
    byte[] jpeg = encode(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), "jpeg");
    put("bad/0.bmp", Bmp.of(8, 40, true));
    put("bad/00 again.bmp", PICTURE);
    put("bad/2.bmp", Arrays.copyOf(PICTURE, PICTURE.length - 5));
    put("bad/3.jpg", Arrays.copyOf(jpeg, jpeg.length - 4));
    put("bad/4.bmp", "hello".getBytes(US_ASCII));
    put("bad/5.wav", new byte[99]);
    put("bad/30.bin", new byte[20]);
    put("bad/33.ICO", ByteBuffer.allocate(0x40001).put(hex("01 01 00020000")).array());
    put("bad/34.hzk", new byte[0]);
    put("bad/CONFIG.TXT", "\nR1=115200".getBytes(US_ASCII));
    assertThatThrownBy(() -> load(folder.resolve("bad")))
        .hasMessageContainingAll(
            "00 again.bmp: duplicate id: 0.bmp is picture 0 too",
            "2.bmp: the picture is cut short",
            "3.jpg: the picture is cut short",
            "4.bmp: it is not a BMP",
            "5.wav: it is not a PCM",
            "30.bin: the touch file is cut short",
            "33.ICO: it is cut short",
            "34.hzk: the file is empty",
            "CONFIG.TXT: line 2: R1 must be two hex digits");
    assertThat(contents(rig.flash)).isEqualTo(before);
    assertThat(contents(rig.powerCycle().flash)).isEqualTo(before);
  }

  @Test
  void aFullDiskIsNamedOnceAndNotForEveryFile() throws IOException {
    for (String name : List.of("0.bmp", "1.bmp", "2.bmp")) {
      put(name, PICTURE);
    }
    put("5.hzk", new byte[9]);
    // A transaction starts with a sync, which still succeeds.
    rig.chip.failFrom = rig.chip.writes + 1;
    assertThatThrownBy(() -> load(folder)).hasMessage("0.bmp: No space left on device");
  }

  private static byte[] blank(int width, int height) throws IOException {
    return encode(new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB), "png");
  }

  @Test
  void straysAndFilesWithNoUseAreListedAndTheRestIsLoaded() throws IOException {
    put("0.bmp", PICTURE);
    put("0 logo.png", blank(1, 1));
    put("1.png", blank(3, 2));
    put("2.bmp", PICTURE);
    put("3.png", blank(6000, 4));
    put("20260101_120000.png", blank(2, 2));
    put("33.ico", hex("0000 0100 0100 1010"));
    put("60.hzk", new byte[9]);
    load(folder);
    assertThat(rig.flash.names("")).containsExactly("picture/0", "picture/2", "settings");
    assertThat(picture(0)).isEqualTo(Bmp.RGB565);
    assertThat(String.join("\n", log.lines))
        .contains(
            "skipped 0 logo.png: wrong picture size",
            "skipped 1.png: wrong picture size: it is 3x2, and the module is 2x2",
            "skipped 3.png: the picture is too large: it is 6000x4",
            "skipped 20260101_120000.png: a picture's number must be 0 to 65535",
            "skipped 33.ico: it is a Windows icon",
            "skipped 60.hzk: a library's number must be 0 to 59",
            "the size 2x2 was taken from the pictures");
  }

  @Test
  void aFolderInWhichNoPictureFitsIsRefused() throws IOException {
    put("0.png", blank(3, 2));
    put("1.png", blank(6000, 4));
    put("2.hzk", new byte[9]);
    try (ProjectSource source = ProjectSource.open(folder)) {
      assertThatThrownBy(() -> new Importer(rig.flash, Map.of("size", "2x2"), log).load(source))
          .hasMessageContainingAll("0.png: wrong picture size", "1.png: the picture is too large");
    }
    assertThat(rig.flash.names("library/")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "0=320x240 1=32x32 2=32x32, 320x240",
    "0=320x240 1=480x272 2=480x272, 480x272",
    "1=96x56 2=96x56 3=320x240, 96x56",
    "10=640x480 9=320x240, 320x240"
  })
  void theScreenIsToldFromThePictures(String pictures, String screen) throws IOException {
    for (String picture : pictures.split(" ", -1)) {
      Size size = Size.parse(picture.replaceFirst(".*=", ""));
      put(picture.replaceFirst("=.*", ".png"), blank(size.width(), size.height()));
    }
    load(folder);
    assertThat(new StoredSettings(rig.flash).get("size")).isEqualTo(screen);
  }

  @Test
  void aLongLineIsQuotedOnlyAtItsStart() throws IOException {
    String start = "x".repeat(40);
    put("a/CONFIG.TXT", ("R1=03\n" + "x".repeat(2 << 20)).getBytes(US_ASCII));
    load(folder.resolve("a"));
    assertThat(log.lines)
        .contains(
            "CONFIG.TXT: only its first 1 MB was read",
            "CONFIG.TXT: line 2, \""
                + start
                + "...\", was ignored, as it is not a setting of this module");
    put("b/CONFIG.TXT", ("R1=" + "x".repeat(9999)).getBytes(US_ASCII));
    put("b/PANELTWIN.TXT", (start + " ".repeat(1 << 19) + "y").getBytes(US_ASCII));
    assertThatThrownBy(() -> load(folder.resolve("b")))
        .hasMessageContainingAll("not \"" + start + "...\"", "understand \"" + start + "...\"");
  }

  @Test
  void aFileThatIsTooLargeIsNamed() throws IOException {
    put("pages.json", new byte[(16 << 20) + 1]);
    assertThatThrownBy(() -> load(folder)).hasMessageContaining("pages.json is larger than 16 MB");
  }

  @Test
  void aNewImportReplacesTheLastButKeepsWhatTheHostStored() throws IOException {
    put("a/1.bmp", PICTURE);
    put("a/CONFIG.TXT", "R2=20".getBytes(US_ASCII));
    put("b/2.bmp", PICTURE);
    load(folder.resolve("a"));
    rig.send("E2 07", "90 55AA5AA5 01DE0000 01");
    load(folder.resolve("b"));
    assertThat(rig.flash.names(""))
        .containsExactly("memory/239", "picture/2", "picture/7", "settings");
    assertThat(new StoredSettings(rig.flash).get("R2")).isNull();
    assertThat(log.lines).contains("removed 1.bmp, which an earlier import brought");
  }

  @Test
  void aProjectIsCurrentUntilAFileChanges() throws IOException {
    put("1.bmp", PICTURE);
    load(folder);
    Importer importer = new Importer(rig.flash, Map.of(), log);
    assertThat(importer.isCurrent(ProjectSource.open(folder))).isTrue();
    put("1.bmp", Bmp.of(8, 40, false));
    assertThat(importer.isCurrent(ProjectSource.open(folder))).isFalse();
  }

  @Test
  void aFolderWithoutAProjectIsToldWhatOneLooksLike() throws IOException {
    put("readme.txt", new byte[1]);
    assertThatThrownBy(() -> load(folder))
        .hasMessageContainingAll("it holds no project", "DWIN_SET", "pages.json", "THMT");
  }

  @Test
  void twoProjectsEquallyNearAreBothNamed() throws IOException {
    put("new/DWIN_SET/0.bmp", PICTURE);
    put("old/panel/pages.json", new byte[1]);
    assertThatThrownBy(() -> load(folder))
        .hasMessageContaining("2 project folders (new/DWIN_SET/, old/panel/)");
  }

  @Test
  void aSourceIsSearchedOnce() throws IOException {
    put("a/DWIN_SET/0.bmp", PICTURE);
    Importer importer = new Importer(rig.flash, Map.of(), log);
    try (ProjectSource source = ProjectSource.open(folder)) {
      assertThat(importer.isCurrent(source)).isFalse();
      // A second search would find two projects, and fail.
      put("b/DWIN_SET/1.bmp", PICTURE);
      importer.load(source);
    }
    assertThat(rig.flash.names("picture/")).containsExactly("picture/0");
  }

  @Test
  void anExportImportsToTheSameFlash() throws IOException {
    put("in/1 first.png", PICTURE);
    put("in/33 font.DZK", new byte[] {1, 2, 3});
    put("in/2 film.mp4", new byte[] {4});
    load(folder.resolve("in"));
    rig.send(
            "52",
            "E2 0102",
            "90 55AA5AA5 00020005 AB",
            "E3 55AA5AA5 00 03 40",
            "E5 55AA5AA5" + "07".repeat(64),
            "F2 F2F25AA5 02")
        .raw("0A 0B")
        .pass(500);
    new Exporter(rig.flash, file -> {}).write(folder.resolve("out"));
    assertThat(folder.resolve("out/DWIN_SET").toFile().list())
        .containsExactlyInAnyOrder(
            "1 first.bmp",
            "258.bmp",
            "2.bin",
            "33 font.DZK",
            "2 film.mp4",
            "MEMORY",
            "CONFIG.TXT",
            "PANELTWIN.TXT");

    Rig other = new Rig();
    new Importer(other.flash, Map.of(), log).load(ProjectSource.open(folder.resolve("out")));
    assertThat(contents(other.flash)).isEqualTo(contents(rig.flash));
    assertThatThrownBy(() -> new Exporter(rig.flash, file -> {}).write(folder.resolve("out")))
        .hasMessageContaining("not empty");
  }
}
