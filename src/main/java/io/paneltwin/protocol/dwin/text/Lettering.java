package io.paneltwin.protocol.dwin.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.Libraries;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.text.BuiltInFont;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.Font;
import io.paneltwin.text.TextPainter;
import io.paneltwin.text.TextStyle;
import java.util.function.IntPredicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Draws text with the fonts of the library slots. All of this family's text and numbers pass
 * through {@link #draw}.
 */
@API(status = INTERNAL)
public final class Lettering {
  /** Width and height of each size code, in the 8-bit and Unicode encodings. */
  private static final int[] CELLS = {
    8, 8, 6, 12, 8, 16, 12, 24, 16, 32, 20, 40, 24, 48, 28, 56, 32, 64, 12, 12, 16, 16, 24, 24, 32,
    32, 40, 40, 48, 48, 56, 56, 64, 64, 40, 80, 48, 96, 56, 112, 64, 128, 80, 80, 96, 96, 112, 112,
    128, 128, 6, 8, 8, 10, 8, 12, 100, 200, 200, 200, 64, 48
  };

  /** In the other encodings, size code 0 stands for this one, and so on up to 0F. */
  private static final int FIRST_WIDE_CELL = 0x09;

  public static final int MAX_SIZE = CELLS.length / 2 - 1;
  static final int MAX_MIXED_SIZE = 0x0F;

  private final TextPainter painter = new TextPainter();
  private final BuiltInFont builtIn = new BuiltInFont();
  private final TextStyle style = new TextStyle(builtIn);
  private final @Nullable LibraryFont[] fonts;
  private final IntPredicate factoryFonts;
  private final Encoding[] encodings;
  private final Libraries libraries;
  private final Diagnostics diagnostics;

  public Lettering(
      Libraries libraries, IntPredicate factoryFonts, Diagnostics diagnostics, boolean hangul) {
    this.factoryFonts = factoryFonts;
    fonts = new LibraryFont[2 * libraries.slots()];
    this.libraries = libraries;
    this.diagnostics = diagnostics;
    Encoding second = hangul ? Encoding.KOREAN : Encoding.GBK;
    encodings =
        new Encoding[] {
          Encoding.EIGHT_BIT,
          Encoding.GB2312,
          second,
          Encoding.BIG5,
          Encoding.SJIS,
          Encoding.UNICODE
        };
  }

  public static int cellWidth(int size) {
    return CELLS[2 * size];
  }

  public static int cellHeight(int size) {
    return CELLS[2 * size + 1];
  }

  /** Returns the encoding that the low bits of a text mode name. */
  public Encoding encoding(int code) {
    if (code >= encodings.length) {
      throw new Refusal("encoding " + code + " is undefined; use 0 to 5");
    }
    return encodings[code];
  }

  /** Starts a style: horizontal, without gaps or backdrop. It serves until the next call. */
  public TextStyle style(int library, Encoding encoding, int size, boolean proportional) {
    int cell = encoding.mixesWidths() ? FIRST_WIDE_CELL + size : size;
    return style
        .cell(encoding, cellWidth(cell), cellHeight(cell))
        .fonts(font(library, proportional), font(0, false))
        .flow(false, proportional)
        .gaps(0, 0)
        .backdrop(null);
  }

  /** Starts such a style for one font. Of mixed widths, {@code width} is the wide characters'. */
  public TextStyle style(Font font, Encoding encoding, int width, int height) {
    return style
        .cell(encoding, width, height)
        .fonts(font, font)
        .flow(false, false)
        .gaps(0, 0)
        .backdrop(null);
  }

  public Font builtIn() {
    return builtIn;
  }

  /** Starts a style for ASCII from library 0. */
  public TextStyle ascii(int size) {
    return style(0, Encoding.EIGHT_BIT, size, false);
  }

  /** Draws with the style started last, wrapping within the canvas's clip rectangle. */
  public void draw(Canvas canvas, int x, int y, byte[] text, int from, int to) {
    int missing = painter.draw(canvas, style, x, y, text, from, to);
    if (missing != TextPainter.COMPLETE) {
      diagnostics.warn(
          "text: no glyph for the code %02X; check the encoding and the font", missing);
    }
  }

  /** Draws one line with the style started last, cut off rather than wrapped. */
  public void drawLine(Canvas canvas, int x, int y, byte[] text, int from, int to) {
    style.wrap(false);
    draw(canvas, x, y, text, from, to);
    style.wrap(true);
  }

  public void forget() {
    painter.forgetGlyphs();
  }

  private Font font(int slot, boolean byColumns) {
    int id = 2 * slot + (byColumns ? 1 : 0);
    LibraryFont font = fonts[id];
    if (font == null) {
      font =
          new LibraryFont(
              libraries, slot, byColumns, builtIn, factoryFonts.test(slot), diagnostics);
      fonts[id] = font;
    }
    return font;
  }
}
