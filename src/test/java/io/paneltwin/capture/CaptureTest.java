package io.paneltwin.capture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the tables, ¶ ends a line. */
class CaptureTest {
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String PUTTY =
      "=~=~=~=~=~=~=~=~=~=~=~= PuTTY log 2026.12.20 12:30:01 =~=~=~=~=~=~=~=~=~=~=~=\r\n";

  private static String lines(String text) {
    return text.replace('¶', '\n');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[2026-12-20 23:59:59.900] AA 00¶[2026-12-21 00:00:00.150] AA 52",
        "[Sun Dec 20 12:30:01.023 2026] AA 00¶[Sun Dec 20 12:30:01.273 2026] AA 52",
        "[0 00:00:01.023] AA 00 ¶[0 00:00:01.273] AA 52 ",
        "2026-12-20T12:30:01.023+01:00 aa00¶2026-12-20T12:30:01.273+01:00 aa52",
        "2026-12-20 12:30:01.023\tAA 00¶2026-12-20 12:30:01.273\tAA 52",
        "2026-12-20 12:30:01,023 - AA 00¶2026-12-20 12:30:01,273 - AA 52",
        "20.12.2026 12:30:01.023; AA; 00¶20.12.2026 12:30:01.273; AA; 52",
        "\"12/20/2026 11:59:59.900 AM\",AA00¶\"12/20/2026 12:00:00.150 PM\",AA52",
        "12:30:01.023:¶AA¶00¶¶12:30:01.273:¶AA 52",
        "12:30:01.023 -> Ready, 2 of 3¶12:30:01.023 -> AA 0¶12:30:01.273 -> Count: 25¶AA 52",
        "12:30:01.023 -> 170 0¶12:30:01.273 -> 170 82",
        "[12:30:01:023] AA-00¶[12:30:01:273] AA-52",
        "[12:30:01.023] [AA][00]¶[12:30:01.273] {AA}{52}",
        "[12:30:01.023] AA 00   ..¶[12:30:01.273] AA 52   .R",
        "[12:30:01.023] RX (2 bytes): 0xAA 0x00¶[12:30:01.273] RX (2 bytes): 0xAA 0x52",
        "\033[90m[12:30:01.023]\033[0m aa 00¶\033[90m[12:30:01.273]\033[0m aa 52",
        "01:59.900 AA 00¶02:00.150 AA 52",
        "[   7.750000] AA 00¶[   8.000000] AA 52",
        "[7.750000 0.100000] AA 00¶[8.000000 0.250000] AA 52",
        "+0.100 AA 00¶+0.250 AA 52",
        "1797769801.75,AA00¶1797769802.00,AA52",
        "1000 ms: AA 00¶1250 ms: AA 52",
        "[1000] AA 00¶[1250] AA 52",
        "1000: AA 00¶1250: AA 52",
        "1000 AA 00¶1250 AA 52",
        "> 2026/12/20 12:30:01.000023000  length=2 from=0 to=1¶ aa 00¶--¶"
            + "> 2026/12/20 12:30:01.000273000  length=2 from=2 to=3¶ aa 52",
        "Time [s],Value,Parity Error,Framing Error¶-0.1,0xAA,,¶-0.0999,0x00,,¶0.15,0xAA,,¶0.1501,0x52,,",
        "Time [s],Value,Parity Error,Framing Error¶0,'170',,¶0,'0',,¶0.25,'170',,¶0.25,R,,",
        "Time [s],Value,Parity Error,Framing Error¶0,170,,¶0,0,,¶0.1,0,,Error¶0.25,170,,¶0.25,82,,",
        "Time [s],Value¶0,0b  1010  1010¶0,0b  0000  0000¶0.25,0b10101010¶0.25,0b01010010",
        "Time [s], Analyzer Name, Decoded Protocol Result¶0,Async Serial,'170' (0xAA)¶"
            + "0,Async Serial,'0' (0x00)¶0.1,Async Serial,'0' (0x00) (framing error)¶"
            + "0.25,Async Serial,'170' (0xAA)¶0.25,Async Serial,R (0x52)",
        "name,type,start_time,duration,\"data\",\"error\"¶\"A\",\"data\",0,8e-05,0xAA,¶"
            + "\"A\",\"data\",8.7e-05,8e-05,0x0000000000000000,¶\"A\",\"data\",0.1,8e-05,0xFF,\"framing\"¶"
            + "\"A\",\"data\",0.25,8e-05,0xAA,¶\"A\",\"data\",0.25,8e-05,0x52,",
        "name,type,start_time,duration,data¶A,data,2026-12-20T12:30:01.000000000+00:00,0,0xAA00¶"
            + "A,data,2026-12-20T12:30:01.250000000+00:00,0,0xAA52",
        "My export¶name;type;start_time;duration;data¶A;data;1,5;0;0xAA¶A;data;1,5;0;0x00¶;;;;¶"
            + "A;data;1,75;0;0xAA¶A;data;1,75;0;0x52",
        "Id,Time[ns],0:UART: RX/TX¶0,0.00,[AA]¶1,87000.00,[00]¶2,250000000.00,[AA]¶3,250087000.00,R",
        "0-80 UART: RX: AA¶0-10 UART: RX bits: 0¶100-180 UART: RX: 00¶"
            + "288000-288080 UART: RX: AA¶288100-288180 UART: RX: 52",
        "\0\1¶12:30:01.023 -> AA 00¶12:30:01.273 -> AA 52",
        "Dec 20 12:30:01.023 000000 aa 00¶Dec 20 12:30:01.273 000002 aa 52¶Dec 20 12:30:01.273 000004",
        "12:30:01.023 -> pins = [1, 2]¶12:30:01.023 -> AA 00¶12:30:01.273 -> AA 52",
        "000000.100 TX   0000  AA 00     ..¶000000.350 TX   0000  AA 52     .R",
        "I (1000) lcd: 0x3ffb42a0   aa 00  |..|¶I (1250) lcd: 0x3ffb42b0   aa 52  |.R|",
        "[1.000] lcd: 000000a0: aa 00¶[1.250] lcd: 000000b0: aa 52",
        "12:30:01.023 b'\\xaa\\x00'¶12:30:01.273 bytearray(b'\\xaaR')",
        "12:30:01.023 TX len=2 AA 00¶12:30:01.273 TX AA 52 (2 bytes)",
        "\"12/20/2026 12:30:01.023\",\"AA00\"¶\"12/20/2026 12:30:01.273\",\"AA52\"",
        "timestamp_ms,hex¶1000,AA00¶1250,AA52",
        "Start Time,Data¶-1.0 ms,AA¶-900 us,00¶0.249 s,AA¶249.1ms,52",
        "AA 00¶@wait 250¶AA 52"
      })
  void timesBecomeWaitsAndNeverData(String file) throws Exception {
    assertThat(Heard.of(lines(file)).story()).isEqualTo("AA00 @250 AA52");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#include <x.h>¶/* 2 frames,¶ 0x11 */ static const uint8_t a[5] PROGMEM = {170, 0, // 1¶"
            + " 0x48u, 'i', 012};¶int n = sizeof(a) + 1;",
        "uint8_t a[2][3] = {{0xAA, 0b0}, {'H'}};¶char b[] = \"i\\n\";",
        "byte[] a = new byte[] {(byte) 0xAA, 0, 72, 105, 10};",
        "a = bytes([0xAA, 0x00, 0x48])  # one¶b = b'i\\n'¶print(\"done\")",
        "b'\\xaa\\x00Hi\\n'",
        "{0xAA, 0, 0x48, 105, 10}",
        "{AA 00 48 69 0A}",
        "AA 00 // a frame¶48 69 0A",
        "$AA $00 $48 69h 0Ah",
        "170 000 072 105 010",
        "10101010 00000000 01001000 01101001 00001010;",
        "AA:00:48:69:0A:",
        "TX: AA 00¶TX: 48 69 0A",
        "$ xxd file¶00000000: aa00 4869 0a    ..Hi.¶$",
        "Offset(h) 00 01 02 03 04 05 06 07¶¶00000000  AA 00 48 69  ª.Hi¶00000004  0A  .",
        "0000   aa 00 48 69¶0004   0a",
        "000000\u00A0aa 00 48 69¶000004 0a",
        "0x0000:  aa00 4869¶0x0004:  0a",
        "00000000: aa00  ..¶00000000: 4869 0a  Hi.",
        "AA 00 48 69 0A    ..Hi.",
        "var a = []byte{0xAA, 0, 72, 105, 10}",
        "const a = new Uint8Array([0xAA, 0, 72, 105, 10]);",
        "<Buffer aa 00 48 69 0a>",
        "['0xaa', '0x0', '0x48', '0x69', '0xa']",
        "b'aa0048690a'",
        "TX: b'\\xaa\\x00'¶TX: b\"Hi\\n\"",
        "< 0xaa¶< 0x00 ([NUL])¶< 0x48 (H)¶< 0x69 (i)¶< 0x0a ([LF])",
        "uart-1: \"AA\"¶uart-1: \"00\"¶uart-1: \"48\"¶uart-1: \"69\"¶uart-1: \"0A\"",
        "--- Miniterm on COM3  115200,8,N,1 ---¶AA 00 48 69 0A ¶--- exit ---",
        "```¶AA 00 48 69 0A¶```",
        PUTTY + "AA 00 48 69 0A"
      })
  void otherWaysToWriteBytes(String file) throws Exception {
    assertThat(Heard.of(lines(file)).story()).isEqualTo("AA0048690A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0000 0000¶0000 0000|0000000000000000",
        "0080 0030 48¶0090 0030 49|00800030480090003049",
        "000000 AA 00|000000AA00",
        "000000 aa 00¶000002¶@wait 0|000000AA00000002",
        "' aa00 cc33 c33c'|AA00CC33C33C",
        "10 20 30¶40 50 60|102030405060",
        "00000001 00000000|0000000100000000",
        "AA 00 # 12:30:01 {0x11} // a = [1]¶# uart-1: 55|AA00",
        "'# < not hex¶# < A¶AA'|AA",
        "''|''"
      })
  void scriptsKeepTheirMeaning(String file, String bytes) throws Exception {
    assertThat(Heard.of(lines(file)).story()).isEqualTo(bytes);
  }

  @Test
  void aScriptsCommentsMayBeInAnyCodePage() throws Exception {
    assertThat(Heard.of("# 显示一张图片\nAA 70 # 图片".getBytes("GBK")).story()).isEqualTo("AA70");
  }

  @Test
  void whatIsAssumedOrLeftOutIsSaid() throws Exception {
    Heard words = Heard.of(" 00aa 33cc 3cc3");
    assertThat(words.host()).isEqualTo("AA00CC33C33C");
    assertThat(words.notes).singleElement().asString().contains("little-endian");
    assertThat(Heard.of("uint8_t a[] = {};").notes).containsExactly("no bytes were found in it");
    assertThat(Heard.of("000000 AA 00").notes).singleElement().asString().contains("an offset");
    assertThat(Heard.of("Time [s],Value,Framing Error\n0,0x01,Error\n1,0x02,Error").notes)
        .containsExactly(
            "line 2 and 1 more: left out a byte with a framing or parity error, as a UART does");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "000000 aa 00¶000002 cc 33¶000004 c3 3c¶000010 aa¶000011|line 4: the offset 000010 does not",
        "' 00 00¶*¶ aa'|dump it again with -v",
        "0000000 00aa 00aa 00aa 00aa 00aa 00aa 00aa 00aa¶*¶0000100|octal or hexadecimal",
        "00000000: 0000  ..¶*¶ffffffff00: aa  .|does not follow",
        "00000000: 4869  Hi¶00000002: 486a  Hi|line 2: this row's bytes differ",
        "1 2 30|decimal or hexadecimal",
        "101 102 103|decimal or octal",
        "AA 00 0|\"0\" is not hex pairs",
        "12:30:01.0 AA 00¶12:30:01.1 AA 0O CC 33|line 2: \"0O\" stands among bytes",
        "12:30 AA 00 CC 33|is not hex pairs",
        "0.0 AA¶99999999.0 AA|the time jumps",
        "uint16_t a[] = {0xAA00};|their order is not known",
        "uint8_t a[] = {0xAA, CLEAR};|\"CLEAR\" is not a number",
        "Time [s],Channel 0,Channel 1¶0.0,1,1|add an Async Serial or UART analyser",
        "Time [s],Value¶soon,0xAA|line 2: \"soon\" is not a time",
        "name,start_time,data¶A,0,\"¶\"|export the table in hexadecimal",
        "0-80 uart-1: AA¶20-100 uart-1: 00|both directions are mixed",
        "TX: 01 02¶RX: 03 04|the channels \"TX\", \"RX\", and their bytes do not show",
        "$timescale 1 us $end|signal levels",
        ":02000000AA0054¶:00000001FF|an Intel HEX file",
        "PK\3\4.sal|a zip file",
        "\uFFFD\1\uFFFD3\uFFFD<|saved as text"
      })
  void whatCannotBeKnownIsRefusedWithTheReason(String file, String reason) {
    assertThatThrownBy(() -> Heard.of(lines(file)))
        .isInstanceOf(CaptureException.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource({"Dear reader¶this is text, true", "AA 00¶oops, false", "AA GG, false"})
  void proseIsToldFromAMistake(String file, boolean prose) {
    assertThat(catchThrowableOfType(CaptureException.class, () -> Heard.of(lines(file))).isProse)
        .isEqualTo(prose);
  }

  @ParameterizedTest
  @CsvSource({
    "TX:, RX:, UTF-8",
    "[RX] -, [TX] -, UTF-8",
    "<-, ->, UTF-8",
    "发→◇, 收←◆, GBK",
    "[D][uart_debug:114]: >>>, [D][uart_debug:114]: <<<, UTF-8",
    "(COM3) <<, (COM3) >>, UTF-8",
    "'# SEND HEX>¶', '# RECV HEX/8 <<<¶', UTF-8",
    "Written data (COM3)¶, Read data (COM3)¶, UTF-8",
    ": /dev/ttyUSB0¶, : /dev/ttyUSB1¶, UTF-8"
  })
  void theHostIsToldByWhatItSaysAndNotByItsLabel(String host, String module, String charset)
      throws Exception {
    String file =
        "[12:30:01.000]%sAA 78 00 01 CC 33 C3 3C\n[12:30:01.100]%sAA 52 CC 33 C3 3C"
            .formatted(module, host);
    assertThat(Heard.of(lines(file).getBytes(charset)).story())
        .isEqualTo("<AA780001CC33C33C @100 AA52CC33C33C");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[1.0] lcd: 31 32 23 33   12#3",
        "[1.0] lcd: b'12#3'",
        "< 0x31 (1)\n< 0x32 (2)\n< 0x23 (#)\n< 0x33 (3)"
      })
  void aHashAmongCharactersStartsNoComment(String file) throws Exception {
    assertThat(Heard.of(file).host()).isEqualTo("31322333");
  }

  @Test
  void framesInAHexEditorsColumnOfTextDoNotMakeItRawBytes() throws Exception {
    String row = "  AA 52 CC 33 C3 3C AA 52 CC 33 C3 3C  ªRÌ3Ã<ªRÌ3Ã<\r\n";
    assertThat(Heard.of(("00000000" + row + "0000000C" + row).getBytes(ISO_8859_1)).host())
        .isEqualTo("AA52CC33C33C".repeat(4));
  }

  @Test
  void theHostsChannelCanBeNamed() throws Exception {
    byte[] file = "name,start_time,data\nA,0,0x01\nA [1],0,0x02".getBytes(UTF_8);
    assertThat(new Heard(file, new Capture.Hints("a [1]", null)).story()).isEqualTo("<01 02");
    assertThatThrownBy(() -> new Heard(file, new Capture.Hints("B", null)))
        .hasMessage("it has no channel \"B\", only \"A\", \"A [1]\"");
  }

  @Test
  void aTerminalsAdditionsAreTakenOutOfRawBytes() throws Exception {
    String raw = "\252\1\n\314\63\303\74";
    assertThat(Heard.of((PUTTY + raw).getBytes(ISO_8859_1)).story()).isEqualTo("AA010ACC33C33C");
    String stamped = "[2026-12-20 12:30:01] " + raw.replace("\n", "\n[2026-12-20 12:30:03] ");
    assertThat(Heard.of(stamped.getBytes(ISO_8859_1)).story()).isEqualTo("AA010A @2000 CC33C33C");
  }

  @Test
  void noiseIsRawBytesHoweverItStarts() throws Exception {
    Random random = new Random(17);
    for (String start : new String[] {"", "FFFE", "FEFF", "EFBBBF", "23", "40", "0000", "4100"}) {
      for (int length : new int[] {64, 1000, 40_000}) {
        byte[] noise = new byte[length];
        random.nextBytes(noise);
        String bytes = start + HEX.formatHex(noise);
        assertThat(Heard.of(HEX.parseHex(bytes)).host()).isEqualTo(bytes);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"'', %02X", "'', '%02X '", "'', %02X:", "'', \\x%02X", "'', '%X '", "a = {, '%d,'"})
  void aLineMayBeOfAnyLength(String start, String form) throws Exception {
    byte[] bytes = new byte[70_000];
    new Random(17).nextBytes(bytes);
    String[] written = new String[256];
    Arrays.setAll(written, value -> String.format(form, value));
    StringBuilder line = new StringBuilder(start);
    for (byte each : bytes) {
      line.append(written[each & 0xFF]);
    }
    assertThat(Heard.of(line + " # " + "AA ".repeat(9000)).host()).isEqualTo(HEX.formatHex(bytes));
  }

  @Test
  void aLongStreamIsKeptInAFileWithinItsLimit() throws Exception {
    byte[] file = "AA 00 CC 33 C3 3C\n".repeat(70_000).getBytes(UTF_8);
    int[] count = {0};
    try (Capture capture =
        Capture.open(new ByteArrayInputStream(file), file.length, Capture.Hints.NONE)) {
      capture.read(bytes -> count[0] += bytes.length);
    }
    assertThat(count[0]).isEqualTo(420_000);
    assertThatThrownBy(
            () -> Capture.open(new ByteArrayInputStream(file), 1 << 20, Capture.Hints.NONE))
        .hasMessage("it is larger than 1 MB");
  }
}
