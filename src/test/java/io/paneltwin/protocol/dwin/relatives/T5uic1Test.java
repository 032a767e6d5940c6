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
import io.paneltwin.project.ImageFiles;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.protocol.dwin.relatives.t5uic1.T5uic1;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pictures, icons, memories and the rotation. */
class T5uic1Test {
  /** A panel's picture that is black, with a red top left quarter. */
  private static final byte[] CORNER = Jpegs.of(64, 32, (x, y) -> x < 32 && y < 16 ? 0xFC0000 : 0);

  private static final byte[] BLUE = Jpegs.plain(64, 32, 0x0000FC);

  @TempDir Path folder;

  private final Rig rig = new Rig(new T5uic1(), 64, 32);

  private static byte[] config(String flags, String divisor) {
    return hex(ascii("T5C1") + flags + "00 0000" + divisor + "00".repeat(6));
  }

  private static Bitmap row(int... rgb) {
    short[] pixels = new short[rgb.length];
    IntStream.range(0, rgb.length).forEach(i -> pixels[i] = Rgb565.fromRgb(rgb[i]));
    return new Bitmap(new Size(rgb.length, 1), pixels);
  }

  private void upload(byte[] bytes) {
    for (int at = 0; at < bytes.length; at += 128) {
      rig.send("31 5A" + words(at) + hex(Arrays.copyOfRange(bytes, at, at + 128)));
    }
  }

  @ParameterizedTest
  @CsvSource({"80, 64, 4, 4", "81, 32, 28, 4", "82, 64, 60, 28", "83, 32, 4, 60"})
  void theViewerSeesThePanelTurnedClockwise(String flags, int width, int x, int y)
      throws IOException {
    Shot screen =
        DwinSets.load(rig, folder, "0.jpg", CORNER, "T5UIC1.CFG", config(flags, "0330")).screen();
    assertThat(screen.image().width()).isEqualTo(width);
    assertThat(screen.at(x, y)).isEqualTo(0xF800);
    assertThat(rig.module().indicators().baud()).isEqualTo(9600);
  }

  @Test
  void whatIsDrawnStaysPutOnThePanelAndSoDoTheBuffers() throws IOException {
    DwinSets.load(rig, folder, "0.jpg", CORNER, "T5UIC1.CFG", config("00", "0044"));
    rig.send("02 07E0 0101" + words(63, 31), "34 5AA5 01", "27 80" + words(28, 4, 28, 4, 0, 0));
    assertThat(rig.replies()).containsExactly(frame("34 4F4B"));
    assertThat(rig.screen().bounds(0x07E0)).containsExactly(0, 63, 0, 63);
    assertThat(rig.screen().at(0, 0)).isEqualTo(0xF800);
    assertThat(rig.powerCycle().screen().image().width()).isEqualTo(64);
  }

  @Test
  void itMayStartDark() throws IOException {
    DwinSets.load(rig, folder, "0.jpg", BLUE, "T5UIC1.CFG", config("40", "0044"));
    assertThat(rig.screen().count(0)).isEqualTo(64 * 32);
    assertThat(rig.module().indicators().brightness()).isZero();
    assertThat(rig.send("30 33", "22 00 00").now().count(0x001F)).isEqualTo(64 * 32);
    assertThat(rig.module().indicators().brightness()).isEqualTo(0.2);
    assertThat(rig.log).isEmpty();
  }

  @Test
  void buffersAreCutFromAndLoadingOneLeavesTheScreen() {
    rig.picture(1, (x, y) -> x == 5 ? 0xF800 : 0).picture(2, (x, y) -> 0x001F);
    assertThat(rig.send("22 00 02", "25 01 01").screen().count(0x001F)).isEqualTo(64 * 32);
    rig.send(
        "26" + words(4, 0, 6, 0, 0, 0),
        "27 01" + words(4, 0, 6, 0, 0, 1),
        "27 80" + words(0, 0, 0, 0, 0, 0));
    assertThat(rig.screen().text(0, 0, 4, 2)).isEqualTo("br.b\nbrbb\n");
  }

  @ParameterizedTest
  @CsvSource({"89, .???#", "E9, .???#", "09, g???#", "29, ggg?#", "49, b???#", "69, bbb?#"})
  void theModeSaysWhatBecomesOfBlack(String mode, String expected) {
    rig.picture(0, (x, y) -> 0x001F)
        .icons(9, row(0x070307, 0x000800, 0x1F1F1F, 0x200000), row(0xFFFFFF));
    rig.send("01 07E0", "23 0000 0000" + mode + "00 01");
    assertThat(rig.screen().text(0, 0, 5, 1)).isEqualTo(expected + "\n");
  }

  @Test
  void aMissingLibraryNamesTheLoadedOnes() {
    rig.icons(9, row(0)).icons(3, row(0)).send("23 0000 0000 87 00 01", "23 0000 0000 89 05");
    assertThat(rig.log)
        .containsExactly(
            "warning: icon library 7 (0x07) is missing; the loaded ones are: 3, 9",
            "warning: icon 5 is missing from library 09");
  }

  @Test
  void animationsLoopStopAndResume() {
    rig.icons(9, row(0xFF0000), row(0x00FF00), row(0x0000FF));
    StringBuilder seen = new StringBuilder();

    for (String frame :
        List.of(
            "28 0000 0000 C3 09 00 02 0A",
            "3D",
            "3D",
            "3D",
            "29 FFF7",
            "3D",
            "29 0008",
            "28 0000 0000 C3 09 00 02 0A")) {
      seen.append(rig.send(frame).pass(50).now().text(0, 0, 1, 1).strip());
      rig.pass(50);
    }
    // The stop comes just as the second icon has been drawn.
    assertThat(seen).hasToString("rgbrggbr");
  }

  @Test
  void drawingShowsAtOnceOnlyIfThatIsAskedFor() {
    assertThat(rig.send("01 001F").now().count(0x001F)).isZero();
    assertThat(rig.send("3D").now().count(0x001F)).isEqualTo(64 * 32);
  }

  @Test
  void memories() {
    rig.send("31 5A 0100 4142", "32 5A 0100 03", "31 A5 3FFE 1234", "32 A5 3FFD 03");
    assertThat(rig.replies())
        .containsExactly(
            frame("32 5A 0100 03 414200"), frame("31 A5 4F4B"), frame("32 A5 3FFD 03 FF1234"));
    assertThat(rig.powerCycle().send("32 5A 0100 01", "32 A5 3FFE 02").replies())
        .containsExactly(frame("32 5A 0100 01 00"), frame("32 A5 3FFE 02 1234"));
  }

  @Test
  void aJpegInTheSramIsDrawnAndStored() {
    upload(CORNER);
    assertThat(
            rig.send("01 07E0", "24 0000 0000 20 0000", "70 0000 0000 0000")
                .screen()
                .text(4, 4, 1, 1))
        .isEqualTo("r\n");
    assertThat(rig.screen().at(60, 28)).isEqualTo(0x07E0);
    upload(BLUE);
    assertThat(rig.send("24 0000 0000 80 0000").screen().count(0x001F)).isEqualTo(64 * 32);
    assertThat(rig.send("33 5AA5 00").replies()).containsExactly(frame("33 4F4B"));
    assertThat(rig.powerCycle().screen().count(0x001F)).isEqualTo(64 * 32);
    assertThat(rig.log).isEmpty();
  }

  @Test
  void anIconLibraryComesInPieces() {
    Random random = new Random(1);
    byte[] library = Jpegs.ico(Jpegs.of(160, 160, (x, y) -> random.nextInt()), BLUE);
    assertThat(library.length).isBetween(32_769, 65_536);
    for (int piece = 0; piece < 2; piece++) {
      upload(Arrays.copyOfRange(library, piece << 15, (piece + 1) << 15));
      rig.send("33 5AA5 0" + (4 + piece));
    }
    assertThat(rig.send("23 0000 0000 84 01").screen().count(0x001F)).isEqualTo(64 * 32);
    assertThat(rig.log).isEmpty();
  }

  /** The CRCs are from an independent, bitwise CRC-16/MODBUS. */
  @Test
  void aCrcIsCheckedAndSent() throws IOException {
    DwinSets.load(rig, folder, "T5UIC1.CFG", config("20", "0044"));
    assertThat(rig.send("00 BF40", "01 FFFF 0000", "00").replies())
        .containsExactly(frame("00 4F4B 05C7"), frame("FF 01 8180"), frame("FF 01 8180"));
    assertThat(rig.screen().count(0xFFFF)).isZero();
    assertThat(rig.rejected()).isEqualTo(2);
  }

  @Test
  void theSecondUartWarnsOnceAndTouchesAndKeysAreNotReported() {
    rig.send("38 0088", "39 4142").tap(1, 1).key(1, true).key(1, false);
    assertThat(rig.log).singleElement().asString().contains("no second UART");
    assertThat(rig.replies()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"marlin, 262, main control scroll", "proui, 284, main control scroll info"})
  void realHostsDrawTheirScreens(String host, int frames, String names) throws IOException {
    Path printer = Needs.real("t5uic1/ender3v2");
    Rig real = new Rig(new T5uic1(), 480, 272);
    real.load(printer);
    String[] screens = Files.readString(printer.resolve(host + ".hex")).split("# SCREEN .*", -1);
    real.raw(Bytes.script(screens[0] + screens[1]));
    int next = 2;
    for (String name : names.split(" ", -1)) {
      short[] drawn = real.raw(Bytes.script(screens[next++])).screen().pixels();
      short[] expected =
          ImageFiles.toBitmap(
                  ImageIO.read(printer.resolve("drawn/" + host + "-" + name + ".png").toFile()),
                  false)
              .pixels();
      // Marlin's six rules slant by one pixel, and may step on either side of their middle.
      assertThat(IntStream.range(0, expected.length).filter(i -> drawn[i] != expected[i]).count())
          .as(name)
          .isLessThanOrEqualTo(12);
    }
    assertThat(real.replies()).containsExactly(frame("00 4F4B"), frame("34 4F4B"));
    assertThat(real.diagnostics.frames()).isEqualTo(frames);
    assertThat(real.log).isEmpty();
  }
}
