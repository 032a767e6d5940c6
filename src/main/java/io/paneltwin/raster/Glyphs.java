package io.paneltwin.raster;

/**
 * Draws 1-bit glyphs, touching only the pixels that change.
 *
 * <p>A glyph is {@link #wordsPerRow} ints for each row, from the top, with the leftmost pixel in
 * the lowest bit. Bits past its width are clear.
 */
public final class Glyphs {
  private Glyphs() {}

  public static int wordsPerRow(int width) {
    return (width + 31) >> 5;
  }

  /** Colours the glyph's set pixels. */
  public static void ink(
      Canvas canvas, int[] bits, int offset, int width, int height, int x, int y, short color) {
    draw(canvas, bits, offset, width, height, x, y, color, 0);
  }

  /** Writes where each set pixel lies from the glyph's corner, on a canvas of that width. */
  public static void list(
      int[] bits, int offset, int width, int height, int stride, int[] into, int at) {
    int words = wordsPerRow(width);
    for (int word = 0; word < words * height; word++) {
      for (int set = bits[offset + word]; set != 0; set &= set - 1) {
        into[at++] = word / words * stride + word % words * 32 + Integer.numberOfTrailingZeros(set);
      }
    }
  }

  /** Colours a glyph from its {@link #list}, unless it would need clipping; says whether it did. */
  public static boolean inkListed(
      Canvas canvas,
      int[] list,
      int from,
      int to,
      int width,
      int height,
      int x,
      int y,
      short color) {
    if (x < canvas.left
        || y < canvas.top
        || x + width > canvas.right
        || y + height > canvas.bottom) {
      return false;
    }
    canvas.damage.add(x, y, x + width, y + height);
    short[] pixels = canvas.pixels;
    int corner = y * canvas.width + x;
    for (int i = from; i < to; i++) {
      pixels[corner + list[i]] = color;
    }
    return true;
  }

  /** XORs the glyph's set pixels with a colour. */
  public static void xor(
      Canvas canvas, int[] bits, int offset, int width, int height, int x, int y, short color) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    int words = wordsPerRow(width);
    int from = Math.max(canvas.left - x, 0);
    int to = Math.min(canvas.right - x, width);
    for (int row = Math.max(canvas.top - y, 0); row < Math.min(canvas.bottom - y, height); row++) {
      for (int strip = from & -32; strip < to; strip += 32) {
        int at = (y + row) * canvas.width + x + strip;
        for (int set = bits[offset + row * words + (strip >> 5)] & mask(strip, from, to);
            set != 0;
            set &= set - 1) {
          canvas.pixels[at + Integer.numberOfTrailingZeros(set)] ^= color;
        }
      }
    }
  }

  /** Colours the glyph's clear pixels. */
  public static void paper(
      Canvas canvas, int[] bits, int offset, int width, int height, int x, int y, short color) {
    draw(canvas, bits, offset, width, height, x, y, color, -1);
  }

  private static void draw(
      Canvas canvas,
      int[] bits,
      int offset,
      int width,
      int height,
      int x,
      int y,
      short color,
      int flip) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    short[] pixels = canvas.pixels;
    int stride = canvas.width;
    int words = wordsPerRow(width);
    int from = Math.max(canvas.left - x, 0);
    int to = Math.min(canvas.right - x, width);
    int top = Math.max(canvas.top - y, 0);
    int rows = Math.min(canvas.bottom - y, height) - top;
    // One strip of 32 columns at a time, so that clipping is a single mask.
    for (int strip = from & -32; strip < to; strip += 32) {
      int mask = mask(strip, from, to);
      int in = offset + top * words + (strip >> 5);
      int at = (y + top) * stride + x + strip;
      for (int row = 0; row < rows; row++, in += words, at += stride) {
        for (int set = (bits[in] ^ flip) & mask; set != 0; set &= set - 1) {
          pixels[at + Integer.numberOfTrailingZeros(set)] = color;
        }
      }
    }
  }

  /** Returns the bits of a strip of 32 columns that lie from one column to before another. */
  private static int mask(int strip, int from, int to) {
    return (-1 << Math.max(from - strip, 0)) & (-1 >>> Math.max(strip + 32 - to, 0));
  }
}
