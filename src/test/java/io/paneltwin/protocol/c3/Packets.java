package io.paneltwin.protocol.c3;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.Bytes;
import io.paneltwin.Rig;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shorthand for C3's packets. */
public final class Packets {
  static final String DONE = "10 02";
  static final String FAILED = "10 03";

  private Packets() {}

  /** Frames each body, which is a command and its data. */
  public static String packets(String... bodies) {
    return Stream.of(bodies)
        .map(Bytes::hex)
        .map(
            body ->
                "AA %02X %02X %s C3 "
                    .formatted(
                        body[0],
                        body.length - 1,
                        Bytes.hex(Arrays.copyOfRange(body, 1, body.length))))
        .collect(Collectors.joining());
  }

  static Rig send(Rig rig, String... bodies) {
    return rig.raw(packets(bodies));
  }

  /** Returns a module whose notice of its start has been read. */
  static Rig started(Rig rig) {
    rig.module();
    assertThat(rig.replies()).containsExactly("10 01");
    return rig;
  }
}
