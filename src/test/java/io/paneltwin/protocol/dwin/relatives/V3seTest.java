package io.paneltwin.protocol.dwin.relatives;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.flash.Icons;
import io.paneltwin.project.dwin.jpeg.Jpegs;
import io.paneltwin.protocol.dwin.relatives.v3se.V3se;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class V3seTest {
  @TempDir Path folder;

  private final Rig rig = new Rig(new V3se(), 240, 320);

  @Test
  void theHandshakeTheBacklightAndNoTouch() {
    assertThat(rig.send("00", "5F 00", "5F FF", "3D").tap(5, 5).replies())
        .containsExactly(frame("00 4F4B"));
    assertThat(rig.module().indicators().brightness()).isEqualTo(1);
    assertThat(rig.log).isEmpty();
    assertThat(rig.send("96 0000 0000 01 41").rejected()).isEqualTo(1);
  }

  @Test
  void twoPointsGiveALine() {
    rig.send("40 00FF00 000000", "51" + words(0, 0, 3, 0), "51" + words(1, 1));
    assertThat(rig.screen().text(0, 0, 5, 2)).isEqualTo("gggg.\n.g...\n");
  }

  @ParameterizedTest
  @CsvSource({"00, 216, 239, 15", "01, 216, 239, 15", "00, 0, 47, 15", "02, 0, 71, 23"})
  void textIsAlwaysDrawnAndCutOff(String size, int x, int right, int bottom) {
    Shot screen =
        rig.send("98" + words(x, 0) + "00 42" + size + "FFFF 001F" + ascii("ABCDEF")).screen();
    assertThat(screen.bounds(0x001F)).containsExactly(x, 0, right, bottom);
    assertThat(screen.count(0xFFFF)).isPositive();
  }

  @Test
  void onlyUpAndDownMove() {
    rig.send(
        "51" + words(5, 5),
        "09 81 0002 F800" + words(0, 0, 0xFFFF, 9),
        "09 83 0002 0000" + words(0, 0, 9, 9));
    assertThat(rig.screen().bounds(0xFFFF)).containsExactly(5, 7, 5, 7);
    assertThat(rig.screen().count(0xF800)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"14, '  21.5'", "15, '21.5  '"})
  void numbers(String opcode, String text) {
    Shot screen =
        rig.send(
                opcode + "A1 FFFF 001F 04 01 0000 0000 000000D7",
                "98 0000 0010 00 42 01 FFFF 001F" + ascii(text))
            .screen();
    assertThat(screen.area(0, 0, 99, 16)).isEqualTo(screen.area(0, 16, 99, 16)).contains(0xFFFF);
    assertThat(rig.send("14 A0 F800 F800 02 00 0000 0040 00000001").screen().bounds(0xF800))
        .containsExactly(0, 64, 15, 75);
  }

  @Test
  void aCurveTakesThePlaceOfItsLastAndSparesAllElse() {
    String area = words(1, 1, 5, 4);
    rig.send(
        "56" + words(3, 0, 3, 5),
        "84 00 FF" + area + "FF0000 01 02 0004 0080",
        "84 01 FF" + area + "00FF00 01 09 0004 0100");
    rig.send("84 00 00" + words(2, 2, 2, 2), "84 01 00" + words(1, 1));
    assertThat(rig.screen().text(0, 3, 7, 1)).isEqualTo(".rrrrr.\n");
    assertThat(rig.send("84 00 00" + words(4, 4, 4)).screen().text(0, 1, 7, 3))
        .isEqualTo("...#...\n.rrrrr.\n.ggggg.\n");
    assertThat(rig.send("84 01 00", "84 00 00" + words(0xFFFF, 0xFFFF)).screen().text(0, 1, 7, 3))
        .isEqualTo("...#...\n".repeat(3));
    // What the host has drawn over a curve stays when the curve goes.
    assertThat(rig.send("84 00 00" + words(0, 0, 0), "52", "84 00 00").screen().count(0x001F))
        .isEqualTo(240 * 320);
    assertThat(rig.send("84 02 00 0001").log)
        .singleElement()
        .asString()
        .contains("channel 2 has not been set up");
  }

  @Test
  void aJpegComesInFramesOfWhichTheLastMayBeOdd() {
    byte[] made = Jpegs.plain(16, 8, 0xFC0000);
    byte[] jpeg = Arrays.copyOf(made, made.length | 1);
    for (int at = 0; at < jpeg.length; at += 240) {
      rig.send(
          "C0"
              + words(0x100 + at / 2)
              + hex(Arrays.copyOfRange(jpeg, at, Math.min(at + 240, jpeg.length))));
    }
    assertThat(rig.send("C1 12 000A 0014 00 0100").screen().bounds(0xF800))
        .containsExactly(10, 20, 25, 27);
    assertThat(rig.log).isEmpty();
  }

  @Test
  void thatThereAreNoIconsIsSaidOnce() {
    rig.send("97 0000 0000 00 01 0001", "97 0000 0000 02 01 0002");
    assertThat(rig.log).singleElement().asString().contains("supply them as .ICL or .ICO");
    assertThat(rig.diagnostics.warnings()).isEqualTo(1);
  }

  @Test
  void iconsComeFromEitherKindOfLibraryAndLibrary0IsNoFont() throws IOException {
    byte[] classic = hex("01 01 00020000 0000" + "00".repeat(Icons.TABLE_LENGTH - 8) + "07E0");
    DwinSets.load(
        rig,
        folder,
        "PANELTWIN.TXT",
        hex(ascii("dialect=v3se")),
        "0.icl",
        Jpegs.icl(Jpegs.plain(1, 1, 0xFC0000), Jpegs.of(99, 99, (x, y) -> x * y * 999)),
        "2.ICO",
        classic);
    rig.send(
        "97 0000 0000 00 01 0000",
        "97 0001 0000 02 01 0000",
        "97 0000 0000 03 01 0000",
        "98 0000 0010 00 02 01 FFFF 0000 20");
    assertThat(rig.screen().text(0, 0, 3, 1)).isEqualTo("rg.\n");
    assertThat(rig.screen().count(0xFFFF)).isZero();
    assertThat(rig.log).singleElement().asString().endsWith("the loaded ones are: 0, 2");
  }
}
