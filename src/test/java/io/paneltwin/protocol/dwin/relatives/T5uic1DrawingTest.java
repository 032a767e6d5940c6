package io.paneltwin.protocol.dwin.relatives;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.project.dwin.t5.T5Files;
import io.paneltwin.protocol.Barcodes;
import io.paneltwin.protocol.dwin.relatives.t5uic1.T5uic1;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class T5uic1DrawingTest {
  private final Rig rig = new Rig(new T5uic1(), 480, 272);

  @Test
  void shapes() {
    rig.send(
        "01 001F",
        "05 01 0000" + words(0, 0, 7, 3),
        "02 F800 02 01" + words(0, 0, 3, 0),
        "03 07E0" + words(0, 1, 2, 1, 2, 3),
        "05 00 FFFF" + words(4, 1, 6, 3),
        "05 02 F81F" + words(8, 0, 8, 1));
    assertThat(rig.screen().text(0, 0, 9, 5))
        .isEqualTo(
            """
            rr.rr...r
            ggg.###.r
            ..g.#.#.b
            ..g.###.b
            bbbbbbbbb
            """);
  }

  @Test
  void aBitmapsRowsArePadded() {
    rig.send("08" + words(0, 0, 10) + "F800 001F A5FF 5A3F 77");
    assertThat(rig.screen().text(0, 0, 11, 3)).isEqualTo("rbrbbrbrrr.\nbrbrrbrbbb.\n...........\n");
    assertThat(rig.log).singleElement().asString().contains("ignored 1 bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "80, g.b/..b/..b", "81, brg/b#./b..", "82, #../.../bbb", "83, bbb/rg./#..",
    "00, g.r/..#/...", "01, .rg/.#./...", "02, #../.../rg.", "03, .../rg./#.."
  })
  void moves(String mode, String expected) {
    rig.send("02 F800 0101 0000 0000", "02 07E0 0101 0001 0000", "02 FFFF 0101 0000 0001");
    rig.send("09" + mode + "0001 001F" + words(0, 0, 2, 2));
    assertThat(rig.screen().text(0, 0, 3, 3)).isEqualTo(expected.replace('/', '\n') + "\n");
  }

  @Test
  void aSizeThatWasGivenAsTheViewerSeesItIsPointedOut() {
    assertThat(new Rig(new T5uic1(), 272, 480).send("34 5AA5 01").log)
        .singleElement()
        .asString()
        .contains("a printer needs 480x272");
  }

  @ParameterizedTest
  @CsvSource({
    "A2, 3, 0, 0000000000000015, ' 21'",
    "A2, 3, 2, 00000000, '  0.00'",
    "A2, 3, 2, 00000005, '  0.05'",
    "B2, 3, 0, 07, 007",
    "A2, 4, 2, 01E240, 1234.56",
    "82, 5, 1, 00D7, 21.5",
    "E2, 3, 1, FF85, ' -12.3'",
    "E2, 3, 1, 007B, ' 12.3'",
    "E2, 4, 1, 007B, '  12.3'",
    "F2, 3, 0, FB, -005",
    "A2, 3, 0, FB, 251",
    "A2, 2, 0, 04D2, 34",
    "A2, 20, 0, FFFFFFFFFFFFFFFF, 18446744073709551615",
    "C2, 19, 0, 8000000000000000, -9223372036854775808"
  })
  void aNumberLooksLikeItsText(String mode, int digits, int decimals, String value, String text) {
    rig.send("14 %s FFFF 001F %02X %02X 0000 0000 %s".formatted(mode, digits, decimals, value));
    Shot screen = rig.send("11 42 FFFF 001F 0000 0014" + ascii(text)).screen();
    assertThat(screen.area(0, 0, 480, 20)).isEqualTo(screen.area(0, 20, 480, 20)).contains(0xFFFF);
    assertThat(rig.log).hasSize(text.equals("34") ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({
    "11 40 001F 001F 0000 0000 41, 5, 11",
    "11 44 001F 001F 0000 0000 41 D6D0, 41, 27",
    "11 49 001F 001F 0000 0000 41, 31, 63",
    "14 8A 001F 001F 01 00 0000 0000 08, 63, 119",
    "14 8B 001F 001F 01 00 0000 0000 08, 43, 79"
  })
  void cells(String frame, int right, int bottom) {
    assertThat(rig.send(frame).screen().bounds(0x001F)).containsExactly(0, 0, right, bottom);
  }

  @Test
  void textIsCutOffAndMayBeProportionalOrWithoutBackground() {
    assertThat(rig.send("11 41 001F 001F 01D6 0000" + ascii("iiii")).screen().bounds(0x001F))
        .containsExactly(470, 0, 479, 15);
    assertThat(rig.send("11 C1 F800 F800 0000 0020" + ascii("iiii")).screen().bounds(0xF800).get(2))
        .isBetween(4, 30);
    assertThat(rig.send("11 01 FFFF 07E0 0000 0040 41").screen().count(0x07E0)).isZero();
  }

  @Test
  void theProjectsFontHasItsSizesWhereTheGuideSays() {
    byte[] font = new byte[0x20000 + 32 * 95];
    int[] starts = {0, 0x600, 0xE00, 0x2200, 0x3A00, 0x5600, 0x7600, 0xB200, 0xFA00, 0x16A00};
    int[] lengths = {12, 16, 40, 48, 56, 64, 120, 144, 224, 256};
    for (int size = 0; size < starts.length; size++) {
      font[starts[size] + 'A' * lengths[size]] = 0x40;
    }
    // The second row's first character, with its second pixel set.
    font[0x20000 + 32 * 94] = 0x40;
    rig.file(T5Files.FONT, font);
    for (int size = 0; size < starts.length; size++) {
      assertThat(
              rig.send("01 0000", "11 0" + size + "FFFF 0000 0000 0000 41").screen().bounds(0xFFFF))
          .containsExactly(1, 0, 1, 0);
    }
    assertThat(rig.send("01 0000", "11 05 FFFF 0000 0000 0000 A2A1").screen().bounds(0xFFFF))
        .containsExactly(2, 0, 3, 1);
  }

  @Test
  void codesCanBeScanned() throws Exception {
    String longest = "x".repeat(154);
    Shot screen = rig.send("21 000A 0014 03" + ascii(longest)).screen();
    assertThat(screen.bounds(0xFFFF)).containsExactly(10, 20, 147, 157);
    assertThat(Barcodes.scan(screen, 10, 20, 138).getText()).isEqualTo(longest);

    for (String code : List.of("4006381333931", "9780201379624", "5901234123457")) {
      screen =
          rig.send("01 0000", "2A 0000 0050" + code.substring(0, 12).replaceAll("[0-9]", "0$0"))
              .screen();
      assertThat(screen.bounds(0xFFFF)).containsExactly(0, 80, 221, 173);
      assertThat(Barcodes.scan(screen, 0, 0, 222).getText()).isEqualTo(code);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "11 0A FFFF 0000 0000 0000 41, size 0A is undefined",
    "14 0C FFFF 0000 01 00 0000 0000 01, size 0C is undefined",
    "14 01 FFFF 0000 10 05 0000 0000 01, 21 digits",
    "14 01 FFFF 0000 01 00 0000 0000, has 0 bytes",
    "14 01 FFFF 0000 01 00 0000 0000 010203040506070809, has 9 bytes",
    "21 0000 0000 01, takes 1 to 154",
    "2A 0000 0000 01 02, must have 12",
    "24 0000 0000 80 7FFF, no JPEG",
    "28 0000 0000 80 09 02 01 0A, comes after its last",
    "31 5A 7FFF 0102, 1 bytes past the end",
    "31 A5 3FFF 0102, 16 KB",
    "32 5A 0000 F1, must be 1 to 240",
    "34 5AA5 04, must be 0 to 3"
  })
  void aBadFrameChangesNothing(String frame, String cause) {
    assertThat(rig.send(frame).screen().count(0)).isEqualTo(480 * 272);
    assertThat(rig.log).singleElement().asString().startsWith("rejected").contains(cause);
    assertThat(rig.replies()).isEmpty();
  }
}
