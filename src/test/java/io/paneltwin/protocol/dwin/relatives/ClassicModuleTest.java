package io.paneltwin.protocol.dwin.relatives;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.flash.Icons;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a classic module makes of its relatives' ways. */
class ClassicModuleTest {
  private final Rig rig = new Rig();

  @Test
  void aPaletteOfSixBytesLosesItsLowBits() {
    Shot screen = rig.send("40 FF8000 000080", "52", "5B" + words(10, 10, 20, 20)).screen();
    assertThat(List.of(screen.at(15, 15), screen.at(100, 100))).containsExactly(0xFC00, 0x0010);
  }

  @Test
  void textWithModeBit7ClearDrawsNothingAndSaysSoOnce() {
    String text = "98 0010 0010 00 02 01 FFFF 0000" + ascii("Hello");
    assertThat(rig.send(text, text).screen().count(0)).isEqualTo(800 * 480);
    assertThat(rig.log).singleElement().asString().contains("bit 7", "ta or v3se");
  }

  @Test
  void aLoneByteOfUnicodeIsLeftOutAndNamesStone() {
    Shot screen = rig.send("98 0000 0000 00 C5 02 FFFF F800 0020 41").screen();
    assertThat(screen.bounds(0xF800)).containsExactly(0, 0, 7, 15);
    assertThat(rig.log).singleElement().asString().contains("lone byte", "--dialect stone");
  }

  @Test
  void aMissingIconLibraryNamesTheLoadedOnes() {
    rig.library(38, new byte[Icons.TABLE_LENGTH + 2])
        .library(5, new byte[99])
        .send("97 0000 0000 25 00 0001");
    assertThat(rig.log)
        .containsExactly("warning: icon library 37 (0x25) is missing; the loaded ones are: 38");
  }
}
