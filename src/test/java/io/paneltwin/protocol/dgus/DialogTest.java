package io.paneltwin.protocol.dgus;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.words;
import static io.paneltwin.protocol.dgus.Project.frame;
import static io.paneltwin.protocol.dgus.Project.upload;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.device.Touch;
import io.paneltwin.runtime.Face;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keypads, keyboards and pop-ups. Page 2 has their keys, which are pasted 40 pixels lower. */
class DialogTest {
  /** Cancel, enter, backspace, delete, caps lock, left and right follow the characters. */
  private static final String KEYS = "0123456789.-a" + "XE<D^LR";

  private static final int[] FUNCTIONS = {0xF0, 0xF1, 0xF2, 0xF3, 0xF4, 0xF7, 0xF8};
  private static final String OPENER = "0000 0000 0000 001F 001F FF00 FF00";
  private static final String ECHO = "0050 0000 FFFF 00 08 01";
  private static final String PASTED = "FE 01 0002 0000 0010 009F 001F 0000 0038";

  private final Project project = new Project("t5l");
  private final Rig rig = project.rig;
  private int keysTop = 56;

  @BeforeEach
  void addKeys() {
    for (int i = 0; i < KEYS.length(); i++) {
      int code =
          i < 13 ? (KEYS.charAt(i) == 'a' ? 0x4161 : 0x2100 | KEYS.charAt(i)) : FUNCTIONS[i - 13];
      project.touch(words(2, 8 * i, 16, 8 * i + 7, 31, 0xFF00, 3, code));
    }
  }

  private List<String> type(String keys) {
    keys.chars().forEach(key -> rig.tap(8 * KEYS.indexOf(key), keysTop));
    return rig.replies();
  }

  @ParameterizedTest
  @CsvSource({
    "00 03 00, 00, 2150E, 01 00D7",
    "00 03 01, 00, 21.57E, 01 00D7",
    "00 03 02, 00, 7E, 01 02BC",
    "00 03 00, 00, 1.2-<3E, 01 FFF3",
    "01 06 00, 00, 100000E, 02 0001 86A0",
    "02 03 00, 00, 171E, 01 AB00",
    "03 03 00, 00, 171E, 01 00AB",
    "04 0A 00, 00, 4294967296E, 04 0000 0001 0000 0000",
    "05 02 01, 00, 21.5E, 02 41AC 0000",
    "00 03 01, FF FFFFFF9C 000000C8, -10E, 01 FF9C",
    "00 03 01, FF FFFFFF9C 000000C8, 20.1E, ",
    "00 03 00, 00, E, ",
    "00 03 00, 00, 5X, "
  })
  void aKeypadStoresAndUploadsANumber(String format, String limits, String keys, String sent) {
    project
        .touch(OPENER + "FE00 FE 1000" + format + ECHO + "01" + PASTED + "FE" + limits)
        .start()
        .rig
        .tap(5, 5);
    assertThat(type(keys)).isEqualTo(sent == null ? List.of() : List.of(frame("83 1000" + sent)));
    assertThat(rig.screen().count(0)).as("closed").isEqualTo(160 * 96);
  }

  @Test
  void itIsPastedOverALivePageWithItsPressedKeysEchoAndMark() {
    project.touch(
        OPENER
            + "FE00 FE 1000 00 03 01"
            + ECHO
            + "01"
            + PASTED
            + "FE 00 00000000 00000000 5A 1001 0005");
    project
        .touch("0000 0020 0000 003F 001F FF00 FF00 FE05 FE 1002 00 0001")
        .show(0, 0x10, "1001 0080 0000 FFFF 00 08 00 01")
        .start()
        .write(0x1001, 4)
        .rig
        .tap(5, 5);
    type("-1.5");
    assertThat(project.text(40, 0, 8, 5) + project.text(128, 0, 8, 1)).isEqualTo("_-1.5" + "5");
    assertThat(rig.screen().bounds(2)).containsExactly(0, 56, 159, 71);
    assertThat(rig.touch(Touch.DOWN, 8, 56).screen().bounds(3)).containsExactly(8, 56, 15, 71);
    assertThat(rig.touch(Touch.UP, 8, 0).tap(40, 5).replies())
        .as("other touches are ignored")
        .isEmpty();
    rig.module()
        .act(
            firmware ->
                assertThat(firmware.face().touchAreas())
                    .hasSize(20)
                    .startsWith(new Face.TouchArea(0, 56, 8, 16, "key 30")));
    assertThat(project.write(0x0084, 0x5A01, 1).read(0x1001, 1))
        .as("a page change cancels")
        .isEqualTo("00 04");
    assertThat(type("E")).isEmpty();
  }

  @Test
  void aKeypadOnItsOwnPageReturnsAndMayShowStars() {
    keysTop = 16;
    project
        .touch(
            "0000 0000 0000 001F 001F 0002 FF00 FE00 FE 1000 00 04 00"
                + ECHO
                + "00 FE"
                + "00".repeat(15)
                + "FE")
        .start()
        .rig
        .tap(5, 5);
    type("12");
    assertThat(project.page() + project.text(56, 0, 8, 3)).isEqualTo("2_**");
    assertThat(type("E")).containsExactly(upload(0x1000, 12));
    assertThat(project.page()).isZero();
  }

  @Test
  void aPopUpWritesItsKeysCodeAndTakesItsPage() {
    project.touch(OPENER + "FE01 FE 1000 00 0001 0000 0000 003F 001F 0020 FE 0030");
    project
        .touch("0001 0000 0000 001F 001F 0003 FF00 0007")
        .touch("0001 0020 0000 003F 001F FF00 FF00 00FF")
        .touch("0001 0040 0000 005F 001F FF00 FF00 0009")
        .start();
    assertThat(rig.tap(5, 5).tap(100, 50).screen().bounds(1))
        .as("a key outside the box")
        .containsExactly(32, 48, 95, 79);
    assertThat(rig.tap(70, 50).screen().count(1)).isZero();
    assertThat(rig.tap(5, 5).tap(40, 50).replies()).containsExactly(upload(0x1000, 7));
    assertThat(project.page()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource({
    "00, a^a^1E, 03 6141 31FF FFFF, 03",
    "00, 12345E, 03 3132 3334 FFFF, 04",
    "00, 12L3LLDR<E, 02 32FF FFFF, 01",
    "00, E, 01 FFFF, 00",
    "01, 1E, 03 7879 31FF FFFF, 03"
  })
  void aKeyboardEndsItsTextInFfFf(String edits, String keys, String sent, String length) {
    project.touch(
        OPENER
            + "FE06 FE 1000 02"
            + edits
            + "00 08 10 01 FFFF 0020 0000 55 FE 009F 001F 01 0002 0000 0010 009F 001F FE 0000 0038");
    project.start().write(0x0FFF, "5A00" + ascii("xy") + "FFFF").rig.tap(5, 5);
    assertThat(project.read(0x0FFF, 1)).isEqualTo("00 00");
    assertThat(type(keys)).containsExactly(frame("83 1000" + sent));
    assertThat(project.read(0x0FFF, 1)).isEqualTo("5A " + length);
  }

  @Test
  void itEchoesFromTheLeftAndCapsLockStaysDown() {
    project
        .touch(
            OPENER
                + "FE06 FE 1000 08 00 00 08 10 00 FFFF 0020 0000 00 FE 009F 001F 01 0002 0000 0010 009F 001F FE 0000 0038")
        .start()
        .rig
        .tap(5, 5);
    type("a^a");
    assertThat(project.text(32, 0, 8, 3)).isEqualTo("aA ");
    assertThat(rig.screen().bounds(3)).containsExactly(136, 56, 143, 71);
  }

  @Test
  void twelveDigitsSetTheClock() {
    project
        .touch(OPENER + "FE04 FE 000000" + ECHO + "01 0002 FE 0000 0010 009F 001F 0000 0038")
        .start()
        .rig
        .tap(5, 5);
    assertThat(type("261220103005E")).isEmpty();
    assertThat(project.read(0x0010, 4)).isEqualTo("1A 0C 14 00 0A 1E 05 00");
  }

  @Test
  void theChineseInputEditsWholeCharactersAndAddsLatinOnes() {
    project
        .touch(
            OPENER
                + "FE06 FE 1001 04 01 28 28 10 10 01 FFFF FFFF 00 AA"
                + "FE 0040 0000 009F 000F 0040 0020 00 00 01"
                + "FE 0002 0000 0010 009F 001F 0000 0038 02")
        .start()
        .write(0x1001, "D6D0 CEC4 FFFF")
        .rig
        .tap(5, 5);
    assertThat(type("<L1")).isEmpty();
    assertThat(project.text(64, 0, 8, 1)).isEqualTo("1");
    assertThat(type("E")).containsExactly(frame("83 1001 03 31 D6D0 FFFFFF"));
    assertThat(project.read(0x1000, 1)).isEqualTo("5A 03");
  }
}
