package io.paneltwin.text;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Glyphs;
import java.util.Arrays;

/** Recently drawn glyphs, in 400 KB of fixed arrays. When it is full it starts again. */
final class GlyphCache {
  private static final int SLOT_BITS = 11;
  private static final int SLOTS = 1 << SLOT_BITS;
  private static final int MISSING = 1 << 16;

  /**
   * A glyph with no more set pixels than this also keeps a list of them, which is quicker to draw.
   */
  private static final int MAX_LISTED = 160;

  private static final int HEADER = 3;

  /**
   * Each glyph has the canvas width that its list is for, the list's length or -1, and its own
   * width with whether the font lacked it. Then come its rows, and the list.
   */
  final int[] bits = new int[94 * 1024];

  private final long[] keys = new long[SLOTS];
  private final int[] offsets = new int[SLOTS];
  private final Glyph cell = new Glyph();
  private final Glyph trimmed = new Glyph();
  private int count;
  private int used;

  /** Returns where a glyph's rows start in {@link #bits}; valid until the next call. */
  @SuppressWarnings("EnumOrdinal") // The key is never stored.
  int find(Font font, Encoding encoding, int code, int width, int height, boolean trim) {
    int kind = (font.id() << 8) | (encoding.ordinal() << 1) | (trim ? 1 : 0);
    long key = ((long) kind << 32) | ((long) code << 16) | (width << 8) | height;
    int slot = slotOf(key);
    return keys[slot] == key ? offsets[slot] : load(key, font, encoding, code, width, height, trim);
  }

  /** The same, for a face that knows its own widths. A cache serves one sort only. */
  int find(Typeface face, char character) {
    long key = ((long) face.id() << 32) | character;
    int slot = slotOf(key);
    return keys[slot] == key
        ? offsets[slot]
        : load(
            key, face, Encoding.UNICODE, character, face.advance(character), face.height(), false);
  }

  /** Colours a glyph's set pixels. */
  void ink(Canvas canvas, int glyph, int height, int x, int y, short color) {
    int width = width(glyph);
    int listed = bits[glyph - 2];
    int list = glyph + Glyphs.wordsPerRow(width) * height;
    if (listed > 0 && bits[glyph - 3] != canvas.width()) {
      bits[glyph - 3] = canvas.width();
      Glyphs.list(bits, glyph, width, height, canvas.width(), bits, list);
    }
    if (listed < 0
        || !Glyphs.inkListed(canvas, bits, list, list + listed, width, height, x, y, color)) {
      Glyphs.ink(canvas, bits, glyph, width, height, x, y, color);
    }
  }

  int width(int glyph) {
    return bits[glyph - 1] & (MISSING - 1);
  }

  boolean isMissing(int glyph) {
    return bits[glyph - 1] >= MISSING;
  }

  void clear() {
    Arrays.fill(keys, 0);
    count = 0;
    used = 0;
  }

  private int slotOf(long key) {
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    while (keys[slot] != key && keys[slot] != 0) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    return slot;
  }

  private int load(
      long key, Font font, Encoding encoding, int code, int width, int height, boolean trim) {
    cell.reset(width, height);
    boolean found = font.draw(encoding, code, cell);
    if (trim) {
      trimmed.trim(cell);
    }
    Glyph glyph = trim ? trimmed : cell;
    int set = 0;
    for (int word = 0; word < glyph.length(); word++) {
      set += Integer.bitCount(glyph.bits[word]);
    }
    int listed = set > MAX_LISTED ? -1 : set;
    if (count >= SLOTS * 3 / 4 || used + HEADER + glyph.length() + MAX_LISTED > bits.length) {
      clear();
    }
    bits[used++] = 0;
    bits[used++] = listed;
    bits[used++] = glyph.width() | (found ? 0 : MISSING);
    System.arraycopy(glyph.bits, 0, bits, used, glyph.length());
    int slot = slotOf(key);
    keys[slot] = key;
    offsets[slot] = used;
    used += glyph.length() + Math.max(listed, 0);
    count++;
    return offsets[slot];
  }
}
