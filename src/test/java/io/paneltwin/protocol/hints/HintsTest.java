package io.paneltwin.protocol.hints;

import static io.paneltwin.Bytes.ascii;
import static io.paneltwin.Bytes.hex;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import io.paneltwin.Streams;
import io.paneltwin.protocol.Dialect;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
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
                            !host.equals("dwin") || module.name().matches("topway|c3|t5uic1|dgus"))
                    .map(host -> Arguments.of(module.name(), host)));
  }

  @ParameterizedTest
  @MethodSource("strangers")
  void fromEveryDialectAndByteByByte(String module, String host) throws InterruptedException {
    Rig rig = hinting(new Rig(Streams.named(module), 64, 48));
    for (byte value : hex(HOSTS.get(host).repeat(2))) {
      rig.raw(new byte[] {value});
    }
    assertThat(hints(rig)).singleElement().asString().contains("fit --dialect " + host);
  }

  @ParameterizedTest
  @CsvSource({
    "dwin, A55A 03 80 03 01, --dialect dgus --dgus-header A55A",
    "dgus, A55A 03 80 03 01, --dialect dgus --dgus-header A55A",
    "dwin, AA 7D 01 0001 CC33C33C, fit --dialect ta",
    "dwin, AA 3D CC33C33C, --dialect t5uic1 or --dialect v3se",
    "dwin, AA 40 FFFF 0000 CC33C33C AA 3D CC33C33C, fit --dialect v3se",
    "dwin, AA 0009 3E 00080000 CC33 3017, --dialect topway",
    "t5uic1, AA 98 0000 0000 00 02 01 FFFF 0000 41 CC33C33C, --dialect ta or --dialect v3se"
  })
  void otherSigns(String module, String bytes, String advice) throws InterruptedException {
    assertThat(hints(hinting(new Rig(Streams.named(module), 64, 48)).raw(bytes)))
        .singleElement()
        .asString()
        .endsWith(advice);
  }

  @Test
  void itComesWhileTheHostIsStillTalkingAndOnlyOnce() throws InterruptedException {
    Rig rig = hinting(new Rig()).raw(HOSTS.get("dgus")).pass(200);
    assertThat(rig.diagnostics.hint()).contains("DGUS");
    assertThat(hints(rig.raw(HOSTS.get("t5uic1")))).hasSize(1);
  }

  @Test
  void noneForAHostsOwnMistakesOrForText() throws IOException, InterruptedException {
    for (Dialect dialect : Streams.DIALECTS) {
      Rig rig =
          hinting(Streams.rig(dialect, 64, 48))
              .raw(ascii("Booting \"v2.1\" #3 ... 100%\r\n") + Bytes.TAIL);
      for (byte[] frame : Streams.frames(dialect)) {
        rig.raw(frame).raw(Arrays.copyOfRange(frame, 1, frame.length));
        rig.remote(frame);
      }
      assertThat(hints(rig)).as(dialect.name()).isEmpty();
    }
    assertThat(
            hints(
                hinting(new Rig()).send("90 55AA5AA5 01 80", "98 0000 0000 00 8F 00 FFFF 0000 41")))
        .isEmpty();
  }

  @Test
  void aSlowHostIsJudgedAgainUntilItHasGivenItselfAway() throws InterruptedException {
    Rig rig = hinting(new Rig()).send("3D").pass(750).send("15 81 FFFF 0000 03 00 0000 0000 07");
    assertThat(hints(rig)).hasSize(2).last().asString().endsWith("fit --dialect v3se");
  }

  @Test
  void troubleCountsAfterAnyAmountOfGoodTraffic() throws InterruptedException {
    Rig rig = hinting(new Rig());
    for (int i = 0; i < 3000; i++) {
      rig.send("5F 20");
    }
    assertThat(hints(rig.raw(HOSTS.get("topway")))).singleElement().asString().contains("topway");
  }

  private static Rig hinting(Rig rig) {
    rig.module().hintAt(Streams.DIALECTS);
    return rig;
  }
}
