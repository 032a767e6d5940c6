package io.paneltwin.protocol.hints;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Reply;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Gathers clues from bytes in any framing, and weighs them. It needs no module, may start in the
 * middle of a frame, and allocates nothing as it goes.
 */
@API(status = INTERNAL)
@SuppressWarnings("EnumOrdinal") // The counts are never stored.
public final class Clues {
  /** Room for the longest of C3's packets. Of a longer frame, no clue is taken. */
  private static final int ROOM = 260;

  private static final int TAIL_LENGTH = 4;

  /** The first half of the tail, which also ends a Topway packet before its CRC. */
  private static final int END_MARK = Reply.TAIL >>> 16;

  private static final int C3_END = 0xC3;

  /** Those that rule each other out. */
  private static final Clue[] FAMILIES = {Clue.DGUS, Clue.TOPWAY, Clue.C3, Clue.T5UIC1};

  private final int[] counts = new int[Clue.values().length];

  /** Empty, or a frame from its AA on. */
  private final byte[] frame = new byte[ROOM];

  private int length;

  /** The last eight bytes. */
  private long recent;

  /** How many of C3's packets have come in a row. One alone may be chance. */
  private int packets;

  private boolean any;

  /** Takes a stream's next byte. */
  public void add(int value) {
    recent = (recent << Byte.SIZE) | (value & 0xFF);
    if (endsDgusHeader()) {
      add(Clue.DGUS);
    }
    boolean header = (value & 0xFF) == Reply.HEADER;
    if (length == 0 && !header) {
      packets = 0;
    } else if (length != 1 || !header) {
      frame[length++] = (byte) value;
      length = endsFrame() ? 0 : length;
    }
  }

  /** Takes a clue that was found in another way, such as by {@link Clue#of}. */
  public void add(@Nullable Clue clue) {
    if (clue != null) {
      counts[clue.ordinal()]++;
      any = true;
    }
  }

  public boolean isEmpty() {
    return !any;
  }

  public int count(Clue clue) {
    return counts[clue.ordinal()];
  }

  public void clear() {
    Arrays.fill(counts, 0);
    any = false;
  }

  /** Returns what the clues so far point to; null if there are none. */
  public @Nullable Clue verdict() {
    int palettes =
        count(Clue.CLASSIC) + count(Clue.STONE) + count(Clue.V3SE) + count(Clue.TA_OR_V3SE);
    Clue best = null;
    for (Clue family : FAMILIES) {
      if (count(family) > 0 && count(family) >= (best == null ? palettes : count(best))) {
        best = family;
      }
    }
    if (best != null) {
      return best;
    }
    boolean borrowed = count(Clue.T5UIC1_OR_V3SE) > 0;
    if (count(Clue.V3SE) > 0 || (borrowed && palettes > 0)) {
      return Clue.V3SE;
    }
    if (palettes == 0) {
      return borrowed ? Clue.T5UIC1_OR_V3SE : null;
    }
    return count(Clue.STONE) > 0
        ? Clue.STONE
        : count(Clue.TA_OR_V3SE) > 0 ? Clue.TA_OR_V3SE : Clue.CLASSIC;
  }

  /** 5A A5 or A5 5A, a length and a command; but not the end of the key 55 AA 5A A5. */
  private boolean endsDgusHeader() {
    int header = (int) recent >>> 16;
    return (header == 0x5AA5 || header == 0xA55A)
        && (recent >> 32 & 0xFFFF) != 0x55AA
        && (recent & 0xFF00) != 0
        && (recent & 0xFF) >= 0x80
        && (recent & 0xFF) <= 0x84;
  }

  private boolean endsFrame() {
    if ((int) recent == Reply.TAIL) {
      add(length > 1 + TAIL_LENGTH ? Clue.of(frame, 1, length - TAIL_LENGTH) : null);
      packets = 0;
      return true;
    }
    // Both of these framings have a length in their third byte.
    int stated = length > 3 ? frame[2] & 0xFF : -1;
    if (length == 3 + stated && frame[1] == 0 && (int) recent >>> 16 == END_MARK) {
      add(Clue.TOPWAY);
      return true;
    }
    if (length > 3
        && length == 4 + stated
        && (recent & 0xFF) == C3_END
        && (recent >> 8 & 0xFFFF) != END_MARK) {
      add(++packets > 1 ? Clue.C3 : null);
      return true;
    }
    return length == ROOM;
  }
}
