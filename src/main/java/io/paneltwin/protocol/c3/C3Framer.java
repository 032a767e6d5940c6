package io.paneltwin.protocol.c3;

import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.FrameLog;
import io.paneltwin.protocol.Hex;

/**
 * Finds packets by their length byte. After a bad one it looks again from the byte after its AA.
 */
final class C3Framer {
  private static final byte HEADER = (byte) 0xAA;
  private static final byte END = (byte) 0xC3;

  /** The header, the opcode, the length and the end. */
  private static final int OVERHEAD = 4;

  /** The array is reused once a call returns. */
  interface Listener {
    /** Takes an opcode at {@code from}, and its data. */
    void packet(byte[] bytes, int from, int to);

    void failed(String reason);
  }

  private final CommandTable<?> commands;
  private final Listener listener;
  private final FrameLog log;

  /** Empty, or the start of a packet. */
  private final byte[] buffer = new byte[OVERHEAD + 0xFF];

  private int length;
  private boolean skipping;

  C3Framer(CommandTable<?> commands, Listener listener, FrameLog log) {
    this.commands = commands;
    this.listener = listener;
    this.log = log;
  }

  boolean isInPacket() {
    return length > 0;
  }

  void feed(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      buffer[length++] = bytes[at];
      scan();
    }
  }

  /** Fails an unfinished packet. Whole ones that a wrong length made a part of it still count. */
  void giveUp(String why) {
    if (length > 0) {
      listener.failed(why + ": " + Hex.brief(buffer, 0, length, 8));
    }
    while (length > 0) {
      skipping = true;
      drop(1);
      scan();
    }
    skipping = false;
  }

  private void scan() {
    int used = 1;
    while (length > 0 && used > 0) {
      used = settle();
      drop(used);
    }
  }

  /** Deals with what the buffer starts with, and returns its length; 0 if more must come first. */
  private int settle() {
    // No opcode is AA, so of two the first is noise.
    if (buffer[0] != HEADER || (length > 1 && buffer[1] == HEADER)) {
      log.skip(buffer[0] & 0xFF, !skipping);
      skipping = true;
      return 1;
    }
    if (length < OVERHEAD) {
      return 0;
    }
    int size = sizeAt(0);
    int next = buffer[length - 1] == END && !isCommandAt(0) ? followingPacket() : 0;
    if (next > 0) {
      listener.failed(
          Hex.of(buffer[1])
              + " has the wrong length byte, "
              + (size - OVERHEAD)
              + ": the next packet starts before this one would end");
      return next;
    }
    if (length < size) {
      return 0;
    }
    skipping = buffer[size - 1] != END;
    if (skipping) {
      listener.failed(
          Hex.of(buffer[1])
              + " with the length byte "
              + (size - OVERHEAD)
              + " ends in "
              + Hex.of(buffer[size - 1])
              + ", not C3");
      return 1;
    }
    buffer[2] = buffer[1];
    listener.packet(buffer, 2, size - 1);
    return size;
  }

  /**
   * Returns where an end byte is followed by a whole command, or 0. A length that noise has made
   * impossible need not then swallow up to 255 bytes of good packets. A possible one is believed,
   * whatever its data spells.
   */
  private int followingPacket() {
    int limit = Math.min(length, sizeAt(0));
    for (int start = 2; start + OVERHEAD <= limit; start++) {
      if (buffer[start - 1] == END && isWholeCommand(start, limit)) {
        return start;
      }
    }
    return 0;
  }

  private boolean isWholeCommand(int at, int limit) {
    return buffer[at] == HEADER
        && at + sizeAt(at) <= limit
        && buffer[at + sizeAt(at) - 1] == END
        && isCommandAt(at);
  }

  private boolean isCommandAt(int at) {
    return commands.takes(buffer[at + 1] & 0xFF, buffer[at + 2] & 0xFF);
  }

  private int sizeAt(int at) {
    return OVERHEAD + (buffer[at + 2] & 0xFF);
  }

  private void drop(int count) {
    if (count > 0) {
      length -= count;
      System.arraycopy(buffer, count, buffer, 0, length);
    }
  }
}
