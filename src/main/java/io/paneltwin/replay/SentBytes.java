package io.paneltwin.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.device.ByteRing;
import io.paneltwin.device.Link;
import io.paneltwin.protocol.Hex;
import org.jspecify.annotations.Nullable;

/** Passes on what a module sends, and keeps the latest of it for {@code @expect sent}. */
final class SentBytes implements Link {
  private static final int KEPT = 1 << 18;
  private static final int SHOWN = 96;

  private final Link host;
  private final ByteRing latest = new ByteRing(KEPT);
  private boolean overflowed;

  SentBytes(Link host) {
    this.host = host;
  }

  @Override
  public void send(byte[] bytes, int offset, int length) {
    int count = Math.min(length, KEPT);
    overflowed |= length > latest.room();
    latest.drop(Math.max(count - latest.room(), 0));
    latest.put(bytes, offset + length - count, count);
    host.send(bytes, offset, length);
  }

  @Override
  public void finish() {
    host.finish();
  }

  /**
   * Returns what is wrong, or null, and starts anew. No bytes mean that none may have been sent.
   */
  @Nullable String check(byte[] expected) {
    byte[] sent = new byte[latest.size()];
    latest.peek(sent, sent.length);
    latest.drop(sent.length);
    String limit = overflowed ? "; only the last " + (KEPT >> 10) + " KB were searched" : "";
    overflowed = false;
    boolean met =
        expected.length == 0
            ? sent.length == 0
            : new String(sent, ISO_8859_1).contains(new String(expected, ISO_8859_1));
    return met
        ? null
        : "expected the module to send " + show(expected) + ", but it sent " + show(sent) + limit;
  }

  private static String show(byte[] bytes) {
    return bytes.length == 0 ? "nothing" : Hex.brief(bytes, 0, bytes.length, SHOWN);
  }
}
