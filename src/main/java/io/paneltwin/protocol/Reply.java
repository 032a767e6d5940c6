package io.paneltwin.protocol;

import io.paneltwin.device.Link;
import io.paneltwin.runtime.Diagnostics;
import java.util.Arrays;

/** Builds a frame for the host and sends it in one burst. Reused from frame to frame. */
public final class Reply {
  public static final int HEADER = 0xAA;
  public static final int TAIL = 0xCC33C33C;

  private static final int TRACED_BYTES = 64;

  private final Link link;
  private final Diagnostics diagnostics;
  private byte[] bytes = new byte[256];
  private int length;

  public Reply(Link link, Diagnostics diagnostics) {
    this.link = link;
    this.diagnostics = diagnostics;
  }

  public Reply start(int opcode) {
    length = 0;
    return u8(HEADER).u8(opcode);
  }

  /** Starts a message that has no header or tail, for {@link #sendBare}. */
  public Reply startBare(int first) {
    length = 0;
    return u8(first);
  }

  public Reply u8(int value) {
    int at = reserve(1);
    bytes[at] = (byte) value;
    return this;
  }

  public Reply u16(int value) {
    return u8(value >> 8).u8(value);
  }

  public Reply u32(long value) {
    return u16((int) (value >> 16)).u16((int) value);
  }

  public Reply bcd(int value) {
    return u8(((value / 10) << 4) | (value % 10));
  }

  public Reply ok() {
    return ascii("OK");
  }

  public Reply ascii(String text) {
    for (int i = 0; i < text.length(); i++) {
      u8(text.charAt(i));
    }
    return this;
  }

  public Reply bytes(byte[] source, int from, int to) {
    int at = reserve(to - from);
    System.arraycopy(source, from, bytes, at, to - from);
    return this;
  }

  /** Adds room for bytes that the caller puts into {@link #array}, and returns where it starts. */
  public int reserve(int count) {
    if (length + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, length + count + 256);
    }
    length += count;
    return length - count;
  }

  public byte[] array() {
    return bytes;
  }

  public void send() {
    u32(TAIL).sendBare();
  }

  public void sendBare() {
    sendRaw(bytes, 0, length);
  }

  /** Sends bytes that are no frame. */
  public void sendRaw(byte[] message, int from, int to) {
    if (diagnostics.tracing()) {
      diagnostics.traceSent(
          Hex.brief(message, from, to, TRACED_BYTES), Arrays.copyOfRange(message, from, to));
    }
    link.send(message, from, to - from);
  }
}
