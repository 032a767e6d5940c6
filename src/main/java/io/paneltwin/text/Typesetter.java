package io.paneltwin.text;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Glyphs;

/** Measures and draws Unicode text in a {@link Typeface}. Cached glyphs cost no allocation. */
public final class Typesetter {
  private final GlyphCache cache = new GlyphCache();

  /** Call it when the code page changes, which a project's own fonts follow. */
  public void forgetGlyphs() {
    cache.clear();
  }

  public int width(Typeface face, char[] text, int from, int to) {
    int width = 0;
    for (int i = from; i < to; i++) {
      width += cache.width(cache.find(face, text[i]));
    }
    return width;
  }

  /**
   * Breaks at a line feed, else at the last space that fits, else at the last character that does.
   */
  public int lineEnd(Typeface face, char[] text, int from, int to, int room) {
    int space = -1;
    int used = 0;
    for (int at = from; at < to; at++) {
      space = text[at] == ' ' ? at : space;
      used += width(face, text, at, at + 1);
      if (text[at] == '\n' || (used > room && at > from)) {
        return text[at] == '\n' || space < 0 ? at : space;
      }
    }
    return to;
  }

  public void draw(
      Canvas canvas, Typeface face, int x, int y, char[] text, int from, int to, short color) {
    draw(canvas, face, x, y, text, from, to, color, false);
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
      int glyph = cache.find(face, text[i]);
      if (xor) {
        Glyphs.xor(canvas, cache.bits, glyph, cache.width(glyph), face.height(), left, y, color);
      } else {
        cache.ink(canvas, glyph, face.height(), left, y, color);
      }
      left += cache.width(glyph);
    }
  }
}
