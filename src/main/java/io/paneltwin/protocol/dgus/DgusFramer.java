package io.paneltwin.protocol.dgus;

import io.paneltwin.protocol.FrameLog;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.dgus.system.Framing;

/**
 * Cuts a stream into frames of a header, a length and that many bytes. With no tail and no escapes,
 * only a command, a CRC or silence can show that a header was false. Its bytes are then searched
 * again, so that the whole frames among them are not lost.
 */
final class DgusFramer {
  /** Takes what the framer finds. The bytes are valid only during the call. */
  interface Listener {
    /** A command and its data, without any CRC. */
    void frame(byte[] bytes, int from, int to);
  }

  /** The high four bits of every command, known or not. */
  private static final int COMMANDS = 0x8;

  private final Framing framing;
  private final Listener listener;
  private final FrameLog log;
  private final byte[] held = new byte[2 * (FrameSender.HEAD + FrameSender.MAX_BODY)];

  // The bytes that are held and not yet dealt with.
  private int start;
  private int end;

  /** Whether bytes that are skipped now need no warning, as one has been given for them. */
  private boolean explained;

  DgusFramer(Framing framing, Listener listener, FrameLog log) {
    this.framing = framing;
    this.listener = listener;
    this.log = log;
  }

  boolean isInFrame() {
    return start < end;
  }

  void feed(byte[] bytes, int from, int to) {
    for (int at = from, count; at < to; at += count) {
      System.arraycopy(held, start, held, 0, end - start);
      end -= start;
      start = 0;
      count = Math.min(to - at, held.length - end);
      System.arraycopy(bytes, at, held, end, count);
      end += count;
      cut();
    }
  }

  /** No more bytes will come for what is held. */
  void silence() {
    while (isInFrame()) {
      if (end - start > 1) {
        drop("is cut short");
      } else {
        skip();
      }
      cut();
    }
  }

  private void cut() {
    while (start < end) {
      int count = end - start;
      if (u8(start) != framing.header >> 8
          || (count > 1 && u8(start + 1) != (framing.header & 0xFF))) {
        skip();
      } else if (count <= FrameSender.HEAD) {
        return;
      } else if (u8(start + 2) == 0 || u8(start + FrameSender.HEAD) >> 4 != COMMANDS) {
        drop("has no command from 80 to 84 after its length");
      } else if (count < FrameSender.HEAD + u8(start + 2)) {
        return;
      } else {
        deliver(start + FrameSender.HEAD, start + FrameSender.HEAD + u8(start + 2));
      }
    }
  }

  private void deliver(int from, int to) {
    if (framing.crc && !FrameSender.endsInCrc(held, from, to)) {
      drop("has a wrong CRC, or none; if the host sends none, use --dgus-crc off");
    } else {
      start = to;
      explained = false;
      listener.frame(held, from, framing.crc ? to - FrameSender.CRC_LENGTH : to);
    }
  }

  private void skip() {
    log.skip(u8(start++), !explained);
    explained = true;
  }

  private void drop(String cause) {
    explained = true;
    log.drop(
        "the frame that starts " + Hex.of(held, start, Math.min(start + 6, end)) + " " + cause);
    start++;
    // With two equal header bytes, the second may be the next frame's first.
    start += framing.header >> 8 == (framing.header & 0xFF) ? 0 : 1;
  }

  private int u8(int at) {
    return held[at] & 0xFF;
  }
}
