package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The display controls that are made of icons, pictures and shapes. */
class PicturingTest {
  private final Project project = new Project("t5l");
  private final Rig rig = project.rig;

  /** Returns the ids of the icons that show. */
  private List<Integer> icons() {
    Shot shot = rig.screen();
    return IntStream.range(0, 16).filter(id -> shot.count(0x100 + id) > 0).boxed().toList();
  }

  @ParameterizedTest
  @CsvSource({"-11, ", "-10, 2", "44, 5", "45, 5", "49, 5", "50, 6", "110, 10", "111, "})
  void anIconStandsForAShareOfTheRange(int value, Integer icon) {
    project.show(0, 0x00, "1000 0005 0006 FFF6 006E 0002 000A 20 00").start().write(0x1000, value);
    assertThat(icons()).isEqualTo(icon == null ? List.of() : List.of(icon));
  }

  @Test
  void anIconIsTransparentOpaqueOrMixed() {
    rig.picture(0, (x, y) -> 0x0010);
    project
        .show(0, 0x00, "1000 0000 0000 0000 0000 0000 0000 20 00")
        .show(0, 0x00, "1000 0010 0000 0000 0000 0000 0000 20 01");
    Shot shot =
        project
            .show(0, 0x00, "1000 0020 0000 0000 0000 0000 0000 20 00 02 80 40")
            .start()
            .rig
            .screen();
    assertThat(
            List.of(shot.at(0, 0), shot.at(1, 0), shot.at(16, 0), shot.at(32, 0), shot.at(33, 0)))
        .containsExactly(0x0010, 0x0100, Project.KEY, 0x0010, 0x0084);
  }

  @Test
  void anIcoEntryMayBeWiderThan255() {
    ByteBuffer file =
        ByteBuffer.allocate((256 << 10) + 2 * 300 * 2).put(Bytes.hex("2C 02 40020000 0000"));
    file.putShort((256 << 10) + 2 * 301, (short) 0xF800);
    rig.library(0x30, file.array());
    assertThat(
            project
                .show(0, 0x00, "1000 0000 0000 0000 0000 0000 0000 30 00")
                .start()
                .rig
                .screen()
                .bounds(0xF800))
        .containsExactly(1, 1, 1, 1);
  }

  @Test
  void anAnimatedIconLoopsStopsOrHides() {
    project.show(0, 0x01, "1000 0000 0000 0001 0000 0001 0009 0002 0004 20 00 000000 05").start();
    assertThat(icons()).containsExactly(9);
    project.write(0x1000, 1);
    for (int icon : new int[] {2, 3, 4, 2}) {
      assertThat(icons()).containsExactly(icon);
      rig.pass(95);
    }
    project.write(0x1000, 2);
    assertThat(icons()).isEmpty();
  }

  @Test
  void onceItPlaysForwardsAndThenBackwards() {
    project
        .show(0, 0x01, "1000 0000 0000 0000 0002 0001 0009 0002 0004 20 00 000000 05 01")
        .start();
    assertThat(icons()).containsExactly(9);
    List<Integer> seen = new ArrayList<>();
    for (int value : new int[] {1, 1, 1, 1, 2, 2, 2, 2}) {
      project.write(0x1000, value);
      seen.addAll(icons());
      rig.pass(95);
    }
    assertThat(seen).containsExactly(2, 3, 4, 4, 4, 3, 2, 2);
  }

  @Test
  void aSliderMovesWithinItsEnds() {
    project
        .show(0, 0x02, "1000 0000 0064 000A 006E 0001 0014 02 00 20 01 00")
        .show(0, 0x02, "1000 0000 00C8 0050 0000 0002 0078 00 01 20 01 02")
        .start();
    assertThat(project.write(0x1000, 25).icon(1)).containsExactly(33, 20, 35, 23);
    assertThat(project.icon(2)).containsExactly(120, 70, 123, 73);
    assertThat(project.write(0x1000, 500).icon(1)).startsWith(108);
  }

  @Test
  void iconDigitsAreAsWideAsTheyAre() {
    project.show(0, 0x03, "1000 0064 0000 0000 20 00 02 01 00 01").start().write(0x1000, -35);
    // The minus is 12 wide, the 3 is 5, the point 13 and the 5 is 7.
    assertThat(Stream.of(10, 3, 11, 5).map(id -> project.icon(id).get(0)))
        .containsExactly(63, 75, 80, 93);
  }

  @Test
  void aNeedleTurnsClockwiseThroughZero() {
    project.show(0, 0x05, "1000 0008 0000 0000 0032 0032 0000 0002 021C 00B4 00 20 00").start();
    assertThat(project.icon(8)).containsExactly(50, 41, 53, 50);
    assertThat(project.write(0x1000, 1).icon(8)).containsExactly(50, 50, 59, 53);
    assertThat(project.write(0x1000, 2).icon(8)).containsExactly(47, 50, 50, 59);
    assertThat(project.write(0x1000, 3).icon(8)).isEmpty();
  }

  @Test
  void clockHandsTurn() {
    project.show(0, 0x12, "0001 0032 0032 0008 0000 0000 FFFF 0000 0000 0004 0000 0000 20").start();
    rig.module().setTime(LocalDateTime.of(2026, 1, 1, 15, 0, 30));
    assertThat(project.icon(8)).containsExactly(47, 51, 50, 59);
    assertThat(project.icon(4)).containsExactly(45, 47, 50, 50);
  }

  @Test
  void bitIconsTakeAPlaceForEachBitOfTheMask() {
    project.show(0, 0x06, "1000 0000 0009 00 00 00 20 0001 0000 0002 0000 0000 0000 0010");
    project
        .show(0, 0x06, "1000 0000 0009 03 03 00 20 0003 0000 0004 0000 0040 0000 0010")
        .start()
        .write(0x1000, 8);
    assertThat(icons()).containsExactly(1, 2, 4);
    assertThat(List.of(project.icon(1), project.icon(2), project.icon(4)))
        .containsExactly(List.of(0, 0, 2, 3), List.of(16, 0, 19, 3), List.of(64, 48, 69, 51));
  }

  @Test
  void pageAnimationsChainAndAHostStopsThem() {
    project
        .show(0, 0x04, "0000 0000 0002 0A")
        .show(1, 0x04, "0000 0003 0003 01")
        .show(2, 0x04, "0000 0003 0000 05")
        .start();
    List<Integer> pages = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      pages.add(project.page());
      rig.pass(40);
    }
    assertThat(pages).containsExactly(0, 0, 1, 1, 2, 3, 2, 1, 0);
    project.write(0x0084, 0x5A01, 3).rig.pass(1000);
    assertThat(project.page()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "03 00, 10, 10, 19, 29",
    "03 01, 40, 10, 49, 29",
    "03 02, 10, 25, 49, 29",
    "00 03, 11, 11, 48, 14"
  })
  void barsGrowFromEachSide(String style, int left, int top, int right, int bottom) {
    project
        .show(0, 0x23, "1000 000A 000A 0031 001D FFFF F800 001F 0078 0014" + style)
        .start()
        .write(0x1000, 45);
    assertThat(rig.screen().bounds(0xF800)).containsExactly(left, top, right, bottom);
    assertThat(rig.screen().count(0xFFFF)).isEqualTo(style.startsWith("03") ? 0 : 116);
  }

  @ParameterizedTest
  @CsvSource({
    "dgus1, 84 03 0002 0063 0004 0063 0002 0063",
    "t5, 82 0310 5AA5 0200 0003 0002 0004 0002 0101 0063"
  })
  void aCurveEndsAtTheRightAndOutlivesThePage(String generation, String points) {
    Project each =
        new Project(generation)
            .show(1, 0x20, "0000 0000 0000 0006 0003 0003 0002 FFFF 0100 00 02")
            .start()
            .send(points);
    each.send(generation.equals("t5") ? "82 0084 5A01 0001" : "80 03 0001");
    assertThat(each.rig.screen().text(0, 0, 8, 4))
        .isEqualTo("????????\n????#???\n???#?#??\n??#???#?\n");
    each.send(generation.equals("t5") ? "82 0301 0000" : "80 EB 56");
    assertThat(each.rig.screen().count(0xFFFF)).isZero();
  }

  @Test
  void anAreaScrollsOrDims() {
    rig.picture(0, (x, y) -> y == 0 ? x : 0xFFFF);
    project
        .show(0, 0x24, "0000 0001 0000 0004 0000 0001 00")
        .show(0, 0x26, "1000 0000 0001 0000 0001")
        .start()
        .write(0x1000, 50);
    assertThat(rig.pass(20).screen().area(0, 0, 6, 2))
        .containsExactly(0, 2, 3, 4, 1, 5, 0x7BEF, 0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF, 0xFFFF);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 0001 0004 0000 0000 FFFF FE00 0000 FFFF 0004 0002 F800 FF00, #..../...../....r",
    "00 00000000 01, 0001 0001 0001 0001 FFFF, ...../.##../.##..",
    "'', 0002 0002 FFFF 0000 0000 0002 0002 0004 0002, #..../.#.../..###",
    "'', 0003 0001 0000 0000 0003 0002 FFFF, ####./#..#./####.",
    "'', 0004 0001 0003 0001 0009 0009 001F, ...../...bb/...bb",
    "'', 0005 0001 0001 0001 0001 FFFF, ###../#.#../###..",
    "'', 0006 0001 0003 0000 0000 0001 0000 0002 0001, ...../..??./.....",
    "'', 2007 0001 0000 0002 0000, ...../...../.?...",
    "'', 0008 0001 0002 0002 07E0, ggggg/ggggg/ggggg",
    "'', 0009 0001 FFFF 0002 0001 0002, ...../..#../..#..",
    "5A 02010101, 000A 0001 FFFF 0000 0001 0009 0001, ...../##.#./.....",
    "'', 000B 0001 FFFF 0001 0001 0001 0000 00B4, .##../..#../.....",
    "'', 000D 0002 0000 0000 0001 0000 FFFF 0001 0000 0002 0000 FFFF, #.#../...../.....",
    "'', 000E 0001 0001 0000 0003 0002 FFFF F800 A000 4000, .#r#./.r#r./.....",
    "'', 000F 0001 0003 0001 0003 0001 F800 07E0 001F, ...../...rg/....."
  })
  void drawingsStayInTheirBoxAndLeaveNoTrace(String pen, String list, String picture) {
    project.show(0, 0x21, "1000 0000 0000 0004 0002" + pen).start().write(0x1000, list);
    assertThat(rig.screen().text(0, 0, 6, 4))
        .isEqualTo(picture.replace("/", ".\n") + ".\n......\n");
    assertThat(project.write(0x1000, words(0)).rig.screen().count(0)).isEqualTo(160 * 96);
  }

  @Test
  void aBarGivesItsPercentageEvenToAControlBeforeIt() {
    project
        .show(0, 0x10, "1001 0000 0020 FFFF 00 08 00 03")
        .show(0, 0x23, "1000 0000 0000 003F 000F 0001 0002 0003 00C8 0000 80 00 00 00 1001")
        .start();
    assertThat(project.write(0x1000, 150).text(0, 32, 8, 3)).isEqualTo("75_");
  }

  @Test
  void aCurveMayTakeItsColourFromAVariable() {
    project.show(0, 0x20, "00 40 0000 0000 003F 001F 0010 0000 6000 0100 00 04").start();
    project.send("84 01 0000 0000").write(0x6000, 0xF800);
    assertThat(project.rig.screen().bounds(0xF800)).containsExactly(59, 16, 63, 16);
    assertThat(project.write(0x6000, 0x07E0).rig.screen().count(0x07E0)).isEqualTo(5);
  }

  @Test
  void anEditorsOtherMarkAndLayerModeAndLeadingZeros() {
    project
        .record(0, "5F03 FFFF 0009 1000 0000 0000 0000 20 01 02 00 00 80")
        .show(0, 0x00, "1001 0000 0020 0000 0000 000F 000F 20 01 03 00 FF")
        .start()
        .write(0x1000, 7);
    assertThat(project.icon(0)).containsExactly(0, 0, 1, 3);
    assertThat(project.icon(7)).containsExactly(2, 0, 10, 3);
    assertThat(project.rig.screen().count(0x10F)).as("mixed with no brightness").isZero();
  }

  private static Project withJpeg(byte[] jpeg, int length) {
    Project project =
        new Project("t5l")
            .show(0, 0x08, "A000 0010 0008 0018 0040 FF 01")
            .show(0, 0x10, "C000 0080 0000 F800 00 08 00 02")
            .start();
    project.write(0xA000, 0x5AA5, 0xFFFE);
    for (int at = 0; at < length; at += 240) {
      project.write(
          0xA002 + at / 2, Bytes.hex(Arrays.copyOfRange(jpeg, at, Math.min(at + 240, length))));
    }
    return project;
  }

  @Test
  void aJpegInMemoryShowsOnceItIsWholeAndUntilItsMarkIsCleared() {
    byte[] jpeg = Jpegs.plain(32, 16, 0xFFFFFF);
    assertThat(withJpeg(jpeg, jpeg.length - 2).rig.screen().count(0xFFFF)).isZero();
    Project project = withJpeg(jpeg, jpeg.length);
    assertThat(project.rig.screen().bounds(0xFFFF)).as("clipped").containsExactly(16, 8, 39, 23);
    project.write(0x0084, 0x5A01, 1).rig.pass(5);
    assertThat(project.write(0x0084, 0x5A01, 0).rig.screen().count(0xFFFF)).isEqualTo(24 * 16);
    assertThat(project.write(0xA000, 0).rig.screen().count(0xFFFF)).isZero();
    assertThat(project.rig.log).isEmpty();
  }

  @Test
  void aJpegThatIsTooLargeOrDamagedIsNamed() {
    byte[] large = Jpegs.plain(200, 96, 0xFFFFFF);
    assertThat(withJpeg(large, large.length).rig.pass(5).log)
        .containsExactly(
            "warning: cannot show the JPEG at A000: at 200x96, it has more pixels than the screen");
    assertThat(withJpeg(Bytes.hex("FFD8 FFDA 0002 FFD9"), 8).rig.pass(5).log)
        .singleElement()
        .asString()
        .startsWith("warning: cannot show the JPEG at A000: ");
  }
}
