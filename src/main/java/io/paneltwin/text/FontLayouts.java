package io.paneltwin.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * Where glyphs lie in DWIN's and Topway's font files, which are bare 1-bit cells with rows padded
 * to bytes.
 */
@API(status = INTERNAL)
public final class FontLayouts {
  private static final int ASCII = 128;
  private static final int NARROWEST = 4;
  private static final int WIDEST = 64;

  private FontLayouts() {}

  /** Returns a code's place among a file's glyphs, or a negative number. */
  public static int index(Encoding encoding, int code) {
    int hi = code >> 8;
    int lo = code & 0xFF;
    return switch (encoding) {
      case EIGHT_BIT, UNICODE -> code;
      case GB2312 -> hi < 0xA1 || lo < 0xA1 ? -1 : (hi - 0xA1) * 94 + lo - 0xA1;
      case GBK, KOREAN -> lo < 0x40 ? -1 : (hi - 0x81) * 190 + lo - (lo > 0x7F ? 0x41 : 0x40);
      case BIG5 -> hi < 0xA1 || lo < 0x40 ? -1 : (hi - 0xA1) * 157 + lo - (lo < 0x7F ? 0x40 : 0x62);
      // Each lead byte holds two JIS rows of 94.
      case SJIS ->
          lo < 0x40 ? -1 : (hi - (hi < 0xA0 ? 0x81 : 0xC1)) * 188 + lo - (lo > 0x7F ? 0x41 : 0x40);
    };
  }

  /**
   * Returns where a glyph starts in DGUS's font 0, or -1. That holds ASCII in every width from 4 to
   * 64 in turn, twice as high.
   */
  public static int dgusPosition(int code, int width, int height) {
    if (height != 2 * width || code >= ASCII || width < NARROWEST || width > WIDEST) {
      return -1;
    }
    int position = code * length(width, height);
    for (int smaller = NARROWEST; smaller < width; smaller++) {
      position += ASCII * length(smaller, 2 * smaller);
    }
    return position;
  }

  /** Returns the bytes of one glyph. */
  public static int length(int bitsPerLine, int lines) {
    return (bitsPerLine + 7) / 8 * lines;
  }
}
