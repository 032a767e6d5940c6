package io.paneltwin.protocol;

import static io.paneltwin.Bytes.frame;
import static io.paneltwin.Bytes.hex;
import static io.paneltwin.Bytes.words;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Rig;
import io.paneltwin.Streams;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a remote caller shares with the host, and what it may not do. */
class CallersTest {
  @ParameterizedTest
  @CsvSource({
    "dwin, 90 55AA5AA5 01DE0000 12",
    "dwin, E0 55AA5AA5 00 01 00",
    "dwin, E3 55AA5AA5 00 01 00 00",
    "dwin, E2 05",
    "dwin, F2 F2F25AA5 05",
    "dwin, E7 55AA5AA5 19 12 16 00 00 00",
    "dwin, 5E 55AA5AA5 01 01 01",
    "dwin, 9A 00",
    "synlink, E2 05",
    "synlink, E0 55AA5AA5 00 01 00",
    "ampire, E0 55AA5AA5 0B 01 00",
    "topway, 90 00000000 0001 12",
    "topway, E2 55AA5AA5",
    "topway, 3B 00FFFF16 01",
    "topway, E0 55AA5AA5 01 80 00",
    "topway, 9C 13 0C 10 00 00 00",
    "c3, 5F",
    "c3, 5A",
    "c3, 58",
    "c3, 00",
    "c3, 0F 00 01",
    "c3, 21 07E3 0C 10 00 00 00"
  })
  void writingIsRefused(String name, String body) throws IOException {
    Dialect dialect = Streams.named(name);
    Rig rig = Streams.rig(dialect, 64, 48);
    rig.pass(300).replies();
    int writes = rig.chip.writes;
    rig.remote(Streams.framed(dialect, body));
    assertThat(rig.log).singleElement().asString().contains("refused remotely");
    assertThat(rig.chip.writes).isEqualTo(writes);
    assertThat(rig.replies()).isEmpty();
    assertThat(rig.module().indicators().baud()).isEqualTo(115_200);
  }

  @Test
  void aListIsNoWayRound() {
    Rig rig = new Rig();
    rig.remote(hex(frame("C0 0000 02E2 0500") + frame("C1 10 0000 01")));
    assertThat(rig.log).singleElement().asString().contains("save-picture: it is refused remotely");
    assertThat(rig.send("C1 10 0000 01").flash.names("picture")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"dwin, 40 F800 0000, 5B, 00", "c3, 02 0000FF, 0C, 5C"})
  void coloursFramesAndRepliesStayApart(String name, String red, String fill, String question) {
    Dialect dialect = Streams.named(name);
    Rig rig = new Rig(dialect, 2, 1);
    byte[] hosts = Streams.framed(dialect, fill + words(0, 0, 0, 0));
    rig.raw(Arrays.copyOf(hosts, 4)).replies();
    assertThat(
            rig.remote(
                Streams.joined(
                    Stream.of(red, fill + words(1, 0, 1, 0), question)
                        .map(body -> Streams.framed(dialect, body))
                        .toList())))
        .hasSize(1);
    assertThat(rig.raw(Arrays.copyOfRange(hosts, 4, hosts.length)).screen().text(0, 0, 2, 1))
        .isEqualTo("#r\n");
    assertThat(rig.replies()).isEmpty();
  }
}
