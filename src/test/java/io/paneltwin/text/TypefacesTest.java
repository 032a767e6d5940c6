package io.paneltwin.text;

import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The faces of pages, and the code pages that they must cover. */
class TypefacesTest {
  /** A letter that is blank by definition. */
  private static final int HANGUL_FILLER = 0x3164;

  private final Typesetter typesetter = new Typesetter();
  private final Typefaces faces = new Typefaces();
  private final Glyph glyph = new Glyph();

  /** Returns what every code of every page stands for, if the page defines it. */
  private static BitSet characters(boolean twoBytesToo) {
    BitSet all = new BitSet();
    char[] decoded = new char[2];
    for (int page = 1; page <= CodePage.PAGES; page++) {
      CodePage codePage = new CodePage(1 + page % CodePage.COUNTRIES, page);
      for (int code = 0x2000; code <= 0xFFFF; code++) {
        byte[] bytes = {(byte) (code >> 8), (byte) code};
        int length = codePage.length(bytes, 0, 2);
        if (length == 1 || twoBytesToo) {
          codePage.decode(bytes, 0, length, decoded);
          all.set(decoded[0], Character.getType(decoded[0]) != Character.PRIVATE_USE);
        }
      }
    }
    all.clear(Encoding.INVALID);
    return all;
  }

  private boolean isDrawn(Typeface face, int character) {
    glyph.reset(face.advance((char) character), face.height());
    boolean shapeless =
        Character.isISOControl(character)
            || Character.isSpaceChar(character)
            || Character.getType(character) == Character.FORMAT
            || character == HANGUL_FILLER;
    return face.draw(Encoding.UNICODE, character, glyph)
        && (shapeless
            || IntStream.of(glyph.bits).limit(glyph.length()).anyMatch(bits -> bits != 0));
  }

  /** At 8 and 32 pixels the two-byte characters come from outlines, and at the others not. */
  @ParameterizedTest
  @CsvSource({
    "mono-8, true",
    "mono-12, true",
    "mono-16, true",
    "mono-24, true",
    "mono-32, true",
    "mono-48, false",
    "mono-100, false",
    "sans-16, false",
    "sans-24, false",
    "bold-32, false",
    "bold-40, false"
  })
  void everyCodeOfEveryPageHasAGlyph(String name, boolean twoBytesToo) {
    BitSet characters = characters(twoBytesToo);
    assertThat(characters.cardinality()).isGreaterThan(twoBytesToo ? 30_000 : 700);
    Typeface face = faces.named(name);
    assertThat(characters.stream().filter(c -> !isDrawn(face, c)).mapToObj("U+%04X"::formatted))
        .isEmpty();
  }

  private short[] drawn(String text) {
    Canvas canvas = new Canvas(new Size(120, 24));
    typesetter.draw(
        canvas, faces.named("sans-24"), 0, 0, text.toCharArray(), 0, text.length(), (short) -1);
    return canvas.pixels();
  }

  @Test
  void anEmojiIsOneBox() {
    String noCharacter = String.valueOf((char) 0xD7FF);
    assertThat(drawn("a🎉b")).isEqualTo(drawn("a" + noCharacter + "b")).isNotEqualTo(drawn("ab"));
    assertThat(drawn("♥" + (char) 0xFE0F + "b")).isEqualTo(drawn("♥b"));
  }

  @Test
  void anEmojiIsMeasuredAndWrappedAsOne() {
    Typeface face = faces.named("mono-16");
    char[] text = "🎉🎉".toCharArray();
    assertThat(typesetter.width(face, text, 0, text.length)).isEqualTo(32);
    assertThat(typesetter.lineEnd(face, text, 0, text.length, 1)).isEqualTo(2);
  }
}
