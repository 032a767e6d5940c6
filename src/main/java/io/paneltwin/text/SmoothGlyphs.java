package io.paneltwin.text;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.smooth.Blends;
import io.paneltwin.raster.smooth.Mask;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes and keeps anti-aliased glyphs, up to about 2 MB of them; then it starts again. Positions
 * and widths are in 64ths of a pixel.
 */
final class SmoothGlyphs {
  static final int FRACTION_BITS = 6;

  private static final int PIXEL = 1 << FRACTION_BITS;
  private static final int SLOT_BITS = 11;
  private static final int SLOTS = 1 << SLOT_BITS;
  private static final int MAX_BYTES = 2 << 20;

  /** Text up to this height is set to a quarter of a pixel, which keeps its spacing even. */
  private static final int MAX_FINE_HEIGHT = 48;

  private static final int PHASES = 4;

  /** A mask, and where it lies from the pen and the top of the line. */
  private record Ink(Mask mask, int left, int top) {}

  /**
   * A character of one face, with its ink for each fraction of a pixel at which it has been drawn.
   *
   * @param kerned has the bit of each next character's code, modulo 64, that has kerning
   */
  @SuppressWarnings("ArrayRecordComponent") // Letters are never compared.
  private record Letter(long key, int advance, int[] kerning, long kerned, @Nullable Ink[] inks) {}

  private final @Nullable Letter[] letters = new Letter[SLOTS];
  private final Outline outline = new Outline();
  private final OutlineRasterizer rasterizer = new OutlineRasterizer();
  private int count;
  private int bytes;

  /** Returns how far the pen moves from a character to the next, which is 0 if none follows. */
  int advance(SmoothFace face, char character, char next) {
    return advance(find(face, character), next);
  }

  private static int advance(Letter letter, char next) {
    if ((letter.kerned & (1L << next)) == 0) {
      return letter.advance;
    }
    int[] pairs = letter.kerning;
    int at = Arrays.binarySearch(pairs, next << Short.SIZE);
    at = at < 0 ? -at - 1 : at;
    boolean found = at < pairs.length && pairs[at] >>> Short.SIZE == next;
    return Math.max(letter.advance + (found ? (short) pairs[at] : 0), 0);
  }

  /** Draws a character, and returns its {@link #advance}. */
  int draw(Canvas canvas, SmoothFace face, char character, char next, int pen, int y, short color) {
    Letter letter = find(face, character);
    @Nullable Ink[] inks = letter.inks;
    int rounded = pen + (inks.length == 1 ? PIXEL / 2 : PIXEL / 2 / PHASES);
    int phase = ((rounded & (PIXEL - 1)) * inks.length) >> FRACTION_BITS;
    Ink ink = inks[phase];
    if (ink == null) {
      ink = render(face, character, (float) phase / inks.length);
      inks[phase] = ink;
      bytes += ink.mask.bytes();
    }
    ink.mask.paint(canvas, (rounded >> FRACTION_BITS) + ink.left, y + ink.top, color);
    return advance(letter, next);
  }

  private Letter find(SmoothFace face, char character) {
    if (count > SLOTS * 3 / 4 || bytes > MAX_BYTES) {
      Arrays.fill(letters, null);
      count = 0;
      bytes = 0;
    }
    long key = ((long) face.id() << Integer.SIZE) | character;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    for (Letter letter = letters[slot]; letter != null; letter = letters[slot]) {
      if (letter.key == key) {
        return letter;
      }
      slot = (slot + 1) & (SLOTS - 1);
    }
    Letter letter = measure(key, face, character);
    letters[slot] = letter;
    count++;
    bytes += Integer.BYTES * letter.kerning.length;
    return letter;
  }

  private Letter measure(long key, SmoothFace face, char character) {
    FontFile file = face.outlinesOf(character);
    if (file == null || !face.flowing().contains(file) || !outline.read(file, character)) {
      return new Letter(key, face.advance(character) * PIXEL, new int[0], 0, new Ink[1]);
    }

    int[] pairs = outline.readKerning(file.end());
    long kerned = 0;
    for (int i = 0; i < pairs.length; i++) {
      int change = (short) pairs[i] * face.height() * PIXEL / file.grid();
      pairs[i] = (pairs[i] & ~0xFFFF) | (change & 0xFFFF);
      kerned |= 1L << (pairs[i] >>> Short.SIZE);
    }
    return new Letter(
        key,
        Math.max((outline.advance * face.height() * PIXEL + file.grid() / 2) / file.grid(), 0),
        pairs,
        kerned,
        new Ink[face.height() <= MAX_FINE_HEIGHT ? PHASES : 1]);
  }

  private Ink render(SmoothFace face, char character, float shift) {
    FontFile file = face.outlinesOf(character);
    if (file == null) {
      return fromBitmap(face, character);
    }
    float scale = (float) face.height() / file.grid();
    LetterHeights heights = new LetterHeights(file, outline, scale);
    if (!outline.read(file, character)) {
      return fromBitmap(face, character);
    }
    if (face.flowing().contains(file)) {
      outline.place(scale, scale, shift, 0);
    } else {
      outline.fit(file.grid(), face.advance(character), face.height());
    }
    heights.snap(outline);
    int left = (int) Math.floor(outline.least(outline.xs));
    int top = (int) Math.floor(outline.least(outline.ys));
    int width = Math.min((int) Math.ceil(outline.most(outline.xs)) - left, Glyph.MAX_SIDE);
    int height = Math.min((int) Math.ceil(outline.most(outline.ys)) - top, Glyph.MAX_SIDE);
    outline.place(1, 1, -left, -top);
    return new Ink(new Mask(width, height, rasterizer.coverage(outline, width, height)), left, top);
  }

  private static Ink fromBitmap(Typeface face, char character) {
    Glyph glyph = new Glyph();
    glyph.reset(face.advance(character), face.height());
    face.draw(Encoding.UNICODE, character, glyph);
    byte[] coverage = new byte[glyph.width() * glyph.height()];
    for (int i = 0; i < coverage.length; i++) {
      coverage[i] = (byte) (glyph.get(i % glyph.width(), i / glyph.width()) ? Blends.OPAQUE : 0);
    }
    return new Ink(new Mask(glyph.width(), glyph.height(), coverage), 0, 0);
  }
}
