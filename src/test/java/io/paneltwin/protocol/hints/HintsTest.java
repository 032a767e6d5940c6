package io.paneltwin.protocol.hints;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Needs;
import io.paneltwin.Rig;
import io.paneltwin.Streams;
import io.paneltwin.protocol.Dialect;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A host that speaks another dialect gets one message, which names it. */
class HintsTest {
  private static final Map<String, String> HOSTS =
      Map.of(
          "dgus", "5AA5 07 82 0084 5A01 0001  5AA5 04 83 1000 01",
          "topway", frames("31", "3D 00080002 0064", "3E 00080002"),
          "c3", "AA 02 03 FFFFFF C3  AA 0C 08 0000 0000 0009 0009 C3  AA 5C 00 C3",
          "t5uic1",
              frames(
                  "00",
                  "3D",
                  "34 5AA5 01",
                  "05 01 F800 0000 0000 0020 0020",
                  "11 41 FFFF 0000 0008 0040 4869"),
          "v3se",
              frames(
                  "40 07E0 0000",
                  "5B 0000 0000 0009 0009",
                  "98 0000 0000 00 02 01 FFFF 0000 41",
                  "3D",
                  "15 81 FFFF 0000 03 00 0000 0000 07"),
          "stone",
              frames(
                  "52", "98 0020 0020 23 C5 02 FFFF 0000 41", "E0 07 80 00", "7C 01 0028 0028 08"),
          "dwin", frames("00", "40 F800 001F", "52", "98 0000 0000 00 C0 02 FFFF 0000 41"));

  private static String frames(String... bodies) {
    return Stream.of(bodies).map(Bytes::frame).collect(Collectors.joining(" "));
  }

  private static List<String> hints(Rig rig) throws InterruptedException {
    rig.pass(250).module().powerOff();
    return rig.log.stream().filter(line -> line.startsWith("hint: ")).toList();
  }

  static Stream<Arguments> strangers() {
    return Streams.DIALECTS.stream()
        .flatMap(
            module ->
                HOSTS.keySet().stream()
                    .filter(host -> !host.equals(module.name()))
                    // These understand that host.
                    .filter(
                        host ->
                            !host.equals("dwin")
                                || !Clue.CLASSIC.dialects().contains(module.name()))
                    .map(host -> Arguments.of(module.name(), host)));
  }

  @ParameterizedTest
  @MethodSource("strangers")
  void fromEveryDialectAndByteByByte(String module, String host) throws InterruptedException {
    Rig rig = new Rig(Streams.named(module), 64, 48);
    for (byte value : hex(HOSTS.get(host).repeat(2))) {
      rig.raw(new byte[] {value});
    }
    assertThat(hints(rig)).singleElement().asString().endsWith("--dialect " + host);
  }

  @ParameterizedTest
  @CsvSource({
    "dwin, A55A 03 80 03 01, --dialect dgus",
    "dwin, AA 7D 01 0001 CC33C33C, --dialect ta or --dialect v3se",
    "dwin, AA 3D CC33C33C, --dialect t5uic1 or --dialect v3se",
    "dwin, AA 40 FFFF 0000 CC33C33C AA 3D CC33C33C, fit --dialect v3se",
    "dwin, AA 0008 79 0000 00 CC33 1EA7, --dialect topway",
    "t5uic1, AA 98 0000 0000 00 02 01 FFFF 0000 41 CC33C33C, --dialect ta or --dialect v3se"
  })
  void otherSigns(String module, String bytes, String advice) throws InterruptedException {
    assertThat(hints(new Rig(Streams.named(module), 64, 48).raw(bytes)))
        .singleElement()
        .asString()
        .endsWith(advice);
  }

  @Test
  void itComesWhileTheHostIsStillTalkingAndOnlyOnce() throws InterruptedException {
    Rig rig = new Rig().raw(HOSTS.get("dgus")).pass(200);
    assertThat(rig.diagnostics.hint()).contains("DGUS");
    assertThat(hints(rig.raw(HOSTS.get("t5uic1")))).hasSize(1);
  }

  @Test
  void noneForAHostsOwnMistakesOrForText() throws IOException, InterruptedException {
    for (Dialect dialect : Streams.DIALECTS) {
      Rig rig =
          Streams.rig(dialect, 64, 48).raw(ascii("Booting \"v2.1\" #3 ... 100%\r\n") + Bytes.TAIL);
      for (byte[] frame : Streams.frames(dialect)) {
        rig.raw(frame).raw(Arrays.copyOfRange(frame, 1, frame.length));
        rig.remote(frame);
      }
      assertThat(hints(rig)).as(dialect.name()).isEmpty();
    }
    assertThat(hints(new Rig().send("90 55AA5AA5 01 80", "98 0000 0000 00 8F 00 FFFF 0000 41")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "dwin/kitchen-clock/host.hex, CLASSIC",
    "t5uic1/ender3v2/marlin.hex, T5UIC1",
    "t5uic1/ender3v2/proui.hex, T5UIC1",
    "topway/fixaj-library.hex, TOPWAY",
    "topway/dms/host.hex, TOPWAY",
    "dgus/cr6/host.hex, DGUS"
  })
  void realStreamsAreToldApartFromAnyByteOn(String file, Clue expected) throws IOException {
    byte[] stream = Bytes.script(Files.readString(Needs.real(file)));
    for (int start = 0; start < 20; start++) {
      Clues clues = new Clues();
      IntStream.range(start, stream.length).forEach(at -> clues.add(stream[at]));
      assertThat(clues.verdict()).isEqualTo(expected);
    }
  }
}
