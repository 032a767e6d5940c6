package io.paneltwin.protocol.topway;

import static io.paneltwin.Bytes.hex;

import io.paneltwin.Streams;
import io.paneltwin.protocol.PlainCrc;
import java.util.Arrays;
import java.util.List;

/** Shorthand for the framing with a length and a CRC. */
public final class CrcFrames {
  private CrcFrames() {}

  /** Frames an opcode and its data, as replay prints it. */
  static String crcFrame(String body) {
    String rest = PlainCrc.appended(body + "CC33");
    return hex(hex("AA %04X %s".formatted(hex(rest).length, rest)));
  }

  /** Returns Topway's {@link Streams} in this framing. */
  public static List<byte[]> usual() {
    return Streams.frames(new Topway()).stream()
        .map(frame -> hex(crcFrame(hex(Arrays.copyOfRange(frame, 1, frame.length - 4)))))
        .toList();
  }
}
