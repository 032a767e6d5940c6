package io.paneltwin.protocol.dwin.relatives.t5uic1;

import io.paneltwin.project.dwin.t5.T5Files;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.Font;
import io.paneltwin.text.Glyph;
import io.paneltwin.text.TextStyle;
import java.io.IOException;

/** 0T5UIC1.HZK: ASCII in ten sizes, then GB2312 at 16x16, which is scaled to each of them. */
final class T5uic1Font implements Font {
  /** Above those of the libraries' fonts. */
  private static final int ID = 0x100;

  /** Each size is twice as high. */
  private static final int[] WIDTHS = {6, 8, 10, 12, 14, 16, 20, 24, 28, 32};

  private static final int ASCII_GLYPHS = 128;
  private static final int CHINESE_START = 0x20000;
  private static final int CHINESE_SIDE = 16;
  private static final int FIRST_CHINESE_BYTE = 0xA1;
  private static final int CHINESE_ROW = 94;

  private final Board board;
  private final Lettering lettering;
  private final byte[] bits = new byte[glyphLength(WIDTHS[WIDTHS.length - 1])];

  T5uic1Font(Board board, Lettering lettering) {
    this.board = board;
    this.lettering = lettering;
  }

  /** Returns the cell of a size's ASCII characters. */
  static Size cell(int size) {
    return new Size(WIDTHS[size], 2 * WIDTHS[size]);
  }

  /** Starts the style of a size. */
  TextStyle style(int size) {
    if (size >= WIDTHS.length) {
      throw new Refusal("size " + Hex.of(size) + " is undefined; use 00 to 09");
    }
    return lettering.style(this, Encoding.GB2312, 2 * WIDTHS[size], 2 * WIDTHS[size]);
  }

  @Override
  public int id() {
    return ID;
  }

  /** What the file lacks, or all if there is none, comes from the built-in font. */
  @Override
  public boolean draw(Encoding encoding, int code, Glyph glyph) {
    return (code < ASCII_GLYPHS ? drawAscii(code, glyph) : drawChinese(code, glyph))
        || lettering.builtIn().draw(encoding, code, glyph);
  }

  private boolean drawAscii(int code, Glyph glyph) {
    int length = glyphLength(glyph.width());
    int position = code * length;
    for (int size = 0; WIDTHS[size] < glyph.width(); size++) {
      position += ASCII_GLYPHS * glyphLength(WIDTHS[size]);
    }
    boolean found = read(position, length);
    if (found) {
      glyph.unpack(bits, 0, 0, glyph.width());
    }
    return found;
  }

  private boolean drawChinese(int code, Glyph glyph) {
    int row = (code >> 8) - FIRST_CHINESE_BYTE;
    int column = (code & 0xFF) - FIRST_CHINESE_BYTE;
    int length = 2 * CHINESE_SIDE;
    if (row < 0
        || column < 0
        || !read(CHINESE_START + (row * CHINESE_ROW + column) * length, length)) {
      return false;
    }
    int side = glyph.height();
    for (int i = 0; i < side * side; i++) {
      int bit = i / side * CHINESE_SIDE / side * CHINESE_SIDE + i % side * CHINESE_SIDE / side;
      if ((bits[bit >> 3] & (0x80 >> (bit & 7))) != 0) {
        glyph.set(i % side, i / side);
      }
    }
    return true;
  }

  private boolean read(int position, int length) {
    try {
      boolean within = position + length <= board.flash().length(T5Files.FONT);
      if (within) {
        board.flash().read(T5Files.FONT, position, bits, 0, length);
      }
      return within;
    } catch (IOException e) {
      board.diagnostics().warn("cannot read the font: " + e.getMessage());
      return false;
    }
  }

  private static int glyphLength(int width) {
    return (width + 7) / 8 * 2 * width;
  }
}
