package io.paneltwin.protocol.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Link;
import io.paneltwin.protocol.Crc16;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.Reply;
import io.paneltwin.runtime.Diagnostics;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The CRC-16/MODBUS that later modules can put before the tail, both ways, low byte first. */
@API(status = INTERNAL)
public enum FrameCrc {
  /** Over the opcode and data. A bad frame is answered. */
  T5UIC1(Crc16.START),

  /** From the header on. A bad frame is dropped in silence. */
  TA(Crc16.next(Crc16.START, Reply.HEADER));

  private static final int LENGTH = 2;

  private final int start;

  FrameCrc(int start) {
    this.start = start;
  }

  /** Returns a whole message without its CRC, if it ends in a right one. */
  public byte[] strip(byte[] message) {
    int end = message.length - DwinFramer.TAIL_LENGTH - LENGTH;
    return end >= 2 && sent(message, end) == of(message, 1, end)
        ? Messages.withTail(message, 1, end)
        : message;
  }

  /** Returns a reply that adds the CRC to each frame. */
  Reply reply(Link link, Diagnostics diagnostics) {
    Reply wire = new Reply(link, diagnostics);
    return new Reply(
        link,
        diagnostics,
        (body, from, to) -> {
          int crc = of(body, from, to);
          wire.startBare(Reply.HEADER).bytes(body, from, to).u8(crc).u8(crc >> 8).send();
        });
  }

  /** Checks the CRC that follows so many bytes of opcode and data. Returns null if it is right. */
  @Nullable String check(Host host, byte[] frame, int length) {
    if (length > 0 && sent(frame, length) == of(frame, 0, length)) {
      return null;
    }
    if (this == T5UIC1) {
      host.reply(0xFF).u8(0x01).send();
    }
    if (length < 1) {
      return Hex.of(frame[0])
          + " is too short to hold a CRC, which the project's .CFG file asks for";
    }
    int crc = of(frame, 0, length);
    return Hex.of(frame[0])
        + " ends in "
        + Hex.of(frame, length, length + LENGTH)
        + ", but the CRC that the project's .CFG file asks for is "
        + Hex.of(crc)
        + " "
        + Hex.of(crc >> 8);
  }

  private int of(byte[] bytes, int from, int to) {
    return Crc16.next(start, bytes, from, to);
  }

  private static int sent(byte[] bytes, int at) {
    return (bytes[at] & 0xFF) | ((bytes[at + 1] & 0xFF) << 8);
  }
}
