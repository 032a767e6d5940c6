package io.paneltwin.protocol;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Link;
import io.paneltwin.runtime.Diagnostics;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Builds a frame for the host and sends it in one burst. Reused from frame to frame. */
public final class Reply {
  public static final int HEADER = 0xAA;
  public static final int TAIL = 0xCC33C33C;

  private static final int TRACED_BYTES = 64;

  /** Frames and sends replies for a dialect that has more than one framing. */
  @API(status = INTERNAL)
  public interface Sender {
    /** Takes an opcode at {@code from}, and its data. */
    void send(byte[] body, int from, int to);
  }

  private final Link link;
  private final @Nullable Sender sender;
  private final Diagnostics diagnostics;
  private byte[] bytes = new byte[256];
  private int length;

  public Reply(Link link, Diagnostics diagnostics) {
    this(link, diagnostics, null);
  }

  /** With a sender, {@link #send} goes through that, and only bare messages go to the link. */
  @API(status = INTERNAL)
  public Reply(Link link, Diagnostics diagnostics, @Nullable Sender sender) {
    this.link = link;
    this.sender = sender;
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
    return u8(Bcd.encode(value));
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
    if (sender == null) {
      u32(TAIL).sendBare();
    } else {
      sender.send(bytes, 1, length);
    }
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
