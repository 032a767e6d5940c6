package io.paneltwin.text;

import io.paneltwin.raster.Pixels;
import org.jspecify.annotations.Nullable;

/** How a string is drawn. Mutable, so that one instance serves every command. */
public final class TextStyle {
  /** As a colour: those pixels are left as they are. */
  public static final int NONE = Integer.MIN_VALUE;

  Encoding encoding = Encoding.EIGHT_BIT;
  Font narrowFont;
  Font font;
  int narrowWidth = 8;
  int width = 8;
  int height = 16;
  int ink = -1;
  int paper = NONE;
  int gapX;
  int gapY;
  boolean wraps = true;
  boolean vertical;
  boolean proportional;
  @Nullable Pixels backdrop;

  public TextStyle(Font font) {
    this.narrowFont = font;
    this.font = font;
  }

  /**
   * Sets the encoding and the cell. Where the encoding mixes widths, one-byte characters get a cell
   * half as wide as it is high.
   */
  public TextStyle cell(Encoding newEncoding, int cellWidth, int cellHeight) {
    encoding = newEncoding;
    width = cellWidth;
    height = cellHeight;
    narrowWidth = cellHeight / 2;
    return this;
  }

  /** Sets the font, and the one for one-byte characters of an encoding that mixes widths. */
  public TextStyle fonts(Font main, Font narrow) {
    font = main;
    narrowFont = narrow;
    return this;
  }

  /** Sets the colours of set and clear pixels: each a {@code short}, or {@link #NONE}. */
  public TextStyle colors(int set, int clear) {
    ink = set;
    paper = clear;
    return this;
  }

  /** Sets the pixels left between columns and between rows. */
  public TextStyle gaps(int x, int y) {
    gapX = x;
    gapY = y;
    return this;
  }

  /** Sets whether text runs downwards, and whether glyphs are trimmed to their ink. */
  public TextStyle flow(boolean downwards, boolean trimmed) {
    vertical = downwards;
    proportional = trimmed;
    return this;
  }

  /** Sets whether text that reaches the edge goes on in the next line, or is cut off. */
  public TextStyle wrap(boolean on) {
    wraps = on;
    return this;
  }

  /** Sets the picture that each cell is restored from first, if any. */
  public TextStyle backdrop(@Nullable Pixels picture) {
    backdrop = picture;
    return this;
  }
}
