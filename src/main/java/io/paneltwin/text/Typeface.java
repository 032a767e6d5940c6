package io.paneltwin.text;

/** A font of one height, whose glyphs each have their own width. Its codes are Unicode. */
public interface Typeface extends Font {
  int height();

  /** Returns a character's width, from 1 to {@link Glyph#MAX_SIDE}. */
  int advance(char character);
}
