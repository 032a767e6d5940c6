package io.paneltwin.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Glyphs;
import org.apiguardian.api.API;

/** Draws single characters in cells, for callers that lay text out themselves. */
@API(status = INTERNAL)
public final class CellPainter {
  private final GlyphCache cache = new GlyphCache();

  private int glyph;
  private int height;

  /** Forgets all glyphs; call it when a font's contents change. */
  public void forgetGlyphs() {
    cache.clear();
  }

  /** Chooses the glyph that the other methods work on. Its sides are 1 to 255 pixels. */
  public CellPainter choose(Font font, Encoding encoding, int code, int width, int newHeight) {
    glyph = cache.find(font, encoding, code, width, newHeight, false);
    height = newHeight;
    return this;
  }

  /** Returns the first column that has a set pixel; the width if none has. */
  public int inkLeft() {
    for (int word = 0; word < Glyphs.wordsPerRow(cache.width(glyph)); word++) {
      int columns = columns(word);
      if (columns != 0) {
        return Integer.SIZE * word + Integer.numberOfTrailingZeros(columns);
      }
    }
    return cache.width(glyph);
  }

  /** Returns the column after the last that has a set pixel; 0 if none has. */
  public int inkRight() {
    for (int word = Glyphs.wordsPerRow(cache.width(glyph)); word > 0; word--) {
      int columns = columns(word - 1);
      if (columns != 0) {
        return Integer.SIZE * word - Integer.numberOfLeadingZeros(columns);
      }
    }
    return 0;
  }

  public void draw(Canvas canvas, int x, int y, short color) {
    cache.ink(canvas, glyph, height, x, y, color);
  }

  private int columns(int word) {
    int words = Glyphs.wordsPerRow(cache.width(glyph));
    int any = 0;
    for (int row = 0; row < height; row++) {
      any |= cache.bits[glyph + row * words + word];
    }
    return any;
  }
}
