package io.paneltwin.protocol.dgus;

import io.paneltwin.device.Link;
import io.paneltwin.protocol.Crc16;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dgus.system.Framing;
import io.paneltwin.runtime.Diagnostics;

/** Puts the header, the length and perhaps a CRC around what is sent to one link. */
final class FrameSender implements Reply.Sender {
  /** The header and the length. */
  static final int HEAD = 3;

  static final int CRC_LENGTH = 2;

  /** The most that the length can count. */
  static final int MAX_BODY = 0xFF;

  private final Framing framing;
  private final Reply out;

  FrameSender(Framing framing, Link link, Diagnostics diagnostics) {
    this.framing = framing;
    out = new Reply(link, diagnostics);
  }

  /** The CRC of some bytes and their CRC, low byte first, is 0. */
  static boolean endsInCrc(byte[] bytes, int from, int to) {
    return to - from > CRC_LENGTH && Crc16.of(bytes, from, to) == 0;
  }

  /** Returns the most bytes that a command and its data can have. */
  static int room(Framing framing) {
    return MAX_BODY - (framing.crc ? CRC_LENGTH : 0);
  }

  @Override
  public void send(byte[] body, int from, int to) {
    out.startBare(framing.header >> 8)
        .u8(framing.header)
        .u8(to - from + MAX_BODY - room(framing))
        .bytes(body, from, to);
    if (framing.crc) {
      int crc = Crc16.of(body, from, to);
      out.u8(crc).u8(crc >> 8);
    }
    out.sendBare();
  }
}
