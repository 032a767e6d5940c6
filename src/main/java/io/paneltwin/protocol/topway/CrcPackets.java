package io.paneltwin.protocol.topway;

import io.paneltwin.protocol.Crc16;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.Reply;

/**
 * The layout {@code AA length:2 opcode data CC 33 crc:2}. The length counts every byte after
 * itself. The CRC covers the opcode through {@code CC 33}, and has its low byte first.
 */
final class CrcPackets {
  /** Where the opcode lies. */
  static final int BODY = 3;

  static final int CRC_LENGTH = 2;

  /** The end mark and the CRC. */
  static final int TRAILER = 2 + CRC_LENGTH;

  static final int SMALLEST = BODY + 1 + TRAILER;

  private static final int END_MARK = 0xCC33;

  /** A byte below this one is no opcode, so after AA it can only begin a length. */
  private static final int FIRST_OPCODE = 0x30;

  private static final int LARGEST = BODY + (FIRST_OPCODE << 8) - 1;

  private CrcPackets() {}

  static boolean beginsLength(byte afterHeader) {
    return (afterHeader & 0xFF) < FIRST_OPCODE;
  }

  /** Returns the size of the whole packet whose AA is at {@code start}, by its length field. */
  static int size(byte[] bytes, int start) {
    return BODY + u16(bytes, start + 1);
  }

  static boolean hasEndMark(byte[] bytes, int end) {
    return u16(bytes, end - TRAILER) == END_MARK;
  }

  /** A CRC that runs on over itself, low byte first, comes to 0. */
  static boolean hasRightCrc(byte[] bytes, int start, int end) {
    return Crc16.of(bytes, start + BODY, end) == 0;
  }

  /** Returns where the sound packet starts that ends at {@code end}; -1 if none does. */
  static int startOfOneEndingAt(byte[] bytes, int end) {
    if (end >= SMALLEST && hasEndMark(bytes, end)) {
      for (int start = end - SMALLEST; start >= Math.max(end - LARGEST, 0); start--) {
        if (bytes[start] == (byte) Reply.HEADER
            && size(bytes, start) == end - start
            && hasRightCrc(bytes, start, end)) {
          return start;
        }
      }
    }
    return -1;
  }

  /** Says what is wrong with the CRC of the packet that the array starts with. */
  static String explainCrc(byte[] bytes, int end) {
    int right = Crc16.of(bytes, BODY, end - CRC_LENGTH);
    return Hex.of(bytes[BODY])
        + " ends in the CRC "
        + Hex.of(bytes, end - CRC_LENGTH, end)
        + ", but its bytes give "
        + Hex.of(right)
        + " "
        + Hex.of(right >> 8);
  }

  static void send(Reply wire, byte[] body, int from, int to) {
    wire.startBare(Reply.HEADER).u16(to - from + TRAILER).bytes(body, from, to).u16(END_MARK);
    int crc = Crc16.of(wire.array(), BODY, BODY + to - from + TRAILER - CRC_LENGTH);
    wire.u8(crc).u8(crc >> 8).sendBare();
  }

  /** Returns a sound packet as it would be with a tail, and any other message as it is. */
  static byte[] withTail(byte[] message) {
    return startOfOneEndingAt(message, message.length) == 0
        ? Messages.withTail(message, BODY, message.length - TRAILER)
        : message;
  }

  private static int u16(byte[] bytes, int at) {
    return ((bytes[at] & 0xFF) << 8) | (bytes[at + 1] & 0xFF);
  }
}
