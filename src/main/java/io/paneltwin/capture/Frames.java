package io.paneltwin.capture;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Knows a module's frames by their outline alone. That is enough to tell a right reading of some
 * bytes from a wrong one: the byte order of a dump, or the baud rate of a line.
 */
@API(status = INTERNAL)
public final class Frames {
  private static final int HEADER = 0xAA;
  private static final int TAIL = 0xCC33C33C;

  /** Fewer bytes than these could look like a frame by chance. */
  private static final int PROOF = 6;

  private Frames() {}

  /** Says whether at least half of the bytes lie in frames. */
  public static boolean prevail(byte[] bytes) {
    int framed = 0;
    int lastEnd = 0;
    for (int at = 0; at < bytes.length; at++) {
      boolean tail = (word(bytes, at) << 16 | word(bytes, at + 2)) == TAIL;
      int length = tail ? 4 : countedLength(bytes, at);
      if (length > 0 && at + length <= bytes.length) {
        framed += at + length - (tail ? lastEnd : at);
        lastEnd = at + length;
        at = lastEnd - 1;
      }
    }
    return framed >= PROOF && 2 * framed >= bytes.length;
  }

  /** Says whether the bytes start as a frame does. */
  public static boolean mayStart(byte[] bytes) {
    return at(bytes, 0) == HEADER || isDgus(bytes, 0);
  }

  /** Returns the length of a frame that states it: DGUS's, C3's, or Topway's with a CRC. Else 0. */
  private static int countedLength(byte[] bytes, int at) {
    int third = at(bytes, at + 2);
    if (isDgus(bytes, at)) {
      return at(bytes, at + 3) >= 0x80 && at(bytes, at + 3) <= 0x86 ? 3 + third : 0;
    }
    if (at(bytes, at) != HEADER) {
      return 0;
    }
    int end = at + 4 + third;
    if (at(bytes, end - 1) == 0xC3 && (end == bytes.length || at(bytes, end) == HEADER)) {
      return end - at;
    }
    int length = 3 + word(bytes, at + 1);
    return length > 7 && word(bytes, at + length - 4) == TAIL >>> 16 ? length : 0;
  }

  private static boolean isDgus(byte[] bytes, int at) {
    return word(bytes, at) == 0x5AA5 || word(bytes, at) == 0xA55A;
  }

  private static int word(byte[] bytes, int at) {
    return at(bytes, at) << 8 | at(bytes, at + 1);
  }

  private static int at(byte[] bytes, int at) {
    return at < bytes.length ? bytes[at] & 0xFF : 0;
  }
}
