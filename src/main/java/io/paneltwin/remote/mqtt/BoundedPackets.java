package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.function.Consumer;

/**
 * A broker's packets, less the messages that are too large. Paho would allocate up to 256 MB for
 * one.
 */
final class BoundedPackets extends InputStream {
  private static final int PUBLISH = 3;

  private final DataInputStream in;
  private final int limit;
  private final Consumer<String> tooLarge;

  /** What is still to be passed on: of the current packet's fixed header, and then of its body. */
  private final ByteBuffer header = ByteBuffer.allocate(5).limit(0);

  private int body;

  /** {@code tooLarge} gets the topic of each message that is left out. */
  BoundedPackets(InputStream in, int limit, Consumer<String> tooLarge) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.limit = limit;
    this.tooLarge = tooLarge;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (!header.hasRemaining() && body == 0) {
      nextPacket();
    }
    if (header.hasRemaining()) {
      int count = Math.min(length, header.remaining());
      header.get(into, offset, count);
      return count;
    }
    int count = in.read(into, offset, Math.min(length, body));
    body -= Math.max(count, 0);
    return count;
  }

  private void nextPacket() throws IOException {
    header.clear().put(in.readByte());
    for (int shift = 0, digit = 0x80; (digit & 0x80) != 0; shift += 7) {
      if (!header.hasRemaining()) {
        throw new IOException("this is not an MQTT broker");
      }
      digit = in.readByte();
      header.put((byte) digit);
      body |= (digit & 0x7F) << shift;
    }
    header.flip();
    if (body > limit) {
      if ((header.get(0) & 0xFF) >> 4 != PUBLISH) {
        throw new IOException("this is not an MQTT broker");
      }
      byte[] topic = in.readNBytes(in.readUnsignedShort());
      in.skipNBytes(body - 2L - topic.length);
      header.limit(0);
      body = 0;
      tooLarge.accept(new String(topic, UTF_8));
    }
  }
}
