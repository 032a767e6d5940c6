package io.paneltwin.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInFontTest {
  /** A letter that is blank by definition. */
  private static final int HANGUL_FILLER = 0x3164;

  private final BuiltInFont font = new BuiltInFont();
  private final Glyph glyph = new Glyph();

  private boolean draw(Encoding encoding, int code, int width, int height) {
    glyph.reset(width, height);
    return font.draw(encoding, code, glyph)
        && IntStream.of(glyph.bits).limit(glyph.length()).anyMatch(word -> word != 0);
  }

  @ParameterizedTest
  @CsvSource({"GB2312, GB2312", "GBK, GBK", "BIG5, Big5", "SJIS, Shift_JIS", "KOREAN, EUC-KR"})
  void everyIdeographAndSyllableHasAGlyph(Encoding encoding, String name) {
    CharsetEncoder standard = Charset.forName(name).newEncoder();
    List<Integer> characters =
        IntStream.range(0x3041, 0xD7A4)
            .filter(
                c -> c != HANGUL_FILLER && Character.isLetter(c) && standard.canEncode((char) c))
            .boxed()
            .toList();
    assertThat(characters).hasSizeGreaterThan(6000);
    for (int side : new int[] {16, 32}) {
      assertThat(
              characters.stream()
                  .filter(
                      c ->
                          !draw(
                              encoding,
                              ByteBuffer.wrap(Character.toString(c).getBytes(standard.charset()))
                                  .getChar(),
                              side,
                              side))
                  .map(Character::toString))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "6, 8",
    "8, 8",
    "8, 10",
    "8, 12",
    "6, 12",
    "8, 16",
    "12, 24",
    "16, 32",
    "20, 40",
    "32, 64",
    "40, 80",
    "200, 200"
  })
  void everyAsciiCharacterLooksDifferent(int width, int height) {
    Set<String> shapes = new HashSet<>();
    for (int code = '!'; code <= '~'; code++) {
      assertThat(draw(Encoding.EIGHT_BIT, code, width, height)).isTrue();
      shapes.add(Arrays.toString(Arrays.copyOf(glyph.bits, glyph.length())));
    }
    assertThat(shapes).hasSize('~' - '!' + 1);
  }

  /** A glyph blown up from 16 rows has at most 16 different ones. */
  @ParameterizedTest
  @CsvSource({"X, 32, 64", "X, 100, 200", "人, 64, 64"})
  void largeGlyphsAreDrawnForTheirSize(char character, int width, int height) {
    draw(Encoding.UNICODE, character, width, height);
    int words = glyph.length() / height;
    assertThat(
            IntStream.range(0, height)
                .mapToObj(
                    y ->
                        Arrays.toString(Arrays.copyOfRange(glyph.bits, y * words, (y + 1) * words)))
                .distinct())
        .hasSizeGreaterThan(height * 3 / 8);
  }

  @Test
  void filesLoadOnlyWhenUsed() {
    assertThat(font.filesLoaded()).isZero();
    draw(Encoding.GBK, 'A', 8, 16);
    assertThat(font.filesLoaded()).isEqualTo(1);
    draw(Encoding.UNICODE, '中', 16, 16);
    assertThat(font.filesLoaded()).isEqualTo(2);
  }

  @Test
  void outlinesCoverWhatJava2dCovers() {
    // A curved diamond with a square hole; zigzag varints of advance, then (dx << 2 | kind, dy).
    int[] numbers = {
      60,
      30 << 2 | 1,
      2,
      26 << 2 | 3,
      4,
      2 << 2 | 2,
      24,
      -28 << 2 | 2,
      28,
      -28 << 2 | 2,
      -28,
      28 << 2 | 2,
      -28,
      -5 << 2 | 1,
      20,
      2,
      10,
      10 << 2 | 2,
      0,
      2,
      -10,
      -10 << 2 | 2,
      0,
      0
    };
    ByteArrayOutputStream data = new ByteArrayOutputStream();
    IntStream.of(numbers)
        .map(n -> n < 0 ? -2 * n - 1 : 2 * n)
        .forEach(n -> data.writeBytes(new byte[] {(byte) (n | 0x80), (byte) (n >> 7)}));
    Path2D shape = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    shape.moveTo(30, 2);
    shape.quadTo(56, 6, 58, 30);
    shape.lineTo(30, 58);
    shape.lineTo(2, 30);
    shape.closePath();
    shape.append(new Rectangle2D.Double(25, 22, 10, 10), false);

    glyph.reset(180, 180);
    new OutlineRasterizer().draw(data.toByteArray(), 0, 60, glyph);
    for (int i = 0; i < 180 * 180; i++) {
      Rectangle2D pixel =
          new Rectangle2D.Double(
              (i % 180 + 0.01) / 3, (Math.floorDiv(i, 180) + 0.01) / 3, 0.98 / 3, 0.98 / 3);
      if (shape.contains(pixel) || !shape.intersects(pixel)) {
        assertThat(glyph.get(i % 180, i / 180)).as("%s", pixel).isEqualTo(shape.contains(pixel));
      }
    }
  }

  @Test
  void theCacheStaysRightWhenItFills() {
    GlyphCache cache = new GlyphCache();
    for (int i = 0; i < 5000; i++) {
      int code = 0x4E00 + i * 7 % 2500;
      int side = i % 50 == 0 ? 200 : 16;
      int at = cache.find(font, Encoding.UNICODE, code, side, side, false);
      draw(Encoding.UNICODE, code, side, side);
      assertThat(Arrays.copyOfRange(cache.bits, at, at + glyph.length()))
          .isEqualTo(Arrays.copyOf(glyph.bits, glyph.length()));
    }
  }
}
