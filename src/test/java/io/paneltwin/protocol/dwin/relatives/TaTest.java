package io.paneltwin.protocol.dwin.relatives;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.device.Touch;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.protocol.Barcodes;
import io.paneltwin.protocol.dwin.relatives.ta.Ta;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TaTest {
  private static final byte[] RED = Jpegs.plain(320, 64, 0xFC0000);
  private static final byte[] BLUE = Jpegs.plain(320, 64, 0x0000FC);

  @TempDir Path folder;

  private final Rig rig = new Rig(new Ta(), 320, 64);

  private Rig configured(String flags, Object... files) throws IOException {
    Files.write(
        folder.resolve("T5LCFG.CFG"),
        hex(ascii("T5LC1") + flags + "0000 20 28 0150 20" + "00".repeat(23)));
    return DwinSets.load(rig, folder, files);
  }

  @Test
  void theSettingsGiveTheBaudRateTheBrightnessAndTheHandshake() throws IOException {
    configured("68", "32.icl", Jpegs.icl(RED, BLUE));
    assertThat(rig.screen().count(0xF800)).isEqualTo(320 * 64);
    assertThat(rig.module().indicators().baud()).isEqualTo(9600);
    assertThat(rig.module().indicators().brightness()).isEqualTo(0.5);
    assertThat(rig.send("7D 03 0001", "00").replies())
        .containsExactly(frame("00" + ascii("OK_V1.0") + "0000 68 01"));
    assertThat(rig.screen().count(0x001F)).isEqualTo(320 * 64);
  }

  @ParameterizedTest
  @CsvSource({
    "00, 7300050006 7300050006 7200050006",
    "20, 7300050006 7200050006",
    "08, 7200050006",
    "40, 79F001 79F001 78F001",
    "60, 79F001 78F001",
    "48, 78F001"
  })
  void theSettingsSayHowTouchesAreReported(String flags, String reports) throws IOException {
    configured(flags, "13.bin", hex(words(0, 0, 0, 9, 9, 0xFF00, 0xFF00, 0xF001, 0xFFFF)));
    rig.touch(Touch.DOWN, 5, 6).pass(150).touch(Touch.UP, 5, 6).key(1, true);
    assertThat(rig.replies())
        .isEqualTo(Stream.of(reports.split(" ", -1)).map(Bytes::frame).toList());
  }

  @Test
  void theGuidesCrcs() throws IOException {
    configured("80", "32.icl", Jpegs.icl(RED)).send("52 0000", "5B" + words(0, 0, 9, 9) + "C992");
    assertThat(rig.screen().count(0xFFFF)).isEqualTo(100);
    assertThat(rig.send("70 00 7420").screen().count(0xF800)).isEqualTo(320 * 64);
    assertThat(rig.touch(Touch.DOWN, 200, 59).replies())
        .containsExactly(frame("73 00C8 003B DDF7"));
    assertThat(rig.rejected()).isEqualTo(1);
  }

  @Test
  void onATurnedPanelAllIsAsTheViewerSeesIt() throws IOException {
    configured("21", "32.icl", Jpegs.icl(Jpegs.of(64, 320, (x, y) -> y < 160 ? 0xFC0000 : 0)));
    assertThat(new StoredSettings(rig.flash).get("size")).isEqualTo("320x64");
    assertThat(Size.of(rig.screen().image())).isEqualTo(new Size(64, 320));
    assertThat(rig.screen().at(60, 10)).isEqualTo(0xF800);
    assertThat(rig.touch(Touch.DOWN, 10, 300).replies())
        .containsExactly(frame("73" + words(10, 300)));
  }

  @ParameterizedTest
  @CsvSource({
    "00 70 02 001F 001F 4142, 15, 15",
    "00 40 1E 001F 001F 41, 47, 63",
    "1A 41 12 001F 001F D6D0, 7, 11",
    "1A 41 15 001F 001F D6D0, 47, 63"
  })
  void textIsAlwaysDrawnAndHasMoreSizes(String rest, int right, int bottom) {
    Shot screen = rig.send("98 0000 0000" + rest).screen();
    assertThat(screen.bounds(0x001F)).containsExactly(0, 0, right, bottom);
    assertThat(screen.count(0x001F)).isEqualTo((right + 1L) * (bottom + 1));
    assertThat(rig.log).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"6E, 20, 12, 8140", "54, 23, 16, 8140", "6F, 26, 24, A1A1", "55, 15, 32, A1A1"})
  void theStandardFontsHaveOtherLibraries(String opcode, int library, int side, String first) {
    byte[] solid = new byte[128];
    Arrays.fill(solid, (byte) -1);
    assertThat(
            rig.library(library, solid).send(opcode + "0000 0000" + first).screen().count(0xFFFF))
        .isEqualTo((long) side * side);
  }

  @Test
  void textMayRestoreThePictureInPlaceOfABackground() throws IOException {
    configured("10", "32.icl", Jpegs.icl(RED)).send("52", "54 0000 0000 20");
    assertThat(rig.screen().bounds(0xF800)).containsExactly(0, 0, 7, 15);
  }

  @Test
  void iconsStandApartAndMayLeaveOutTheirCornersColour() {
    short[] pixels = {
      Rgb565.fromRgb(0x808080), Rgb565.fromRgb(0x986898), Rgb565.fromRgb(0x8080A0), -1
    };
    rig.icons(63, new Bitmap(new Size(4, 1), pixels));
    rig.send("41 02 00", "97 0000 0000 3F 00 0000 0000", "97 0000 0001 3F 01 0000");
    assertThat(rig.screen().text(0, 0, 10, 2)).isEqualTo("..?#....?#\n???#......\n");
  }

  @ParameterizedTest
  @CsvSource({"154, 45", "155, 73", "458, 73"})
  void aQrCodeHasOneOfTwoSizes(int length, int modules) throws Exception {
    String text = "x".repeat(length);
    Shot screen = new Rig(new Ta(), 320, 240).send("52", "96 0005 0005 03" + ascii(text)).screen();
    assertThat(screen.bounds(0)).containsExactly(5, 5, 4 + 3 * modules, 4 + 3 * modules);
    assertThat(Barcodes.scan(screen, 5, 5, 3 * modules).getText()).isEqualTo(text);
  }

  @Test
  void theRam() {
    rig.send("C0 7FFF 1234", "C2 7FFE 0002", "C0 7FFF 1234 5678", "C2 0000 0079", "C0 8000 0000");
    assertThat(rig.replies()).containsExactly(frame("C2 0000 1234"));
    assertThat(rig.rejected()).isEqualTo(3);
  }

  @Test
  void aHostStoresFontsIconsAndPictures() {
    store(23, 0, hex("FF".repeat(32)));
    assertThat(rig.replies()).containsExactly(frame("C1 0F 4B 17 00"));
    assertThat(rig.send("54 0000 0000 8140").screen().count(0xFFFF)).isEqualTo(256);

    // The icon lies beyond the first slot.
    byte[] icons = Jpegs.icl(Arrays.copyOf(RED, 300_000), BLUE);
    for (int piece = 0; piece << 16 < icons.length; piece++) {
      store(
          40 + piece / 4,
          piece % 4,
          Arrays.copyOfRange(
              icons, piece << 16, Math.min((piece + 1) << 16, icons.length & ~1) + 2));
    }
    assertThat(rig.send("97 0000 0000 28 01 0001").screen().count(0x001F)).isEqualTo(320 * 64);

    store(32, 0, Arrays.copyOf(Jpegs.icl(RED), 4000));
    assertThat(rig.powerCycle().screen().count(0xF800)).isEqualTo(320 * 64);
    assertThat(rig.log).isEmpty();
  }

  private void store(int library, int part, byte[] bytes) {
    int length = Math.min(bytes.length, 1 << 16);
    for (int at = 0; at < length; at += 4000) {
      rig.send(
          "C0" + words(at / 2) + hex(Arrays.copyOfRange(bytes, at, Math.min(at + 4000, length))));
    }
    rig.send("C1 0F 55AA5AA5 %02X %02X".formatted(library, part));
  }

  @ParameterizedTest
  @CsvSource({
    "5F 20, 0.5",
    "5F 0002 10, 0.25",
    "5E, 0",
    "5E 0002, 0",
    "5E 55AA5AA5 40 10 01, 0.25"
  })
  void theBacklight(String frame, double after) {
    assertThat(rig.send(frame).pass(600).module().indicators().brightness()).isEqualTo(after);
  }

  @Test
  void otherClassicCommandsDoNotExist() {
    rig.send("64 0000 0000 FFFF");
    assertThat(rig.log).singleElement().asString().contains("flood is not in the TA command set");
  }

  @Test
  void aFolderOfRealLibraries() throws IOException {
    Path winch = Needs.real("ta/winch");
    Rig real = new Rig(new Ta(), 800, 480);
    real.load(winch);
    assertThat(real.tap(400, 240).send("00").replies())
        .containsExactly(frame("78 0001"), frame("00" + ascii("OK_V1.0") + "0000 68 01"));
    BufferedImage source = ImageIO.read(winch.resolve("source/01.png").toFile());
    Shot screen = real.screen();
    double error =
        IntStream.range(0, 800 * 480)
            .map(
                i ->
                    Math.abs(
                        (screen.at(i % 800, i / 800) >> 3 & 0xFC)
                            - (source.getRGB(i % 800, i / 800) >> 8 & 0xFC)))
            .average()
            .orElseThrow();
    assertThat(error).isLessThan(3);
    assertThat(real.send("97 008C 0190 2C 01 0004 0002").screen().area(140, 400, 50, 38))
        .isNotEqualTo(screen.area(140, 400, 50, 38));
    assertThat(real.log).isEmpty();
  }
}
