package io.paneltwin.protocol.dwin.relatives;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.protocol.dwin.DwinSettings;
import io.paneltwin.protocol.dwin.relatives.stone.Stone;
import io.paneltwin.runtime.Face;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoneTest {
  private final Rig rig = new Rig(new Stone(), 800, 480);

  @ParameterizedTest
  @CsvSource({
    "320, 240, 00",
    "480, 272, 01",
    "640, 480, 02",
    "800, 480, 03",
    "800, 600, 04",
    "240, 320, 05",
    "272, 480, 06",
    "480, 640, 07",
    "480, 800, 08",
    "600, 800, 09",
    "1024, 768, 0A",
    "768, 1024, 0B",
    "1024, 600, 0C",
    "600, 1024, 0D",
    "854, 480, 03"
  })
  void theHandshakeTellsTheSize(int width, int height, String panel) {
    assertThat(new Rig(new Stone(), width, height).send("00").replies())
        .containsExactly(frame("00 4F4B5F56042E06" + panel + "07 00 0000"));
  }

  @Test
  void configuringTurnsOnNothingOfTheClassicPara2() {
    rig.settings.set(DwinSettings.TFT_ID, "9");
    assertThat(rig.send("E0 03 94 00", "00", "52").replies())
        .containsExactly(frame("E0 03 94 00"), frame("00 4F4B5F56042E06 09 03 94 0000"));
    assertThat(rig.module().indicators().baud()).isEqualTo(9600);
    assertThat(rig.pass(60_000).screen().count(0x001F)).isEqualTo(800 * 480);
    assertThat(rig.module().indicators().brightness()).isEqualTo(1);
    assertThat(rig.tap(5, 6).replies()).containsExactly(frame("73 0005 0006"));
    assertThat(rig.log).isEmpty();
    assertThat(rig.send("E0 07 00 08").log).singleElement().asString().contains("CRC");
  }

  @ParameterizedTest
  @CsvSource({"20, 6", "21, 8", "22, 12", "23, 16", "24, 24", "25, 32", "26, 48", "27, 64"})
  void aBuiltInLibrarySetsTheCell(String library, int width) {
    Shot screen = rig.send("98 0000 0000" + library + "C5 FF FFFF F800 00").screen();
    assertThat(screen.bounds(0xF800)).containsExactly(0, 0, width - 1, 2 * width - 1);
    assertThat(screen.count(0xFFFF)).isZero();
  }

  @Test
  void aLoneLastByteIsACharacter() {
    Shot screen =
        rig.send("98 0000 0000 25 C5 02 FFFF F800 0041 57", "98 0000 0040 25 C0 02 FFFF F800 4157")
            .screen();
    assertThat(screen.area(0, 0, 99, 64)).isEqualTo(screen.area(0, 64, 99, 64)).contains(0xFFFF);
    assertThat(rig.log).isEmpty();
  }

  @Test
  void modeBit4RestoresThePicture() {
    rig.picture(0, (x, y) -> 0x07E0).send("52", "98 0000 0000 21 95 00 FFFF F800 20");
    assertThat(rig.screen().bounds(0x07E0)).containsExactly(0, 0, 7, 15);
  }

  @ParameterizedTest
  @CsvSource({"63, 012C, 400", "63, 0C, 112", "62, 000C, 88", "61, 02BC, 0", "60, 0065, 799"})
  void aMovesDistanceHasTwoBytesOrOne(String opcode, String distance, int x) {
    rig.send("40 F800 0000", "51" + words(100, 0), opcode + words(0, 0, 799, 0) + distance);
    assertThat(rig.screen().bounds(0xF800)).containsExactly(x, 0, x, 0);
  }

  @ParameterizedTest
  @CsvSource({"0132, 606", "32, 350"})
  void soHasAChartsStep(String step, int end) {
    assertThat(rig.send("76 012C" + step + words(300, 340)).screen().bounds(0xFFFF))
        .containsExactly(300, 300, end, 340);
  }

  private Rig type(String... keys) {
    for (String key : keys) {
      rig.module()
          .act(
              firmware -> {
                Face.TouchArea area =
                    firmware.face().touchAreas().stream()
                        .filter(each -> each.label().equals(key))
                        .findFirst()
                        .orElseThrow();
                rig.tap(area.x() + 1, area.y() + 1);
              });
    }
    return rig;
  }

  @Test
  void theKeypadRepliesWithItsDigitsAndStays() {
    rig.send("7C 01 01F4 0014 03");
    assertThat(type("1", "2", "Del", "0", "7", "9", "OK").replies())
        .containsExactly(frame("7C 01 03" + ascii("107")));
    assertThat(rig.screen().bounds(0x4208)).containsExactly(500, 20, 679, 247);
    assertThat(rig.tap(510, 70).replies())
        .containsExactly(frame("73" + words(510, 70)), frame("72" + words(510, 70)));
  }

  @Test
  void itMayHideItsDigitsAndClearItself() {
    rig.send("7C 01 0310 01D0 08 C0");
    Shot one = type("1").screen();
    assertThat(type("Del").screen().pixels()).isNotEqualTo(one.pixels());
    assertThat(type("2").screen().pixels()).isEqualTo(one.pixels());
    assertThat(type("Esc").replies()).containsExactly(frame("7C 01 00"));
    assertThat(rig.screen().count(0)).isEqualTo(800 * 480);
    assertThat(rig.send("7C 01 0000 0000 08 40", "7C 00").screen().count(0)).isEqualTo(800 * 480);
    assertThat(rig.replies()).isEmpty();
  }
}
