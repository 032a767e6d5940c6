package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.words;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import io.paneltwin.Bytes;
import io.paneltwin.Shot;
import io.paneltwin.device.Touch;
import io.paneltwin.raster.Canvas;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The display controls that write numbers and text. */
class ShowingTest {
  private static final int WHITE = 0xFFFF;

  private final Project project = new Project("t5l");

  /** The field starts in the second cell. */
  @ParameterizedTest
  @CsvSource({
    "00 03 00 00, 0007, _7______",
    "01 03 00 00, 0007, ___7____",
    "82 03 00 00, 0007, __7_____",
    "40 03 00 00, 0007, _007____",
    "C1 02 01 00, 0005, _00.5___",
    "01 03 00 00, FF85, -123____",
    "00 03 00 00, FF85, _-123___",
    "00 03 00 05, FF85, _413____",
    "01 02 02 00, 0005, __0.05__",
    "00 02 01 00 01 43, 00D7, _21.5C__",
    "01 03 00 00 02 B0 43, 0017, __23____",
    "00 03 00 02, C807, _200____",
    "00 03 00 03, C807, _7______",
    "00 05 00 01, FFFF CFC7, _-12345_",
    "00 06 00 06, FFFF FFFF, _967295_",
    "00 04 00 04, 0000 0000 0000 04D2, _1234___",
    "00 02 02 07, 4242 47AE, _48.57__",
    "00 02 01 08, C004 0000 0000 0000, _-2.5___"
  })
  void numbers(String format, String value, String shown) {
    project.show(0, 0x10, "1000 0008 0004 FFFF 00 08" + format).start().write(0x1000, value);
    assertThat(project.text(0, 4, 8, 8)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "0008 02, 41424344 45464748 49, ABCD_, EFGH_",
    "0020 02, 4142 43FF FF44, ABC__, _____",
    "0020 02, 4100 42, A____, _____",
    "0020 02, 410D 0A42, A____, B____",
    "0020 02, 410A 42, A____, _B___",
    "0020 85, 0041 0042 0000 0043, AB___, _____",
    "0020 42, 4120, _A __, _____",
    "0020 22, 41, ___A_, _____",
    "0020 02, 41424344 45464748 494A4B4C, ABCD_, EFGH_"
  })
  void textEndsWrapsAndAligns(String mostAndFlags, String bytes, String first, String second) {
    String[] parts = mostAndFlags.split(" ", -1);
    // Font 0 goes by the height alone, whatever the width says.
    project
        .show(
            0,
            0x11,
            "1000 0000 0000 FFFF 0000 0000 001F 0027"
                + parts[0]
                + "00 00 10 10"
                + parts[1]
                + "00 02")
        .start()
        .write(0x1000, bytes);
    assertThat(List.of(project.text(0, 0, 8, 5), project.text(0, 18, 8, 5)))
        .containsExactly(first, second);
    assertThat(project.text(0, 36, 8, 5)).isEqualTo("_____");
  }

  @Test
  void aFirstLineIsNotClippedAndTheGapIsAdded() {
    project
        .show(0, 0x11, "1000 0000 0000 FFFF 0000 0000 009F 0004 0010 00 00 20 20 02 03")
        .start()
        .write(0x1000, ascii("AB"));
    assertThat(project.text(0, 0, 19, 2)).isEqualTo("AB");
    assertThat(project.rig.screen().bounds(WHITE)).containsExactly(0, 0, 34, 31);
  }

  @Test
  void otherFontsAreProportionalInEightBitsAndWideInGbk() {
    byte[] narrow = new byte[256 * 2];
    narrow[2 * 'i'] = 0x18;

    // D6 D0 is glyph (D6 - 81) * 190 + D0 - 41.
    byte[] large = new byte[4 * 16_294];
    large[4 * 16_293 + 3] = 1;
    project.rig.library(40, narrow).library(41, large);
    project.show(0, 0x11, "1000 0000 0000 FFFF 0000 0000 009F 000F 0010 00 28 08 02 00");
    project.show(0, 0x11, "2000 0000 0010 F800 0000 0010 009F 001F 0010 00 29 10 02 02");
    project.start().write(0x1000, ascii("i i")).write(0x2000, "D6D0");
    assertThat(project.rig.screen().text(0, 0, 10, 1)).isEqualTo("##.....##.\n");
    assertThat(project.rig.screen().bounds(0xF800)).containsExactly(15, 17, 15, 17);
  }

  @Test
  void aDescriptionPointerMovesColoursRebindsAndHidesOnAnyPage() {
    project.record(1, "5A10 5000 000D 1000 0000 0000 FFFF 00 08 00 02 00 00").start();
    assertThat(project.read(0x5000, 4)).isEqualTo("10 00 00 00 00 00 FF FF");
    project.write(0x1000, 12, 34).write(0x5001, 16, 20).write(0x0084, 0x5A01, 1);
    assertThat(project.text(16, 20, 8, 2)).isEqualTo("12");
    assertThat(
            project
                .write(0x5000, 0x1001)
                .write(0x0084, 0x5A01, 0)
                .write(0x0084, 0x5A01, 1)
                .text(16, 20, 8, 2))
        .isEqualTo("34");
    assertThat(project.write(0x5003, 0xF800).rig.screen().bounds(0xF800))
        .containsExactly(16, 20, 31, 35);
    assertThat(project.write(0x5000, 0xFF00).rig.screen().count(1)).isEqualTo(160 * 96);
  }

  @Test
  void clocksTickAndSoDoNumbersOnTheirVariables() {
    project
        .show(0, 0x12, "0000 0000 0000 FFFF 80 08" + ascii("Y-M-D W H:Q"))
        .show(0, 0x10, "0013 0000 0020 FFFF 00 08 00 02 00 02")
        .start();
    project.rig.module().setTime(LocalDateTime.of(2026, 12, 20, 9, 59, 58));
    assertThat(project.text(0, 0, 8, 20) + project.text(0, 32, 8, 2))
        .isEqualTo("2026-12-20 SUN 09:59" + "58");
    project.rig.pass(3000);
    assertThat(project.text(0, 0, 8, 20) + project.text(0, 32, 8, 2))
        .isEqualTo("2026-12-20 SUN 10:00" + "1_");
  }

  @Test
  void hexHasSeparators() {
    project
        .show(0, 0x13, "1000 0000 0000 FFFF 03 00 08 3A 0D")
        .show(0, 0x13, "1000 0000 0030 FFFF 82 00 08")
        .start()
        .write(0x1000, "0C 2D FE");
    assertThat(
            List.of(project.text(0, 0, 8, 6), project.text(0, 16, 8, 3), project.text(0, 48, 8, 5)))
        .containsExactly("0C:2D_", "FE_", "1245_");
  }

  @Test
  void rollingTextStandsIfItFitsAndElseComesRound() {
    project
        .record(0, "5A14 5000 000B 1000 00 08 01 00 FFFF 0000 0000 001F 000F 00 00 08 10 02")
        .start()
        .write(0x1003, ascii("AB") + "FF");
    project.rig.pass(195);
    assertThat(project.text(0, 0, 8, 5)).isEqualTo("__AB_");
    assertThat(project.write(0x1003, ascii("ABCDE") + "00").text(0, 0, 8, 5)).isEqualTo("ABCD_");
    project.rig.pass(35);
    assertThat(project.text(0, 0, 8, 5)).isEqualTo("CDE__");
    project.rig.pass(95);
    assertThat(project.text(0, 0, 8, 5)).isEqualTo("__AB_");
    project.write(0x5002, 1).rig.pass(100);
    assertThat(project.text(0, 0, 8, 5)).as("paused").isEqualTo("__AB_");
    assertThat(project.write(0x5002, 2).text(0, 0, 8, 5)).isEqualTo("_____");
  }

  @Test
  void aDataWindowShowsTheNeighbours() {
    project
        .show(0, 0x15, "1000 0000 003B 02 00 03 05 0020 0028 0001 08 10 FFFF 0C 18 FFFF")
        .start()
        .write(0x1000, 59);
    assertThat(
            List.of(
                project.text(24, 12, 8, 2),
                project.text(20, 28, 12, 2),
                project.text(24, 52, 8, 2)))
        .containsExactly("58", "59", "00");
  }

  @Test
  void greyTextIsScaledAndBlended() {
    ByteBuffer font =
        ByteBuffer.allocate(0x604)
            .put("DGUS_2".getBytes(US_ASCII))
            .put(0x13, Bytes.hex("04 04 02"));
    font.put(0x100 + 5 * 'A', Bytes.hex("04 F0 000600")).put(0x600, Bytes.hex("FFF0 FFF0"));
    project.rig.library(0x80, font.array());
    project
        .show(0, 0x16, "1000 0000 0000 FFFF 0000 0000 0000 009F 0010 0010 0080 88 01")
        .start()
        .write(0x1000, ascii("AA"));
    // Half of white, in five and six bits.
    assertThat(project.rig.screen().area(0, 0, 6, 1))
        .containsExactly(WHITE, 0x7BEF, 0, WHITE, 0x7BEF, 0);
  }

  @Test
  void aUnicodeGreyFontTakesUtf16AndMayBeAligned() {
    ByteBuffer font =
        ByteBuffer.allocate(0x50104)
            .put("DGUS_2".getBytes(US_ASCII))
            .put(0x0F, Bytes.hex("01 04 80 00 04 03 02"));
    font.put(0x100 + 5 * 0x0416, Bytes.hex("03 F0 050100")).put(0x50100, Bytes.hex("F0F 0F0"));
    project.rig.library(0x30, font.array());
    project
        .show(0, 0x16, "1000 0000 0000 FFFF 0000 0000 0000 0005 0010 0010 0030 10 00 00 01")
        .start()
        .write(0x1000, "0416 FFFF");
    assertThat(project.rig.screen().text(0, 0, 6, 2)).isEqualTo("...#.#\n....#.\n");
    project
        .rig
        .module()
        .act(firmware -> assertThat(firmware.face().values().read()).containsEntry("0x1000", "Ж"));
  }

  @Test
  void aGestureTurnsADataWindow() {
    project
        .show(0, 0x15, "1000 0000 003B 02 00 03 05 0020 0028 0005 08 10 FFFF 0C 18 FFFF")
        .touch("0000 0000 0000 003F 005F FF00 FF00 FD0A FE 1000 01 0A")
        .start()
        .write(0x1000, 50);
    project.rig.touch(Touch.DOWN, 9, 80).touch(Touch.MOVE, 9, 50).pass(10);
    assertThat(project.text(20, 28, 12, 2)).as("three steps of 5 on, and round").isEqualTo("05");
    project.rig.touch(Touch.UP, 9, 60).pass(10);
    assertThat(project.read(0x1000, 2)).isEqualTo("00 00 00 00");
  }

  /** After 85 ms, four cycles have passed. */
  @ParameterizedTest
  @CsvSource({"03, 00, ABCDE, ABCD", "04, 00, AB, __AB", "00, 01, ABCDE, CDE_"})
  void rollingTextMayStandAlwaysMoveOrBeSlower(
      String state, String slower, String text, String shown) {
    project
        .show(
            0,
            0x14,
            "1000 00 08 00" + state + "FFFF 0000 0000 001F 000F 00 00 08 10 02 00" + slower)
        .start()
        .write(0x1003, ascii(text));
    project.rig.pass(80);
    assertThat(project.text(0, 0, 8, 4)).isEqualTo(shown);
  }

  /** Cells of two words are 32 by 16 pixels, and have a line of one pixel around them. */
  @ParameterizedTest
  @CsvSource({
    "00 00, 00 00, a0__ b0__ a1__",
    "01 01, 00 00, b1__ c1xy b2__",
    "02 02, 01 01, a0__ c0__ a2__"
  })
  void aTableScrollsAndMayKeepItsHeadings(String first, String keeps, String cells) {
    project
        .show(
            0,
            0x22,
            "1000 03 03" + first + "02 02 0000 0000 0050 0028 F800 FFFF 00 00 10 10" + keeps)
        .start();
    project.write(0x1000, ascii("a0..b0..c0..a1..b1..c1xya2..b2..c2..".replace('.', '\0')));
    assertThat(
            String.join(
                " ",
                project.text(1, 1, 8, 4),
                project.text(34, 1, 8, 4),
                project.text(1, 18, 8, 4)))
        .isEqualTo(cells);
    assertThat(project.rig.screen().bounds(0xF800)).containsExactly(0, 0, 66, 34);
  }

  @Test
  void aTablesColumnsMayDifferAndItsCellsHoldNumbers() {
    project
        .show(0, 0x22, "1000 02 01 00 00 00 62 0000 0000 009F 0028 F800 001F 00 00 10 10")
        .start();
    project.write(0x1000, "03 04" + "00 21 FFFF 00D7" + "FF 00 FFFF" + ascii("warm"));
    assertThat(project.text(1, 1, 8, 5) + project.text(50, 1, 8, 5)).isEqualTo("21.5_warm_");
    assertThat(project.rig.screen().count(0xF800)).isZero();
  }

  @Test
  void aQrCodeMayHaveColours() {
    project
        .show(0, 0x25, "1000 0008 0008 0001 00 80 001F F800")
        .start()
        .write(0x1000, ascii("x") + "00");
    // The corner's mark is a dark ring around a light one.
    assertThat(project.rig.screen().area(8, 9, 2, 1)).containsExactly(0xF800, 0x001F);
  }

  @ParameterizedTest
  @CsvSource({"154, 45", "155, 73"})
  void qrCodesHaveTwoSizesAndCanBeRead(int length, int modules) throws Exception {
    String text = "https://example.org/".repeat(8).substring(0, length);
    project.rig.picture(0, (x, y) -> 0xFFFE);
    project.show(0, 0x25, "1000 0008 0008 0001").start().write(0x1000, ascii(text) + "FFFF");
    Shot shot = project.rig.screen();
    assertThat(shot.bounds(0)).containsExactly(8, 8, 7 + modules, 7 + modules);
    BitMatrix bits = new BitMatrix(modules);
    IntStream.range(0, modules * modules)
        .filter(i -> shot.at(8 + i % modules, 8 + i / modules) == 0)
        .forEach(i -> bits.set(i % modules, i / modules));
    assertThat(new Decoder().decode(bits).getText()).isEqualTo(text);
  }

  @Test
  void onlyWhatHasChangedIsPaintedAgain() {
    project
        .show(0, 0x10, "1000 0000 0000 FFFF 00 08 00 02")
        .show(0, 0x10, "1001 0040 0000 FFFF 00 08 00 02")
        .start()
        .rig
        .pass(5);
    Canvas[] canvas = new Canvas[1];
    project.rig.module().act(firmware -> canvas[0] = firmware.face().presenter().canvas());
    Arrays.fill(canvas[0].pixels(), (short) 0x1234);
    project.write(0x1000, words(0, 7)).write(0x3000, 1).rig.pass(5);
    project.write(0x1000, words(0, 7));
    Arrays.fill(canvas[0].pixels(), (short) 0x1234);
    project.write(0x1001, 8).rig.pass(5);
    assertThat(new Shot(canvas[0]).count(0x1234)).isEqualTo(160 * 96 - 8 * 16);
  }

  @Test
  void textThatWasPaintedBeforeAnyoneAskedIsKnownToo() {
    project.show(0, 0x10, "1000 0000 0000 FFFF 00 08 00 02").start().write(0x1000, 42).rig.pass(50);
    project.rig.module().followText();
    assertThat(project.rig.module().text())
        .singleElement()
        .satisfies(run -> assertThat(run.text()).isEqualTo("42"));
  }
}
