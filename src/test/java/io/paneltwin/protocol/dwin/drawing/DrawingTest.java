package io.paneltwin.protocol.dwin.drawing;

import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Points, lines and areas. A test named for a section runs that section's example in DWIN's manual.
 */
class DrawingTest {
  private final Rig rig = new Rig();

  @AfterEach
  void nothingWasRefused() {
    assertThat(rig.rejected()).as(rig.log.toString()).isZero();
  }

  @Test
  void section3_2_paletteStartsWhiteOnBlue() {
    assertThat(rig.send("52", "51 0001 0000").screen().text(0, 0, 3, 1)).isEqualTo("b#b\n");
    assertThat(rig.send("40 F800 07E0", "51 0000 0000", "50 0002 0000").screen().text(0, 0, 3, 1))
        .isEqualTo("r#g\n");
  }

  @Test
  void section3_4_pickedColours() {
    rig.send("40 1234 4321", "51 0010 0100", "50 0080 0060");
    rig.raw("AA 42 00 10 01 00 CC 33 C3 3C").raw("AA 43 00 80 00 60 CC 33 C3 3C");
    assertThat(rig.send("50 0000 0000", "51 0001 0000").screen().area(0, 0, 2, 1))
        .containsExactly(0x1234, 0x4321);
    assertThat(rig.send("43 0320 0000", "51 0000 0000").screen().at(0, 0)).isEqualTo(0x4321);
    assertThat(rig.log)
        .containsExactly("warning: cannot pick a colour at (800,0), which is off the screen");
  }

  @Test
  void section3_5_theCursorNeverHarmsThePicture() {
    Shot shown = rig.raw("AA 44 01 00 80 00 60 10 03 CC 33 C3 3C").screen();
    assertThat(shown.bounds(0xFFFF)).containsExactly(128, 96, 143, 98);
    assertThat(shown.count(0xFFFF)).isEqualTo(48);
    rig.send(
        "42 0080 0060",
        "5A 0000 0000 0000 0000",
        "40 F800 0000",
        "51 0081 0060",
        "44 01 0200 0000 01 01");
    assertThat(rig.screen().bounds(0xFFFF)).containsExactly(512, 0, 512, 0);
    assertThat(rig.send("44 00 0000 0000 00 00").screen().count(0)).isEqualTo(800 * 480 - 1);
    assertThat(rig.send("44 01 0000 0000 05 05", "44 00").screen().bounds(0xF800))
        .containsExactly(129, 96, 129, 96);
    assertThat(rig.screen().count(0xFFFF)).isZero();
  }

  @Test
  void section3_7_1_points() {
    Shot shot = rig.raw("AA 51 00 00 00 00 00 03 00 06 00 05 00 20 CC 33 C3 3C").screen();
    assertThat(List.of(shot.at(0, 0), shot.at(3, 6), shot.at(5, 32))).containsOnly(0xFFFF);
    assertThat(shot.count(0xFFFF)).isEqualTo(3);
  }

  @Test
  void section3_8_1_polylineAndErasingItBackwards() {
    Shot shot = rig.raw("AA 56 00 28 00 32 00 78 00 70 00 B1 00 3A CC 33 C3 3C").screen();
    assertThat(List.of(shot.at(40, 50), shot.at(80, 81), shot.at(120, 112), shot.at(177, 58)))
        .containsOnly(0xFFFF);
    assertThat(shot.count(0xFFFF)).as("one pixel a column").isEqualTo(177 - 40 + 1);
    assertThat(rig.send("5D" + words(177, 58, 120, 112, 40, 50)).screen().count(0xFFFF)).isZero();
  }

  @Test
  void section3_9_1_circle() {
    Shot shot = rig.raw("AA 57 01 00 60 00 60 40 CC 33 C3 3C").screen();
    assertThat(shot.bounds(0xFFFF)).containsExactly(32, 32, 160, 160);
    assertThat(shot.at(96, 96)).isZero();
    assertThat(shot.count(0xFFFF)).as("4 * sqrt(2) * radius").isBetween(358L, 366L);
  }

  @Test
  void section3_9_2_arcRunsClockwiseFromTwelve() {
    assertThat(
            rig.raw("AA 57 04 00 60 00 60 00 40 00 00 00 B4 CC 33 C3 3C").screen().bounds(0xFFFF))
        .containsExactly(96, 32, 160, 96);
  }

  @Test
  void theFourKindsOfCircle() {
    rig.send(
        "40 F800 0000", "57 00 0002 0002 02  01 0008 0002 02  02 000E 0002 02  03 0014 0002 02");
    assertThat(rig.screen().text(0, 0, 23, 5))
        .isEqualTo(
            """
            .###...rrr...###...rrr.
            #...#.r...r.#####.rrrrr
            #...#.r...r.#####.rrrrr
            #...#.r...r.#####.rrrrr
            .###...rrr...###...rrr.
            """);
    assertThat(rig.send("57 00 0002 0002 02  02 000E 0002 02").screen().count(0xFFFF)).isZero();
  }

  @Test
  void section3_10_1_invertingTwiceRestores() {
    String example = "AA 5C 00 40 00 40 00 80 00 80 CC 33 C3 3C";
    Shot shot = rig.send("52").raw(example).screen();
    assertThat(shot.bounds(0xFFE0)).containsExactly(64, 64, 128, 128);
    assertThat(shot.count(0xFFE0)).isEqualTo(65 * 65);
    assertThat(rig.raw(example).screen().count(0x001F)).isEqualTo(800 * 480);
  }

  @Test
  void rectanglesTakeCornersInAnyOrder() {
    rig.send(
        "59" + words(2, 2, 0, 0),
        "69" + words(4, 2, 6, 0),
        "5A" + words(8, 0, 9, 2, 11, 1, 11, 1),
        "5B" + words(0xFFFF, 0, 13, 1));
    assertThat(rig.screen().text(0, 0, 15, 3))
        .isEqualTo(
            """
            ###.bbb.bb...##
            #.#.b.b.bb.b.##
            ###.bbb.bb.....
            """);
  }

  @Test
  void section3_10_2_floodFillsAConcaveRegion() {
    rig.send(
        "56"
            + words(
                90, 90, 110, 90, 110, 110, 120, 110, 120, 90, 140, 90, 140, 120, 90, 120, 90, 90));
    Shot shot = rig.raw("AA 64 00 64 00 64 F8 00 CC 33 C3 3C").screen();
    assertThat(shot.bounds(0xF800)).containsExactly(91, 91, 139, 119);
    assertThat(shot.count(0xF800)).isEqualTo(49 * 29 - 11 * 20);
  }

  @Test
  void section3_12_movesEightPixelsLeft() {
    rig.send("51" + words(64, 64, 100, 128, 129, 64));
    Shot shot = rig.raw("AA 60 00 40 00 40 00 80 00 80 08 CC 33 C3 3C").screen();
    assertThat(List.of(shot.at(121, 64), shot.at(92, 128), shot.at(129, 64))).containsOnly(0xFFFF);
    assertThat(shot.count(0xFFFF)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({"60, 01, g.#r", "61, 01, #rg.", "61, 02, .#rg", "62, 02, .#bb", "63, 02, bbrg"})
  void moves(String opcode, String distance, String row) {
    rig.send("72 000000 F800 07E0 0000 FFFF", opcode + words(0, 0, 3, 0) + distance);
    assertThat(rig.screen().text(0, 0, 4, 1)).isEqualTo(row + "\n");
  }

  @Test
  void pixelsRunOnIntoTheNextRowAndStopAtTheScreensEnd() {
    Shot shot = rig.send("72 00031F F800 07E0", "72 05DBFF 001F FFFF FFFF").screen();
    assertThat(List.of(shot.at(799, 0), shot.at(0, 1), shot.at(799, 479)))
        .containsExactly(0xF800, 0x07E0, 0x001F);
    assertThat(shot.count(0)).isEqualTo(800 * 480 - 3);
  }

  @Test
  void bitmapWrapsInItsWindow() {
    assertThat(
            rig.send("73 001F F800" + words(1, 0, 5, 2, 3, 0) + "B4 FF").screen().text(0, 0, 7, 4))
        .isEqualTo(
            """
            ...rbr.
            .rbrbb.
            .rrrrr.
            .......
            """);
  }

  @Test
  void spectrumInBothWidths() {
    assertThat(
            rig.send("75 0000 0003 03 00 02 09", "75 0004 0003 00 0002 0001 0002")
                .screen()
                .text(0, 0, 6, 4))
        .isEqualTo(
            """
            bb#...
            b##.b#
            b##.##
            ###.##
            """);
  }

  @Test
  void chartOffsetsAndColumn() {
    rig.send(
        "76 0000 02 0000 0002 0000",
        "78 0008 0002 02 82 82 00",
        "74 000C 0002 0000 001F 0001 F800");
    assertThat(rig.screen().text(0, 0, 13, 3))
        .isEqualTo(
            """
            #...#...###.b
            .#.#.....#..r
            ..#.....#...b
            """);
  }
}
