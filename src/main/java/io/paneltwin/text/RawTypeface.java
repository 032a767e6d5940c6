package io.paneltwin.text;

import java.nio.ByteBuffer;

/** A project's own font: bare 1-bit cells, rows padded to bytes. It falls back on another face. */
public final class RawTypeface implements Typeface {
  private static final int BANK = 128;

  /** Reads from a font's file; false if the file ends before that. */
  public interface Source {
    boolean read(int position, byte[] into);
  }

  /**
   * What a project says of its font.
   *
   * @param order "bytes" from the code {@code first} on, "gb2312", "gbk", or "banks": one for each
   *     country, and in {@code upper} one for each code page
   * @param thin characters whose rows are only {@code thinWidth} wide, at the start of their cell
   */
  public record Layout(
      int width,
      int height,
      int scale,
      String order,
      int first,
      String thin,
      int thinWidth,
      Source file,
      Source upper) {
    int widthOf(int character) {
      return thin.indexOf(character) < 0 ? width : Math.min(thinWidth, width);
    }
  }

  private final int id;
  private final Layout layout;
  private final CodePage codePage;
  private final Typeface fallback;
  private final byte[] cell;

  public RawTypeface(int id, Layout layout, CodePage codePage, Typeface fallback) {
    this.id = id;
    this.layout = layout;
    this.codePage = codePage;
    this.fallback = fallback;
    cell = new byte[FontLayouts.length(layout.width, layout.height)];
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public int height() {
    return layout.height * layout.scale;
  }

  @Override
  public int advance(char character) {
    return load(character) ? layout.widthOf(character) * layout.scale : fallback.advance(character);
  }

  @Override
  public boolean draw(Encoding encoding, int code, Glyph glyph) {
    if (!load((char) code)) {
      return fallback.draw(encoding, code, glyph);
    }
    for (int y = 0; y < glyph.height(); y++) {
      for (int x = 0; x < glyph.width(); x++) {
        int column = x / layout.scale;
        if ((cell[y / layout.scale * ((layout.widthOf(code) + 7) / 8) + column / 8]
                & (0x80 >> (column % 8)))
            != 0) {
          glyph.set(x, y);
        }
      }
    }
    return true;
  }

  private boolean load(char character) {
    if (layout.order.startsWith("gb")) {
      byte[] code = String.valueOf(character).getBytes(Encoding.GBK.charset());
      Encoding order = layout.order.equals("gbk") ? Encoding.GBK : Encoding.GB2312;
      return code.length == 2
          && read(layout.file, FontLayouts.index(order, ByteBuffer.wrap(code).getChar()));
    }
    int code = codePage.byteOf(character);
    if (code < 0 || layout.order.equals("bytes")) {
      return read(layout.file, code - layout.first);
    }
    return code < BANK
        ? read(layout.file, (codePage.country() - 1) * BANK + code)
        : codePage.page() <= CodePage.BANKED_PAGES
            && read(layout.upper, (codePage.page() - 1) * BANK + code - BANK);
  }

  private boolean read(Source source, int index) {
    return index >= 0 && source.read(index * cell.length, cell);
  }
}
