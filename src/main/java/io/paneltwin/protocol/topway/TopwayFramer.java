package io.paneltwin.protocol.topway;

import static io.paneltwin.protocol.topway.PacketLengths.TAIL_LENGTH;

import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.FrameLog;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Reply;
import java.nio.ByteBuffer;

/**
 * Finds packets of either {@link Framing}. A tail, or a whole packet with a CRC, that comes before
 * the end which a packet has promised is taken for data, but leaves the packet in doubt. If it does
 * not end as promised, the framer goes back to that first sign of another end.
 */
final class TopwayFramer {
  /** Room for all of the graphs' or the bitmaps' space at once. */
  private static final int CAPACITY = 0x20000 + 16;

  private static final byte HEADER = (byte) Reply.HEADER;

  /** The arrays are reused once a call returns. */
  interface Listener {
    /** Takes an opcode at {@code from}, and its data. */
    void packet(Framing framing, byte[] bytes, int from, int to);

    void raw(byte[] bytes, int length);
  }

  private final CommandTable<?> commands;
  private final Listener listener;
  private final FrameLog log;

  /** Starts with a packet's AA, or with raw data. */
  private final byte[] buffer = new byte[CAPACITY];

  private final ByteBuffer words = ByteBuffer.wrap(buffer);
  private int length;

  /** How much of the buffer has been looked at. It lags only after going back. */
  private int seen;

  private int rawLength;

  /** Where the next packet starts if this one's promise is false; 0 if there is no doubt. */
  private int fallback;

  private boolean fallbackFollowsTail;

  TopwayFramer(CommandTable<?> commands, Listener listener, FrameLog log) {
    this.commands = commands;
    this.listener = listener;
    this.log = log;
  }

  void expectRaw(int count) {
    rawLength = count;
  }

  boolean isRaw() {
    return rawLength > 0;
  }

  boolean isInDoubt() {
    return fallback > 0;
  }

  void feed(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      buffer[length++] = bytes[at];
      scan();
    }
  }

  /** The host has paused for too long. */
  void silence() {
    while (isInDoubt()) {
      goBack();
      scan();
    }
    if (isRaw()) {
      log.reject(
          "a bitmap's data stopped after "
              + length
              + " of "
              + rawLength
              + " bytes, and nothing was changed");
      rawLength = 0;
      drop(length);
    }
  }

  void end() {
    silence();
    if (length > 0) {
      log.drop("the input ended in the middle of a packet");
      drop(length);
    }
  }

  private void scan() {
    while (seen < length) {
      if (isRaw()) {
        takeRaw();
      } else if (seen > 0) {
        seen++;
        examine();
      } else if (!seekHeader()) {
        return;
      }
    }
  }

  private void takeRaw() {
    seen = Math.min(length, rawLength);
    if (seen == rawLength) {
      rawLength = 0;
      listener.raw(buffer, seen);
      drop(seen);
    }
  }

  /** Skips junk, and says whether a packet has begun. Of two AA in a row, the first is junk. */
  private boolean seekHeader() {
    int at = 0;
    while (at < length && (buffer[at] != HEADER || (at + 1 < length && buffer[at + 1] == HEADER))) {
      log.skip(buffer[at++], false);
    }
    drop(at);
    seen = length > 1 ? 1 : 0;
    return seen > 0;
  }

  /** Decides whether the packet ends with the last byte seen. */
  private void examine() {
    if (seen <= TAIL_LENGTH) {
      return;
    }
    boolean tail = words.getInt(seen - TAIL_LENGTH) == Reply.TAIL;
    if (endsByItsLength()) {
      finishWithCrc();
    } else if (tail && !expectsMore() && !(hasLength() && isInDoubt())) {
      finishWithTail(seen);
    } else {
      if (!isInDoubt()) {
        fallback = tail ? seen : Math.max(CrcPackets.startOfOneEndingAt(buffer, seen), 0);
        fallbackFollowsTail = tail;
      }
      if (isInDoubt()) {
        weighDoubt();
      } else if (seen == CAPACITY) {
        log.drop(Hex.of(buffer[1]) + " has no tail within " + CAPACITY + " bytes");
        drop(seen);
      }
    }
  }

  private void weighDoubt() {
    if (expectsMore()) {
      // Nothing before the promised end can settle it, so a backlog need not be read twice.
      seen = Math.max(seen, Math.min(length, PacketLengths.promised(commands, buffer, seen) - 1));
    } else {
      goBack();
    }
  }

  private boolean hasLength() {
    return CrcPackets.beginsLength(buffer[1]);
  }

  /** Not if the length only happens to end where a later packet does. */
  private boolean endsByItsLength() {
    return hasLength()
        && seen >= CrcPackets.SMALLEST
        && seen == CrcPackets.size(buffer, 0)
        && CrcPackets.hasEndMark(buffer, seen)
        && CrcPackets.startOfOneEndingAt(buffer, seen) <= 0;
  }

  /** Whether a packet that ended here would lack some of what its start promises. */
  private boolean expectsMore() {
    return seen < PacketLengths.promised(commands, buffer, seen)
        || !commands.mayEnd(buffer[1] & 0xFF, buffer, 2, seen - TAIL_LENGTH);
  }

  private void finishWithCrc() {
    if (CrcPackets.hasRightCrc(buffer, 0, seen)) {
      listener.packet(Framing.CRC, buffer, CrcPackets.BODY, seen - CrcPackets.TRAILER);
      drop(seen);
    } else {
      log.drop(CrcPackets.explainCrc(buffer, seen));
      // If a byte of the CRC was lost, the next packet's AA stands in its place.
      drop(seen - CrcPackets.CRC_LENGTH);
    }
  }

  private void finishWithTail(int end) {
    if (end == 1 + TAIL_LENGTH) {
      log.drop("a packet has no opcode");
    } else {
      listener.packet(Framing.TAIL, buffer, 1, end - TAIL_LENGTH);
    }
    drop(end);
  }

  private void goBack() {
    if (fallbackFollowsTail) {
      finishWithTail(fallback);
    } else {
      log.drop(
          "a packet is cut short or has a wrong length, as the next one starts before its end: "
              + Hex.brief(buffer, 0, fallback, 8));
      drop(fallback);
    }
  }

  /** Forgets the start of the buffer. What is left is looked at afresh. */
  private void drop(int count) {
    length -= count;
    System.arraycopy(buffer, count, buffer, 0, length);
    seen = 0;
    fallback = 0;
  }
}
