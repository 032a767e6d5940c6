package io.paneltwin.protocol.dwin;

import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.FrameLog;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Reply;

/** Finds frames in a stream of bytes, however it is split: from an AA to the next tail. */
final class DwinFramer {
  static final int HEADER = Reply.HEADER;
  static final int TAIL = Reply.TAIL;
  static final int TAIL_LENGTH = 4;

  /** The manuals say 248, but their own picture upload sends more. */
  static final int MAX_DATA = 4096;

  /** Hears what the framer finds. */
  interface Listener {
    /** Takes an opcode and its data, from the array's start. */
    void frame(byte[] bytes, int length);
  }

  private final CommandTable<?> commands;
  private final Listener listener;
  private final FrameLog log;
  private final byte[] frame = new byte[1 + MAX_DATA + TAIL_LENGTH];
  private int length;
  private boolean inFrame;
  private boolean skipping;

  /** The last four bytes of the frame so far. */
  private int recent;

  /** How many bytes of a tail may still follow a frame that silence ended. */
  private int lateTail;

  /** Whether the last frame ended in a tail, so that this one probably will. */
  private boolean sendsTails;

  /** Whether the frame may have ended at a gap, which the next byte will tell. */
  private boolean atGap;

  DwinFramer(CommandTable<?> commands, Listener listener, FrameLog log) {
    this.commands = commands;
    this.listener = listener;
    this.log = log;
  }

  /** Reads up to the end of the next frame, and returns where it stopped. */
  int feed(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to) {
      if (atGap && hasEndedBefore(bytes[at] & 0xFF)) {
        finishWithoutTail();
        break;
      }
      atGap = false;
      int value = bytes[at++] & 0xFF;
      if (!inFrame) {
        seekHeader(value);
      } else if (length == 0 && value == HEADER) {
        // No opcode is AA, so the first one was noise.
        log.skip(value, true);
      } else {
        frame[length++] = (byte) value;
        recent = (recent << 8) | value;
        if (recent == TAIL) {
          sendsTails = true;
          finish(length - TAIL_LENGTH);
          break;
        }
        if (length == frame.length) {
          inFrame = false;
          skipping = true;
          log.drop(
              Hex.of(frame[0])
                  + " is too long: no tail (CC 33 C3 3C) came within "
                  + MAX_DATA
                  + " data bytes");
        }
      }
    }
    return at;
  }

  boolean isInFrame() {
    return inFrame;
  }

  /**
   * The line has been quiet for the gap that ends a frame. Drivers make such gaps too, so it ends
   * only a frame that is whole and has no tail to expect.
   */
  void gap() {
    if (isWhole()) {
      atGap = sendsTails || nextOfTail() >= 0;
      if (!atGap) {
        finishWithoutTail();
      }
    }
  }

  /** The line has been quiet for so long that any frame is over, whole or not. */
  void silence() {
    if (inFrame) {
      finishWithoutTail();
    }
  }

  /** Whether a frame has begun, and its command needs no more bytes. */
  boolean isWhole() {
    return inFrame && length > 0 && commands.mayEnd(frame[0] & 0xFF, frame, 1, length);
  }

  /** Ends the stream. */
  void end() {
    if (inFrame) {
      inFrame = false;
      log.drop(
          "the input ended before a frame's tail (CC 33 C3 3C): AA "
              + Hex.brief(frame, 0, length, 8));
    }
  }

  private void seekHeader(int value) {
    if (lateTail > 0 && value == ((TAIL >>> (8 * (lateTail - 1))) & 0xFF)) {
      sendsTails = --lateTail == 0;
      return;
    }
    lateTail = 0;
    if (value == HEADER) {
      inFrame = true;
      length = 0;
      recent = 0;
    } else {
      log.skip(value, !skipping);
    }
    skipping = !inFrame;
  }

  private boolean hasEndedBefore(int next) {
    if (!sendsTails) {
      return next != nextOfTail();
    }
    // A host may send some frames with a tail and some without.
    int opcode = frame[0] & 0xFF;
    return next == HEADER && commands.takes(opcode, length - 1) && !commands.takes(opcode, length);
  }

  /** Returns the byte that would go on with a tail which the frame's end has begun, or -1. */
  private int nextOfTail() {
    for (int bits = 8; bits < Integer.SIZE; bits += 8) {
      if ((recent & ((1 << bits) - 1)) == TAIL >>> (Integer.SIZE - bits)) {
        return (TAIL >>> (Integer.SIZE - 8 - bits)) & 0xFF;
      }
    }
    return -1;
  }

  private void finishWithoutTail() {
    sendsTails = false;
    lateTail = TAIL_LENGTH;
    finish(length);
  }

  private void finish(int size) {
    inFrame = false;
    atGap = false;
    if (size == 0) {
      log.drop("a frame has no opcode after its header");
    } else {
      listener.frame(frame, size);
    }
  }
}
