package io.paneltwin.text;

/** A source of glyphs. */
public interface Font {
  /** Tells this font's glyphs from others' in the cache: 0 to 65,535. */
  int id();

  /** Draws a character into a blank glyph of the wanted size; false if the font lacks it. */
  boolean draw(Encoding encoding, int code, Glyph glyph);
}
