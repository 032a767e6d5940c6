package io.paneltwin.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One glyph's quadratic outline, read from a font file. It is used again for each glyph. */
final class Outline {
  // A point's kind, in the low bits of its first number.
  static final int END = 0;
  static final int MOVE = 1;
  static final int ON_CURVE = 2;
  static final int CONTROL = 3;

  /** In the font's units, as the points are until they are placed. */
  int advance;

  int count;
  byte[] kinds = new byte[128];
  float[] xs = new float[kinds.length];
  float[] ys = new float[kinds.length];

  private byte[] data = {};
  private int cursor;

  /** Returns the width of the outline at {@code offset}, and reads no further. */
  int readAdvance(byte[] page, int offset) {
    data = page;
    cursor = offset;
    advance = next();
    return advance;
  }

  /** Reads a character's outline, and says whether the font has one. */
  boolean read(FontFile file, char character) {
    int at = file.find(character);
    if (at >= 0) {
      read(file.page(), at);
    }
    return at >= 0;
  }

  void read(byte[] page, int offset) {
    readAdvance(page, offset);
    int x = 0;
    int y = 0;
    count = 0;
    for (int head = next(); head != END; head = next()) {
      if (count == kinds.length) {
        kinds = Arrays.copyOf(kinds, 2 * count);
        xs = Arrays.copyOf(xs, 2 * count);
        ys = Arrays.copyOf(ys, 2 * count);
      }
      x += head >> 2;
      y += next();
      kinds[count] = (byte) (head & 3);
      xs[count] = x;
      ys[count++] = y;
    }
  }

  /**
   * Returns the kerning that follows the outline just read, up to {@code end}. Each entry has the
   * next character in its high half and the change of the advance in its low one, in their order.
   */
  int[] readKerning(int end) {
    IntStream.Builder pairs = IntStream.builder();
    for (int character = 0; cursor < end; ) {
      character += next();
      pairs.add((character << Short.SIZE) | (next() & 0xFFFF));
    }
    return pairs.build().toArray();
  }

  /** Scales the points, and then moves them. */
  void place(float scaleX, float scaleY, float left, float top) {
    for (int i = 0; i < count; i++) {
      xs[i] = left + xs[i] * scaleX;
      ys[i] = top + ys[i] * scaleY;
    }
  }

  /** Scales it to a cell's height, centred and squeezed if it is too wide. */
  void fit(int grid, int width, int height) {
    float scaleY = (float) height / grid;
    float scaleX = Math.min(scaleY, (float) width / advance);
    place(scaleX, scaleY, (int) ((width - advance * scaleX) / 2), 0);
  }

  /** Returns the lowest of {@link #xs} or {@link #ys}; 0 if there are none. */
  float least(float[] values) {
    return (float) IntStream.range(0, count).mapToDouble(i -> values[i]).min().orElse(0);
  }

  float most(float[] values) {
    return (float) IntStream.range(0, count).mapToDouble(i -> values[i]).max().orElse(0);
  }

  /** Reads a zigzag varint. */
  private int next() {
    int value = 0;
    int shift = 0;
    do {
      value |= (data[cursor] & 0x7F) << shift;
      shift += 7;
    } while (data[cursor++] < 0);
    return (value >>> 1) ^ -(value & 1);
  }
}
