package io.paneltwin.text;

import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Glyphs;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.TextMarks;

/** Lays out and draws strings in fixed cells, wrapping within a box. */
public final class TextPainter {
  /** The result when every character was found. */
  public static final int COMPLETE = -1;

  private final GlyphCache cache = new GlyphCache();

  /** Forgets all glyphs; call it when a font's contents change. */
  public void forgetGlyphs() {
    cache.clear();
  }

  /**
   * Draws a string from (x, y), wrapping within the canvas's clip rectangle. CR returns to that
   * rectangle's edge and LF starts the next line; neither does the other's work.
   *
   * @return {@link #COMPLETE}, or the code of a visible character that the font lacks
   */
  public int draw(Canvas canvas, TextStyle style, int x, int y, byte[] text, int from, int to) {
    if (x >= canvas.clipRight() || y >= canvas.clipBottom()) {
      return COMPLETE;
    }
    // "Along" runs with the text; "across" runs from line to line.
    boolean vertical = style.vertical;
    int along = vertical ? y : x;
    int across = vertical ? x : y;
    int home = vertical ? canvas.clipTop() : canvas.clipLeft();
    int limit = vertical ? canvas.clipBottom() : canvas.clipRight();
    int lastLine = vertical ? canvas.clipRight() : canvas.clipBottom();
    int lineStep = vertical ? style.width + style.gapX : style.height + style.gapY;
    int gap = vertical ? style.gapY : style.gapX;
    Encoding encoding = style.encoding;
    boolean mixed = encoding.mixesWidths();
    TextMarks marks = canvas.marks();
    if (marks != null) {
      marks.flow(vertical, gap);
    }
    int result = COMPLETE;
    int at = from;
    while (at < to && across < lastLine) {
      boolean first = at == from;
      int code = text[at] & 0xFF;
      int length = encoding.length(code);
      if (at + length > to) {
        return code;
      }
      if (length > 1) {
        code = (code << 8) | (text[at + 1] & 0xFF);
      }
      at += length;
      if (code == '\r') {
        along = home;
      } else if (code == '\n') {
        across += lineStep;
      } else {
        boolean narrow = mixed && length == 1;
        Font font = narrow ? style.narrowFont : style.font;
        int cellWidth = narrow ? style.narrowWidth : style.width;
        int glyph = cache.find(font, encoding, code, cellWidth, style.height, style.proportional);
        int advance = vertical ? style.height : cache.width(glyph);
        if (style.wraps && along + advance > limit && along > home && !first) {
          along = home;
          across += lineStep;
        }
        int left = vertical ? across : along;
        int top = vertical ? along : across;
        paint(canvas, style, glyph, left, top);
        if (marks != null && (style.ink != TextStyle.NONE || style.paper != TextStyle.NONE)) {
          marks.drawn(
              canvas,
              Characters.of(encoding, code),
              left,
              top,
              cache.width(glyph),
              style.height,
              style.ink);
        }
        along += advance + gap;
        result = cache.isMissing(glyph) ? code : result;
      }
    }
    return result;
  }

  private void paint(Canvas canvas, TextStyle style, int glyph, int x, int y) {
    int width = cache.width(glyph);
    int height = style.height;
    if (style.backdrop != null) {
      Blits.copy(canvas, style.backdrop, x, y, width, height, x, y);
    }
    if (style.ink == TextStyle.NONE) {
      if (style.paper != TextStyle.NONE) {
        Glyphs.paper(canvas, cache.bits, glyph, width, height, x, y, (short) style.paper);
      }
      return;
    }
    if (style.paper != TextStyle.NONE) {
      Rectangles.fill(canvas, x, y, width, height, (short) style.paper);
    }
    cache.ink(canvas, glyph, height, x, y, (short) style.ink);
  }
}
