package io.paneltwin.text;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Glyphs;
import io.paneltwin.raster.TextMarks;
import org.jspecify.annotations.Nullable;

/** Measures and draws Unicode text in a {@link Typeface}. Cached glyphs cost no allocation. */
public final class Typesetter {
  private static final char FIRST_SELECTOR = 0xFE00;
  private static final char LAST_SELECTOR = 0xFE0F;

  private static final int FINE = SmoothGlyphs.FRACTION_BITS;

  private final GlyphCache cache = new GlyphCache();
  private @Nullable SmoothGlyphs smoothGlyphs;

  /** Call it when the code page changes, which a project's own fonts follow. */
  public void forgetGlyphs() {
    cache.clear();
  }

  public int width(Typeface face, char[] text, int from, int to) {
    long width = 0;
    for (int i = from; i < to; i++) {
      width += advance(face, text, i, to);
    }
    return (int) ((width + (1 << FINE) - 1) >> FINE);
  }

  /**
   * Breaks at a line feed, else at the last space that fits, else at the last character that does.
   */
  public int lineEnd(Typeface face, char[] text, int from, int to, int room) {
    int space = -1;
    int used = 0;
    for (int at = from; at < to; at++) {
      space = text[at] == ' ' ? at : space;
      int reach = used + advance(face, text, at, at + 1);
      used += advance(face, text, at, to);
      if (text[at] == '\n' || (reach > (long) room << FINE && at > from && !isAttached(text, at))) {
        return text[at] == '\n' || space < 0 ? at : space;
      }
    }
    return to;
  }

  public void draw(
      Canvas canvas, Typeface face, int x, int y, char[] text, int from, int to, short color) {
    if (!(face instanceof SmoothFace smooth)) {
      draw(canvas, face, x, y, text, from, to, color, false);
      return;
    }
    // A smooth glyph may reach back beyond its pen, as an accent does.
    int end = (canvas.clipRight() + face.height()) << FINE;
    for (int i = from, pen = x << FINE; i < to && pen < end; i++) {
      if (!isAttached(text, i)) {
        int left = pen >> FINE;
        pen +=
            smoothGlyphs()
                .draw(canvas, smooth, text[i], i + 1 < to ? text[i + 1] : 0, pen, y, color);
        mark(canvas, text, i, to, left, y, (pen >> FINE) - left, face.height(), color);
      }
    }
  }

  public void xor(
      Canvas canvas, Typeface face, int x, int y, char[] text, int from, int to, short color) {
    draw(canvas, face, x, y, text, from, to, color, true);
  }

  private void draw(
      Canvas canvas,
      Typeface face,
      int x,
      int y,
      char[] text,
      int from,
      int to,
      short color,
      boolean xor) {
    int left = x;
    for (int i = from; i < to && left < canvas.clipRight(); i++) {
      if (isAttached(text, i)) {
        continue;
      }
      int glyph = cache.find(face, text[i]);
      if (xor) {
        Glyphs.xor(canvas, cache.bits, glyph, cache.width(glyph), face.height(), left, y, color);
      } else {
        cache.ink(canvas, glyph, face.height(), left, y, color);
      }
      mark(
          canvas,
          text,
          i,
          to,
          left,
          y,
          cache.width(glyph),
          face.height(),
          xor ? TextMarks.XOR : color);
      left += cache.width(glyph);
    }
  }

  private static void mark(
      Canvas canvas, char[] text, int at, int end, int x, int y, int width, int height, int ink) {
    TextMarks marks = canvas.marks();
    if (marks != null) {
      marks.flow(false, 0);
      marks.drawn(canvas, Character.codePointAt(text, at, end), x, y, width, height, ink);
    }
  }

  /**
   * Returns a character's width in 64ths of a pixel, with its kerning unless the text ends there.
   */
  private int advance(Typeface face, char[] text, int at, int end) {
    if (isAttached(text, at)) {
      return 0;
    }
    return face instanceof SmoothFace smooth
        ? smoothGlyphs().advance(smooth, text[at], at + 1 < end ? text[at + 1] : 0)
        : cache.width(cache.find(face, text[at])) << FINE;
  }

  private SmoothGlyphs smoothGlyphs() {
    if (smoothGlyphs == null) {
      smoothGlyphs = new SmoothGlyphs();
    }
    return smoothGlyphs;
  }

  /**
   * Whether this only completes the character before it, and takes no room: the second half of one
   * beyond U+FFFF, or the selector that asks for a symbol as an emoji.
   */
  private static boolean isAttached(char[] text, int at) {
    return (at > 0 && Character.isSurrogatePair(text[at - 1], text[at]))
        || (text[at] >= FIRST_SELECTOR && text[at] <= LAST_SELECTOR);
  }
}
