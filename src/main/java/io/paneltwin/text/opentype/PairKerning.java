package io.paneltwin.text.opentype;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The pair adjustments of the feature "kern" in a GPOS table, which FontBox does not read. */
final class PairKerning {
  private static final int KERN = 0x6B65726E;
  private static final int PAIRS = 2;
  private static final int EXTENSION = 9;

  /** The bit of a value's format that says that it has a change of the advance. */
  private static final int X_ADVANCE = 4;

  private static final int NO_MATCH = Integer.MIN_VALUE;

  private final ByteBuffer table;

  /** For each lookup, where its subtables start. */
  private final List<int[]> lookups = new ArrayList<>();

  PairKerning(byte[] gpos) {
    table = ByteBuffer.wrap(gpos);
    int features = u16(6);
    Set<Integer> used = new TreeSet<>();
    for (int i = 0; features > 0 && i < u16(features); i++) {
      int entry = features + 2 + 6 * i;
      int feature = features + u16(entry + 4);
      for (int k = 0; table.getInt(entry) == KERN && k < u16(feature + 2); k++) {
        used.add(u16(feature + 4 + 2 * k));
      }
    }
    for (int index : used) {
      int lookup = u16(8) + u16(u16(8) + 2 + 2 * index);
      boolean extended = u16(lookup) == EXTENSION;
      lookups.add(
          IntStream.range(0, u16(lookup + 4))
              .map(i -> lookup + u16(lookup + 6 + 2 * i))
              .filter(at -> u16(extended ? at + 2 : lookup) == PAIRS)
              .map(at -> extended ? at + table.getInt(at + 4) : at)
              .toArray());
    }
  }

  boolean isEmpty() {
    return lookups.isEmpty();
  }

  /** Returns the change of the first glyph's advance, in the font's units. */
  int between(int first, int second) {
    int sum = 0;
    for (int[] subtables : lookups) {
      int change = NO_MATCH;
      for (int i = 0; i < subtables.length && change == NO_MATCH; i++) {
        change = inSubtable(subtables[i], first, second);
      }
      sum += change == NO_MATCH ? 0 : change;
    }
    return sum;
  }

  private int inSubtable(int at, int first, int second) {
    int index = coverageIndex(at + u16(at + 2), first);
    if (index < 0) {
      return NO_MATCH;
    }
    int format = u16(at + 4);
    int length = 2 * (Integer.bitCount(format) + Integer.bitCount(u16(at + 6)));
    int value;
    if (u16(at) == 1) {
      int pair = search(at + u16(at + 10 + 2 * index), 2 + length, 0, second);
      if (pair < 0) {
        return NO_MATCH;
      }
      value = pair + 2;
    } else {
      int row = classOf(at + u16(at + 8), first);
      value = at + 16 + length * (row * u16(at + 14) + classOf(at + u16(at + 10), second));
    }
    return (format & X_ADVANCE) == 0
        ? 0
        : table.getShort(value + 2 * Integer.bitCount(format & (X_ADVANCE - 1)));
  }

  private int coverageIndex(int at, int glyph) {
    boolean ranges = u16(at) == 2;
    int found = search(at + 2, ranges ? 6 : 2, ranges ? 2 : 0, glyph);
    return found < 0 ? -1 : ranges ? u16(found + 4) + glyph - u16(found) : (found - at - 4) / 2;
  }

  private int classOf(int at, int glyph) {
    if (u16(at) == 1) {
      int index = glyph - u16(at + 2);
      return index >= 0 && index < u16(at + 4) ? u16(at + 6 + 2 * index) : 0;
    }
    int found = search(at + 2, 6, 2, glyph);
    return found < 0 ? 0 : u16(found + 4);
  }

  /**
   * Searches a count and so many sorted records, each of which starts with its first glyph and has
   * its last at {@code lastAt}. Returns where the glyph's record lies, or -1.
   */
  private int search(int list, int length, int lastAt, int glyph) {
    int low = 0;
    int high = u16(list);
    while (low < high) {
      int middle = (low + high) / 2;
      int at = list + 2 + middle * length;
      if (glyph < u16(at)) {
        high = middle;
      } else if (glyph > u16(at + lastAt)) {
        low = middle + 1;
      } else {
        return at;
      }
    }
    return -1;
  }

  private int u16(int at) {
    return table.getChar(at);
  }
}
