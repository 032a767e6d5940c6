package io.paneltwin.remote.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.nio.ByteBuffer;

/**
 * A broker's packets as Paho gets them: only the answers to its own requests. Messages are taken
 * out and delivered here, because Paho would allocate up to 256 MB for one, and its thread dies of
 * a topic with an emoji or a full-width character. We subscribe with QoS 0, so no message needs an
 * acknowledgement.
 */
final class IncomingPackets extends InputStream {
  /** Takes messages on the thread that reads. It must not block. */
  interface Listener {
    void message(String topic, byte[] payload, boolean retained);

    /** The payload was skipped. */
    void tooLarge(String topic);
  }

  private static final int CONNACK = 0x20;
  private static final int PUBLISH = 0x30;
  private static final int PUBACK = 0x40;
  private static final int SUBACK = 0x90;
  private static final int UNSUBACK = 0xB0;
  private static final int PINGRESP = 0xD0;
  private static final int RETAIN_FLAG = 0x01;
  private static final int QOS_FLAGS = 0x06;

  /** The first byte of the record with which a TLS server turns down anything else. */
  private static final int TLS_ALERT = 0x15;

  private final DataInputStream in;
  private final int limit;
  private final Listener listener;

  /** What is still to be passed on of the current answer. */
  private final ByteBuffer answer = ByteBuffer.allocate(5).limit(0);

  private volatile boolean accepted;

  /** A payload of more than {@code limit} bytes is skipped. */
  IncomingPackets(InputStream in, int limit, Listener listener) {
    this.in = new DataInputStream(new BufferedInputStream(in));
    this.limit = limit;
    this.listener = listener;
  }

  /** Whether the broker has accepted the login. Any thread may ask. */
  boolean isAccepted() {
    return accepted;
  }

  @Override
  public int read() throws IOException {
    awaitAnswer();
    return answer.get() & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (length > 0) {
      awaitAnswer();
    }
    int count = Math.min(length, answer.remaining());
    answer.get(into, offset, count);
    return count;
  }

  private void awaitAnswer() throws IOException {
    while (!answer.hasRemaining()) {
      int first = in.readUnsignedByte();
      if ((first & 0xF0) == PUBLISH) {
        deliver(first, readLength());
      } else {
        int length = answerLength(first);
        if (readLength() != length) {
          throw notMqtt();
        }
        in.readFully(answer.array(), 2, length);
        answer.clear().put(0, (byte) first).put(1, (byte) length).limit(2 + length);
        accepted |= first == CONNACK && answer.get(3) == 0;
      }
    }
  }

  /** We subscribe to one filter at a time, so each answer has a fixed length. */
  private static int answerLength(int first) throws ProtocolException {
    return switch (first) {
      case PINGRESP -> 0;
      case CONNACK, PUBACK, UNSUBACK -> 2;
      case SUBACK -> 3;
      case TLS_ALERT -> throw new ProtocolException("this port is for TLS; use mqtts://");
      default -> throw notMqtt();
    };
  }

  private int readLength() throws IOException {
    int length = 0;
    for (int shift = 0; shift < 28; shift += 7) {
      int digit = in.readUnsignedByte();
      length |= (digit & 0x7F) << shift;
      if (digit < 0x80) {
        return length;
      }
    }
    throw notMqtt();
  }

  private void deliver(int first, int length) throws IOException {
    byte[] name = new byte[in.readUnsignedShort()];
    int idLength = (first & QOS_FLAGS) == 0 ? 0 : 2;
    int payloadLength = length - 2 - name.length - idLength;
    if (payloadLength < 0) {
      throw notMqtt();
    }
    in.readFully(name);
    in.skipNBytes(idLength);
    String topic = new String(name, UTF_8);
    if (payloadLength > limit) {
      in.skipNBytes(payloadLength);
      listener.tooLarge(topic);
    } else {
      byte[] payload = new byte[payloadLength];
      in.readFully(payload);
      listener.message(topic, payload, (first & RETAIN_FLAG) != 0);
    }
  }

  private static ProtocolException notMqtt() {
    return new ProtocolException(
        "what answers is not an MQTT broker; check the port, which must not be one for WebSockets");
  }
}
