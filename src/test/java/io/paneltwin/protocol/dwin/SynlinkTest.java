package io.paneltwin.protocol.dwin;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.device.Touch;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where Synlink differs, and its manual's examples. */
class SynlinkTest {
  private final Rig rig = new Rig(new Synlink(), 640, 480);

  @Test
  void repliesAndWhatIsKept() {
    assertThat(rig.send("00", "E0 55AA5AA5 00 03 40", "52", "E2 01").replies())
        .containsExactly(
            frame("00" + ascii("OK_V5.3") + "00 07 00 0000"),
            frame("E0 4F4B 00 03 40"),
            frame("E2 4F4B"));
    assertThat(rig.powerCycle().send("7B 01", "00").replies())
        .containsExactly(
            frame("7B" + words(0x1F * 640 * 480)),
            frame("00" + ascii("OK_V5.3") + "00 03 40 0001"));
    assertThat(rig.send("F2 F2F25AA5 02").raw("01").pass(500).replies())
        .containsExactly(
            ascii("Please Tx Text_Lib !\r\n").trim(),
            ascii("******One Text_Lib Saved OK !******\r\n").trim());
  }

  @Test
  void commandsOfDwinAloneAreRefusedWithAHint() {
    assertThat(rig.send("E3 55AA5AA5 00 03 40").replies()).isEmpty();
    assertThat(rig.log)
        .singleElement()
        .asString()
        .contains("not in Synlink's manual; --dialect dwin has it");
  }

  /** These stand in DWIN's manual too, where their results are checked. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "42 00 10 01 00", "44 01 00 80 00 60 10 03", "51 00 00 00 00 00 03 00 06 00 05 00 20",
            "56 00 28 00 32 00 78 00 70 00 B1 00 3A",
        "57 01 00 60 00 60 40", "57 04 00 60 00 60 00 40 00 00 00 B4", "5C 00 40 00 40 00 80 00 80",
            "64 00 64 00 64 F8 00",
        "60 00 40 00 40 00 80 00 80 08", "71 08 01 90 00 00 03 1F 01 90 00 C8 00 14",
            "E7 55 AA 5A A5 08 11 28 12 57 00"
      })
  void sharedExamplesDoWhatTheyDoOnDwin(String example) {
    Rig dwin = new Rig(new Dwin(), 640, 480);
    for (Rig each : List.of(rig, dwin)) {
      each.picture(0, (x, y) -> x / 7 * y)
          .picture(8, (x, y) -> x + y)
          .send(example, "50 0000 0000", "9B 5A");
    }
    assertThat(rig.screen().pixels()).isEqualTo(dwin.screen().pixels());
    assertThat(rig.replies()).isEqualTo(dwin.replies());
    assertThat(rig.log).isEmpty();
  }

  @Test
  void section2_6_text() {
    assertThat(
            rig.raw("AA 53 00 80 00 30 48 6F 77 20 61 72 65 20 79 6F 75 20 3F CC 33 C3 3C")
                .screen()
                .bounds(0x001F))
        .containsExactly(128, 48, 128 + 13 * 8 - 1, 55);
    rig.raw(
        "AA 98 00 80 00 30 00 C0 04 F8 00 00 1F 48 6F 77 20 61 72 65 20 79 6F 75 20 3F CC 33 C3 3C");
    assertThat(rig.screen().bounds(0x001F)).containsExactly(128, 48, 128 + 13 * 16 - 1, 79);
  }

  @Test
  void section2_7_3_aRedDot() {
    assertThat(rig.raw("AA 72 00 FA 96 F8 00 CC 33 C3 3C").screen().bounds(0xF800))
        .containsExactly(150, 100, 150, 100);
  }

  @Test
  void section2_8_3_brokenLine() {
    Shot shot =
        rig.raw("AA 76 00 32 10 00 20 00 10 00 20 00 30 00 40 00 50 00 60 00 70 00 80 CC 33 C3 3C")
            .screen();
    assertThat(shot.bounds(0xFFFF)).containsExactly(50, 16, 178, 128);
    assertThat(List.of(shot.at(50, 32), shot.at(66, 16), shot.at(114, 64))).containsOnly(0xFFFF);
  }

  /** The prose says 12.450; the bytes are 123706. */
  @Test
  void section2_18_10_aNumber() {
    rig.raw(
        "AA C0 00 00 63 05 00 0A 00 0A F8 00 00 1F 00 01 E3 3A CC 33 C3 3C AA C1 08 00 00 01 CC 33 C3 3C");
    assertThat(rig.screen().pixels())
        .isEqualTo(
            new Rig(new Dwin(), 640, 480)
                .send("98 000A 000A 00 C0 04 F800 001F" + ascii("   123.706"))
                .screen()
                .pixels());
  }

  @Test
  void section2_25_1_touchFileAndLongerMacros() {
    rig.picture(1, (x, y) -> 1)
        .picture(2, (x, y) -> 2)
        .picture(3, (x, y) -> 3)
        .library(0x1A, ByteBuffer.allocate(300).put(256, hex("01 21")).array());
    rig.library(
            0x1E,
            hex(
                words(
                    1, 407, 497 - 100, 510, 574, 2, 3, 0x31, 2, 0, 0, 9, 9, 0xFF00, 0xFF00, 0xF001,
                    0xFFFF)))
        .send("E0 55AA5AA5 00 07 20", "70 01")
        .replies();
    assertThat(rig.touch(Touch.DOWN, 450, 450).now().at(450, 450)).isEqualTo(3);
    assertThat(rig.touch(Touch.UP, 450, 450).tap(1, 1).replies())
        .containsExactly(frame("78 0031"), "21");
    assertThat(rig.now().at(450, 450)).isEqualTo(2);
  }

  @Test
  void section2_25_3_aGroupOfFivePictures() {
    ByteBuffer file = ByteBuffer.allocate(0x280);
    for (int id = 0; id < 5; id++) {
      int color = id + 1;
      rig.picture(id, (x, y) -> color);
      file.put(id * 0x80, new byte[] {125, 2, 0x70, (byte) id});
    }
    rig.library(0x1C, file.array()).send("9A 00");
    assertThat(IntStream.range(0, 6).map(i -> rig.pass(1000).now().at(0, 0)))
        .containsExactly(2, 3, 4, 5, 1, 2);
  }
}
