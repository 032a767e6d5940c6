package io.paneltwin.app.poweron;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.fuzz.Parser;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** The records of a learnt opening and of the boot's catch, and the stream made of the two. */
public final class Openings {
  private Openings() {}

  /** The input is records. Its first half of them is the opening, and the rest is the catch. */
  public static Parser parser() {
    byte[] frame = hex("AA 70 01 CC33C33C AA 70 02 CC33C33C AA 70 03 CC33C33C");
    return Parser.of(
        Openings::check,
        List.of(
            Burst.encode(List.of(new Burst(1, frame), new Burst(5, frame), new Burst(9, frame)))));
  }

  private static void check(byte[] input) {
    List<Burst> all;
    try {
      all = Burst.readAll(ByteBuffer.wrap(input).order(ByteOrder.LITTLE_ENDIAN), 0);
    } catch (IOException e) {
      Parser.requireCause(e);
      return;
    }
    assertThat(Burst.encode(all)).isEqualTo(input);
    List<Burst> opening = all.subList(0, all.size() / 2);
    List<Burst> caught = all.subList(all.size() / 2, all.size());
    Backlog backlog = Backlog.of(opening, caught, 10);
    assertThat(text(opening)).startsWith(text(backlog.remembered()));
    assertThat(text(caught)).endsWith(text(backlog.caught()));
    assertThat(Burst.length(caught) - Burst.length(backlog.caught()))
        .as("bytes dropped as garbled")
        .isLessThan(4);
  }

  private static String text(List<Burst> bursts) {
    return new String(Burst.joined(bursts), ISO_8859_1);
  }
}
