package io.paneltwin.protocol.dwin.system;

import static io.paneltwin.Bytes.TAIL;
import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.device.Touch;
import io.paneltwin.protocol.LineSettings;
import io.paneltwin.protocol.dwin.DwinSettings;
import io.paneltwin.runtime.Indicators;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemTest {
  private static final String E0 = "E0 55AA5AA5 00";

  private final Rig rig = new Rig();

  @Test
  void section3_1_bothHandshakes() {
    assertThat(rig.raw("AA 00 CC 33 C3 3C").raw("AA 00 00 CC 33 C3 3C").replies())
        .containsExactly(
            frame("00" + ascii("OK_V6.6") + "00 07 00 00"),
            frame("00" + ascii("OK_V6.6") + "00 07 00 7F 00"));
  }

  @Test
  void thePicturesNumberHasOneByteBelow256UnlessTwoAreAskedFor() {
    rig.picture(204, (x, y) -> 0).picture(300, (x, y) -> 0);
    String start = "00" + ascii("OK_V6.6") + "00 07 00";
    assertThat(rig.send("70 CC", "00", "70 012C", "00").replies())
        .containsExactly(frame(start + "CC"), frame(start + "012C"));
    rig.settings.set(DwinSettings.WIDE_PICTURE_NUMBER, "true");
    assertThat(rig.powerCycle().send("70 CC", "00").replies())
        .containsExactly(frame(start + "00CC"));
  }

  @Test
  void theHandshakeFollowsTheSettings() {
    rig.settings
        .set(DwinSettings.VERSION, "OK_V5.0")
        .set(DwinSettings.TFT_ID, "0x0C")
        .set(LineSettings.BAUD, "10000");
    assertThat(rig.send("00").replies())
        .containsExactly(frame("00" + ascii("OK_V5.0") + "0C 11 00 00"));
    assertThat(rig.module().indicators().baud()).isEqualTo(10000);
  }

  @Test
  void everyBaudCodeTakesEffectAfterItsReply() {
    int[] rates = {
      1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 28800, 76800, 62500, 125000, 250000,
      230400, 345600, 691200, 921600
    };
    rig.tracing = true;
    for (int code = 0; code < rates.length; code++) {
      String parameters = "%02X 00".formatted(code);
      rig.send(E0 + parameters);
      assertThat(rig.log)
          .endsWith("< " + frame("E0 00" + parameters), "  " + rates[code] + " baud");
    }
  }

  @Test
  void section3_16_customBaudRate() {
    assertThat(
            rig.file("settings", "R1=11\nR5=02\nR9=71\n".getBytes(US_ASCII))
                .module()
                .indicators()
                .baud())
        .isEqualTo(10000);
  }

  @Test
  void onlyE3SurvivesPowerOff() {
    assertThat(rig.send("E3 55AA5AA5 00 03 48 FF", E0 + "04 00 7F").replies())
        .containsExactly(frame("E3 00 03 48 FF"), frame("E0 00 04 00 7F"));
    assertThat(rig.powerCycle().send("00 00").replies().get(0)).endsWith("00 03 48 FF 00 " + TAIL);
    int writes = rig.chip.writes;
    rig.send("E3 55AA5AA5 00 03 48");
    assertThat(rig.chip.writes).as("the same settings again").isEqualTo(writes);
  }

  @Test
  void section1_2_checksum() {
    rig.picture(1, (x, y) -> 1).picture(2, (x, y) -> 2).send("70 02").raw("AA 70 01 CC 33 C3 3C");
    assertThat(rig.now().at(0, 0)).isEqualTo(1);
    rig.send("70 02", E0 + "07 00 7D", "70 01", "70 01 00 72");
    assertThat(rig.now().at(0, 0)).isEqualTo(2);
    assertThat(rig.log)
        .hasSize(2)
        .last()
        .asString()
        .contains("checksum 00 72, but its bytes add up to 00 71");
    assertThat(rig.raw("AA 70 01 00 71 CC 33 C3 3C").now().at(0, 0)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"7F, 30", "FF, 200"})
  void aBusyLinkShowsChangesAfterTheRefreshPeriod(String para2, int period) {
    rig.send(E0 + "07 00" + para2);
    for (int millis = 0; millis < period; millis += 2) {
      assertThat(rig.send("52").now().at(0, 0)).isZero();
      rig.pass(2);
    }
    assertThat(rig.now().at(0, 0)).isEqualTo(0x001F);
  }

  @Test
  void theSlowRefreshKeepsItsBeatOnAQuietLink() {
    assertThat(rig.send(E0 + "07 00 FF", "52").pass(199).now().at(0, 0)).isZero();
    assertThat(rig.pass(1).now().at(0, 0)).isEqualTo(0x001F);
    assertThat(rig.pass(350).send("51 0000 0000").pass(49).now().at(0, 0)).isEqualTo(0x001F);
    assertThat(rig.pass(1).now().at(0, 0)).isEqualTo(0xFFFF);
    assertThat(rig.send("52", "D0").now().at(0, 0)).isEqualTo(0x001F);
    assertThat(rig.send(E0 + "07 00 7F", "51 0000 0000").screen().at(0, 0)).isEqualTo(0xFFFF);
  }

  @Test
  void aQuietLinkShowsChangesAfterFiveMilliseconds() {
    assertThat(rig.send("52").pass(4).now().at(0, 0)).isZero();
    assertThat(rig.pass(1).now().at(0, 0)).isEqualTo(0x001F);
  }

  @Test
  void withoutAutomaticRefreshOnlyD0AndPicturesShow() {
    rig.picture(1, (x, y) -> 1).send(E0 + "07 00 7B", "52");
    assertThat(rig.pass(1000).now().at(0, 0)).isZero();
    assertThat(rig.send("D0").now().at(0, 0)).isEqualTo(0x001F);
    assertThat(rig.send("70 01").now().at(0, 0)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"00 7F, 10, 20", "04 7F, 779, 10", "00 5F, 789, 459", "04 5F, 20, 469"})
  void turnedScreensMoveDrawingAndTouchAlike(String parameters, int x, int y) {
    assertThat(rig.send(E0 + "07" + parameters, "51" + words(10, 20)).screen().bounds(0xFFFF))
        .containsExactly(x, y, x, y);
    assertThat(rig.tap(x, y).replies()).endsWith(frame("72" + words(10, 20)));
  }

  @Test
  void turningKeepsPicturesAsTheyLieOnThePanel() {
    rig.picture(1, (x, y) -> x == 700 && y == 5 ? 9 : 0).send("51 0001 0002", E0 + "07 04 3F");
    assertThat(rig.screen().bounds(0xFFFF)).containsExactly(1, 2, 1, 2);
    assertThat(rig.send("70 01", "E2 02", "52", E0 + "07 00", "70 02").now().bounds(9))
        .containsExactly(700, 5, 700, 5);
    assertThat(rig.send(E0 + "07 04").tap(700, 5).replies())
        .as("Para2 bit 6 clear")
        .endsWith(frame("72" + words(700, 5)));
  }

  @Test
  void backlightAndBuzzer() {
    Indicators outputs = rig.module().indicators();
    for (Map.Entry<String, Double> step :
        List.of(
            Map.entry("5E", 0.0),
            Map.entry("5F 15", 1 / 3.0),
            Map.entry("5F", 1.0),
            Map.entry("5F 00", 0.0),
            Map.entry("5F 40", 1.0))) {
      rig.send(step.getKey());
      assertThat(outputs.brightness()).isEqualTo(step.getValue());
    }
    rig.send("79 3C").pass(599);
    assertThat(outputs.isBuzzing()).isTrue();
    rig.pass(1);
    assertThat(outputs.isBuzzing()).isFalse();
    assertThat(rig.log).isEmpty();
  }

  @Test
  void idleModeDimsAndTheFirstTouchOnlyWakes() {
    rig.send("5E 55AA5AA5 2A 15 04").powerCycle().send(E0 + "07 10").replies();
    Indicators outputs = rig.module().indicators();
    assertThat(rig.pass(1500).tap(1, 1).pass(1999).replies()).hasSize(2);
    assertThat(outputs.brightness()).isEqualTo(2 / 3.0);
    rig.pass(1);
    assertThat(outputs.brightness()).isEqualTo(1 / 3.0);
    assertThat(rig.tap(1, 1).replies()).isEmpty();
    assertThat(outputs.brightness()).isEqualTo(2 / 3.0);
    assertThat(rig.tap(1, 1).replies()).hasSize(2);
    rig.send(E0 + "07 00").pass(9000);
    assertThat(outputs.brightness()).isEqualTo(1);
  }

  @Test
  void nothingDimsWhileAFingerOrAKeyIsDown() {
    rig.send("5E 55AA5AA5 3F 15 02", E0 + "07 50").touch(Touch.DOWN, 10, 10).pass(3000);
    Indicators outputs = rig.module().indicators();
    assertThat(outputs.brightness()).isEqualTo(1);
    rig.key(3, true).send("5F 3F").touch(Touch.UP, 10, 10).pass(3000).key(3, false).pass(999);
    assertThat(outputs.brightness()).isEqualTo(1);
    rig.pass(1);
    assertThat(outputs.brightness()).isEqualTo(1 / 3.0);
    rig.touch(Touch.DOWN, 10, 10).pass(3000);
    assertThat(outputs.brightness()).as("under the finger that woke it").isEqualTo(1);
  }

  /** GB2312 has 掠略 at C2D3, and 虐疟 at C5B0. */
  @ParameterizedTest
  @CsvSource({"LUE, C2D3 C2D4", "LVE, C2D3 C2D4", "nue, C5B0 C5B1", "NVE, C5B0 C5B1"})
  void bothSpellingsOfUmlautE(String syllable, String characters) {
    assertThat(rig.send("B0 01" + ascii(syllable)).replies())
        .containsExactly(frame("B0 01 02" + characters));
  }

  @Test
  void algorithms() {
    assertThat(
            rig.send(
                    "B0 02 FFFF FFFF FFFF 0007",
                    "B0 02 0001 0001 0001 0000",
                    "B0 03 8000 0001 FFFF 0001")
                .replies())
        .containsExactly(
            frame("B0 02 %08X %04X".formatted(0xFFFF0000L / 7, 0xFFFF0000L % 7)),
            frame("B0 02 FFFFFFFF 0000"),
            frame("B0 03 0001 0001 8000 FFFF"));
    assertThat(rig.log).singleElement().asString().contains("divide by zero");
  }

  /** Level 1 of GB2312 is in pinyin order, so the standard itself says what "zhong" holds. */
  @Test
  void pinyin() {
    assertThat(rig.send("B0 01" + ascii("ZHONG"), "B0 01" + ascii("QQ")).replies())
        .containsExactly(
            frame("B0 01 0B D6D0 D6D1 D6D2 D6D3 D6D4 D6D5 D6D6 D6D7 D6D8 D6D9 D6DA"),
            frame("B0 01 00"));
    byte[] reply = hex(rig.send("B0 04" + ascii("ZHONG")).replies().get(0));
    String characters = new String(reply, 5, reply.length - 9, Charset.forName("GBK"));
    assertThat(characters)
        .startsWith("中")
        .contains("鐘")
        .hasSize(ByteBuffer.wrap(reply).getShort(3));
  }

  @Test
  void theTraceNamesFieldsAndKeepsTextHarmless() {
    rig.tracing = true;
    rig.send(
        "98 0001 0002 00 80 02 F800 001F 41 1B 22",
        "5B" + words(1, 2, 3, 4, 5, 6, 7, 8),
        "71 0102" + words(1, 2, 3, 4, 5, 6));
    assertThat(rig.log)
        .contains(
            "> 98 text x=1 y=2 library=00 mode=80 size=02 foreground=F800 background=001F text=\"A\\x1B\\x22\"",
            "> 5B fill-areas (xs=1 ys=2 xe=3 ye=4) (xs=5 ys=6 xe=7 ye=8)",
            "> 71 paste picture=258 xs=1 ys=2 xe=3 ye=4 x=5 y=6");
  }
}
