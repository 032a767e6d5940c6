package io.paneltwin.protocol.c3;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.words;
import static io.paneltwin.protocol.c3.Packets.send;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Text and graphics, from the manual's sections 1 and 2. */
class DrawingTest {
  private static final int RED = 0xF800;
  private static final int GREEN = 0x07E0;
  private static final int BLUE = 0x001F;
  private static final int WHITE = 0xFFFF;

  private final Rig rig = new Rig(new C3(), 320, 240);

  @Test
  void coloursComeBlueFirstAndClearUsesTheBackground() {
    assertThat(rig.raw("AA 03 03 FF 00 00 C3 AA 04 00 C3").screen().count(BLUE))
        .isEqualTo(320 * 240);
    Shot shot = send(rig, "02 00 00 FF", "0C" + words(30, 20, 10, 11)).screen();
    assertThat(shot.bounds(RED)).containsExactly(10, 11, 30, 20);
    assertThat(shot.count(RED)).isEqualTo(21 * 10);
  }

  /** Red on blue, over green. Mode 2's letters are the reference. */
  @ParameterizedTest
  @CsvSource({"0, F800, 001F", "1, 001F, F800", "3, FFE0, 07E0", "4, 001F, 07E0"})
  void theModes(int mode, String letters, String around) {
    send(rig, "03 00FF00", "04", "02 0000FF", "03 FF0000", "16 03", "17 02", "0D" + ascii("Hi"));
    Shot shot = send(rig, "01" + words(100, 50), "17 0" + mode, "0D" + ascii("Hi")).screen();
    int[] reference = shot.area(0, 0, 17, 17);
    assertThat(reference).containsOnly(RED, GREEN);
    int[] expected =
        IntStream.range(0, 17 * 17)
            .map(
                i ->
                    i % 17 == 16 || i / 17 == 16
                        ? GREEN
                        : Integer.parseInt(reference[i] == RED ? letters : around, 16))
            .toArray();
    assertThat(shot.area(100, 50, 17, 17)).isEqualTo(expected);
  }

  @Test
  void xorTwiceLeavesNothing() {
    assertThat(send(rig, "17 03", "16 09", "0D" + ascii("Wg")).screen().count(WHITE)).isPositive();
    assertThat(send(rig, "0D" + ascii("Wg")).screen().count(WHITE)).isZero();
  }

  @Test
  void thePositionAdvancesOnlyWhenAsked() {
    send(rig, "03 0000FF", "16 03", "01" + words(10, 20), "0D 2020", "0D 20");
    assertThat(rig.screen().bounds(RED)).containsExactly(10, 20, 25, 35);
    send(rig, "05 01", "0D 2020", "0D 20 00 20");
    assertThat(rig.screen().bounds(RED)).containsExactly(10, 20, 33, 35);
    send(rig, "0D 20 0A 2020");
    assertThat(rig.screen().bounds(RED)).containsExactly(10, 20, 49, 51);
  }

  @Test
  void theTwentyFontsRise() {
    int last = 0;
    for (int font = 0; font <= 0x13; font++) {
      Shot shot =
          send(rig, "03 0000FF", "16 %02X".formatted(font), "0D" + ascii("8\u00C4")).screen();
      assertThat(shot.count(WHITE)).isPositive();
      assertThat(shot.bounds(RED).get(3)).isGreaterThan(last);
      last = shot.bounds(RED).get(3);
    }
    assertThat(send(rig, "16 14").rejected()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 50})
  void thePenIsAsWideAsItsSize(int size) {
    send(rig, "06 %02X".formatted(size), "08" + words(0, 60, 319, 60));
    assertThat(rig.screen().count(WHITE)).isEqualTo(320L * size);
    Shot box = send(rig, "04", "0A" + words(100, 60, 219, 179)).screen();
    assertThat(box.count(WHITE)).isEqualTo(4L * 119 * size);
    Shot circle = send(rig, "04", "11" + words(160, 120) + "32").screen();
    assertThat(IntStream.of(circle.area(160, 0, 1, 120)).filter(pixel -> pixel == WHITE))
        .hasSize(size);
    assertThat(circle.at(160, 70)).isEqualTo(WHITE);
  }

  @Test
  void theLineStyles() {
    send(
        rig,
        "08" + words(0, 0, 13, 0),
        "07 01",
        "08" + words(0, 1, 13, 1),
        "07 02",
        "08" + words(0, 2, 13, 2));
    send(rig, "0A" + words(0, 4, 6, 8), "06 02", "08" + words(9, 4, 14, 4));
    assertThat(rig.screen().text(0, 0, 15, 9))
        .isEqualTo(
            """
        ##############.
        ####..####..##.
        #.#.#.#.#.#.#..
        ...............
        #.#.#.#..##..##
        .........##..##
        #.....#........
        ...............
        #.#.#.#........
        """);
    double solid =
        send(rig, "04", "07 00", "06 03", "11" + words(160, 120) + "32").screen().count(WHITE);
    assertThat(
            send(rig, "04", "07 01", "11" + words(160, 120) + "32").screen().count(WHITE) / solid)
        .isBetween(0.62, 0.72);
  }

  @Test
  void aFilledCircle() {
    assertThat(send(rig, "06 09", "12" + words(3, 2) + "02").screen().text(0, 0, 7, 5))
        .isEqualTo(
            """
        ..###..
        .#####.
        .#####.
        .#####.
        ..###..
        """);
  }
}
