package io.paneltwin.protocol.hints;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Crc16;
import io.paneltwin.protocol.Reply;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Finds frames of every {@link Envelope} at once, in a stream that may start anywhere and may be
 * damaged. A module's framer must believe what a frame's start says, but this looks back from each
 * frame's end, so a damaged length or tail costs only that frame. Its memory is fixed.
 */
@API(status = INTERNAL)
public final class FrameScanner {
  public static final int DGUS_HEADER = 0x5AA5;
  private static final int OTHER_DGUS_HEADER = 0xA55A;

  /** No frame is longer. */
  private static final int REACH = 4200;

  /** Nor is one that has a length of one byte, or that ends on silence. */
  private static final int SHORT_REACH = 260;

  /** How many bytes AA are tried as the start of one frame. */
  private static final int TRIES = 8;

  private static final int TAIL_LENGTH = 4;
  private static final int CHECK_LENGTH = 2;
  private static final int END_MARK = Reply.TAIL >>> 16;
  private static final int C3_END = 0xC3;

  /** In both methods, an opcode lies at {@code from}, and its data follows. */
  public interface Listener {
    /** Whether it makes sense of them, which settles where a doubtful frame starts. */
    boolean knows(Envelope envelope, byte[] bytes, int from, int to);

    /**
     * Takes a frame.
     *
     * @param length the bytes that it has with its envelope
     * @param gap those since the last frame in this envelope; 0 if they are only padding
     */
    void frame(Envelope envelope, byte[] bytes, int from, int to, int length, long gap);
  }

  private final Listener listener;
  private final byte[] bytes = new byte[4 * REACH];
  private int size;

  /** The place in the stream of the first of {@link #bytes}. */
  private long base;

  private final Map<Envelope, Long> lastEnds = new EnumMap<>(Envelope.class);

  /** No frame with a tail starts before this, as a tail or what is left of one lies there. */
  private long afterTail;

  private final DgusOutlines dgus = new DgusOutlines();
  private int header = DGUS_HEADER;

  public FrameScanner(Listener listener) {
    this.listener = listener;
  }

  /** Also takes DGUS frames that start with these two bytes, without first having to learn them. */
  public FrameScanner expecting(int dgusHeader) {
    dgus.learnt = dgusHeader;
    return this;
  }

  public void add(byte[] more, int from, int to) {
    for (int at = from; at < to; at++) {
      add(more[at]);
    }
  }

  /** The line has gone quiet, or the stream has ended. */
  public void pause() {
    endBySilence();
  }

  /** Returns the header of the last DGUS frame. */
  int dgusHeader() {
    return header;
  }

  /** Returns how many bytes have come since the last frame in an envelope. */
  long trailing(Envelope envelope) {
    return gapBefore(envelope, size);
  }

  private void add(byte value) {
    if (size == bytes.length) {
      System.arraycopy(bytes, size - REACH, bytes, 0, REACH);
      base += size - REACH;
      size = REACH;
    }
    if (value == (byte) Reply.HEADER) {
      afterTail = endsInDamagedTail() ? base + size : afterTail;
      endBySilence();
    }
    bytes[size++] = value;
    if (word(size - TAIL_LENGTH) == END_MARK) {
      if (word(size - 2) == (char) Reply.TAIL) {
        endByTail();
      } else {
        endTopway();
      }
    }
    if (value == (byte) C3_END) {
      endC3();
    }
    endDgus();
  }

  /** Three of a tail's bytes among the last five are one that has lost, gained or changed one. */
  private boolean endsInDamagedTail() {
    int found = 0;
    for (int at = Math.max(size - TAIL_LENGTH - 1, index(afterTail)); at < size; at++) {
      for (int i = 0; i < TAIL_LENGTH; i++) {
        found |= bytes[at] == (byte) (Reply.TAIL >> (8 * i)) ? 1 << i : 0;
      }
    }
    return Integer.bitCount(found) >= TAIL_LENGTH - 1;
  }

  private void endByTail() {
    int end = size - TAIL_LENGTH;
    int first = index(afterTail);
    afterTail = base + size;
    int tries = 0;
    for (int at = first; at < end - 1 && tries < TRIES; at++) {
      if (isHeader(at)) {
        tries++;
        Envelope checked = checkOf(at, end);
        if (checked != null) {
          emit(checked, at, at + 1, end - CHECK_LENGTH);
        }
        if (checked != null || listener.knows(Envelope.TAIL, bytes, at + 1, end)) {
          emitTailed(at, end);
          return;
        }
      }
    }
    if (first < end - 1 && isHeader(first)) {
      emit(Envelope.TAIL, first, first + 1, end);
    }
  }

  /** A host that leaves out tails may still send some. */
  private void emitTailed(int start, int end) {
    emit(Envelope.TAIL, start, start + 1, end);
    int own = Math.max(start, index(lastEnd(Envelope.SILENCE)));
    if (own < end - 1 && isHeader(own)) {
      emit(Envelope.SILENCE, own, own + 1, end);
    }
  }

  private @Nullable Envelope checkOf(int start, int end) {
    if (end - start < 2 + CHECK_LENGTH) {
      return null;
    }
    int sum = 0;
    for (int at = start + 1; at < end - CHECK_LENGTH; at++) {
      sum += u8(at);
    }
    if ((char) sum == word(end - CHECK_LENGTH)) {
      return Envelope.CHECKSUM;
    }
    if (Crc16.of(bytes, start + 1, end) == 0) {
      return Envelope.T5UIC1_CRC;
    }
    return Crc16.of(bytes, start, end) == 0 ? Envelope.TA_CRC : null;
  }

  private void endBySilence() {
    int first = Math.max(earliest(Envelope.SILENCE, SHORT_REACH), index(afterTail));
    for (int at = first, tries = 0; at < size - 1 && tries < TRIES; at++) {
      if (isHeader(at)) {
        tries++;
        if (listener.knows(Envelope.SILENCE, bytes, at + 1, size)) {
          emit(Envelope.SILENCE, at, at + 1, size);
          return;
        }
      }
    }
  }

  private void endTopway() {
    int first = Math.max(earliest(Envelope.TOPWAY_CRC, REACH), index(afterTail));
    for (int at = size - TAIL_LENGTH - 4; at >= first; at--) {
      if (u8(at) == Reply.HEADER
          && word(at + 1) == size - at - 3
          && Crc16.of(bytes, at + 3, size) == 0) {
        emit(Envelope.TOPWAY_CRC, at, at + 3, size - TAIL_LENGTH);
        return;
      }
    }
  }

  private void endC3() {
    for (int at = earliest(Envelope.C3, SHORT_REACH); at <= size - 4; at++) {
      if (u8(at) == Reply.HEADER && u8(at + 2) == size - at - 4) {
        // The length stands between the opcode and its data.
        byte[] body = Arrays.copyOfRange(bytes, at + 2, size - 1);
        body[0] = bytes[at + 1];
        if (listener.knows(Envelope.C3, body, 0, body.length)) {
          emit(Envelope.C3, at, body, 0, body.length);
          return;
        }
      }
    }
  }

  private void endDgus() {
    int length = dgus.next(base + size, word(size - 4), u8(size - 2), u8(size - 1));
    int start = size - length;
    if (length == 0 || start < earliest(Envelope.DGUS, SHORT_REACH)) {
      return;
    }
    int sent = word(start);
    if (sent == DGUS_HEADER || sent == OTHER_DGUS_HEADER || sent == dgus.learnt) {
      header = sent;
      emit(Envelope.DGUS, start, start + 3, size);
      if (length > 4 + CHECK_LENGTH && Crc16.of(bytes, start + 3, size) == 0) {
        emit(Envelope.DGUS_CRC, start, start + 3, size - CHECK_LENGTH);
      }
    }
  }

  private void emit(Envelope envelope, int start, int from, int to) {
    emit(envelope, start, bytes, from, to);
  }

  private void emit(Envelope envelope, int start, byte[] body, int from, int to) {
    long gap = gapBefore(envelope, start);
    lastEnds.put(envelope, base + size);
    listener.frame(envelope, body, from, to, size - start, gap);
  }

  /** Hosts pad their frames with 00 or FF, and some print their log on the same line. */
  private long gapBefore(Envelope envelope, int start) {
    long gap = base + start - lastEnd(envelope);
    if (gap <= 0 || gap > SHORT_REACH) {
      return Math.max(gap, 0);
    }
    boolean padding = true;
    boolean text = u8(start - 1) == '\n';
    for (int at = start - (int) gap; at < start; at++) {
      padding &= u8(at) == 0 || u8(at) == 0xFF;
      text &= bytes[at] >= '\t';
    }
    return padding || text ? 0 : gap;
  }

  /** No opcode is AA, so of two in a row the first is noise. */
  private boolean isHeader(int at) {
    return u8(at) == Reply.HEADER && u8(at + 1) != Reply.HEADER;
  }

  private int earliest(Envelope envelope, int reach) {
    return Math.max(index(lastEnd(envelope)), size - reach);
  }

  private long lastEnd(Envelope envelope) {
    return lastEnds.getOrDefault(envelope, 0L);
  }

  /** Returns where a place in the stream lies in {@link #bytes}, or the oldest that counts. */
  private int index(long place) {
    return (int) Math.max(place - base, Math.max(size - REACH, 0));
  }

  private int word(int at) {
    return (u8(at) << 8) | u8(at + 1);
  }

  private int u8(int at) {
    return at < 0 ? 0 : bytes[at] & 0xFF;
  }
}
