package io.paneltwin.text;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A typeface that a {@link Typesetter} draws anti-aliased. What none of its outlines has, and all
 * that must be drawn with one bit a pixel, comes from the plain face of the same name.
 *
 * @param flowing fonts whose glyphs keep their exact widths and their kerning
 * @param celled fonts, tried next, whose glyphs are fitted into the plain face's cells
 * @param rest the fonts of last resort, which are fitted likewise
 */
record SmoothFace(Typeface plain, List<FontFile> flowing, List<FontFile> celled, BuiltInFont rest)
    implements Typeface {
  @Override
  public int id() {
    return plain.id();
  }

  @Override
  public int height() {
    return plain.height();
  }

  @Override
  public int advance(char character) {
    return plain.advance(character);
  }

  @Override
  public boolean draw(Encoding encoding, int code, Glyph glyph) {
    return plain.draw(encoding, code, glyph);
  }

  @Nullable FontFile outlinesOf(char character) {
    return Stream.concat(flowing.stream(), celled.stream())
        .filter(file -> file.find(character) >= 0)
        .findFirst()
        .orElseGet(() -> rest.outlinesOf(character));
  }
}
