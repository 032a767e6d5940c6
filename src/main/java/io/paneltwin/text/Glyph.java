package io.paneltwin.text;

import io.paneltwin.raster.Glyphs;
import java.util.Arrays;

/** A reusable 1-bit cell that a {@link Font} draws into, in the layout {@link Glyphs} takes. */
public final class Glyph {
  /** The largest cell side, in pixels. */
  public static final int MAX_SIDE = 255;

  final int[] bits = new int[Glyphs.wordsPerRow(MAX_SIDE) * MAX_SIDE];

  private int width;
  private int height;
  private int words;

  void reset(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
    words = Glyphs.wordsPerRow(width);
    Arrays.fill(bits, 0, length(), 0);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns how many ints of {@link #bits} are in use. */
  int length() {
    return words * height;
  }

  boolean get(int x, int y) {
    return (bits[y * words + (x >> 5)] & (1 << x)) != 0;
  }

  public void set(int x, int y) {
    bits[y * words + (x >> 5)] |= 1 << x;
  }

  void fill(int x, int y, int w, int h) {
    for (int i = 0; i < w * h; i++) {
      set(x + i % w, y + i / w);
    }
  }

  /** Takes a cell-high bitmap: rows padded to whole bytes, leftmost pixel in the top bit. */
  public void unpack(byte[] data, int offset, int left, int columns) {
    int rowBytes = (columns + 7) >> 3;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < columns; x++) {
        if ((data[offset + y * rowBytes + (x >> 3)] & (0x80 >> (x & 7))) != 0) {
          set(left + x, y);
        }
      }
    }
  }

  /** Becomes {@code cell} cut to its ink plus a gap; a blank cell keeps half its width. */
  void trim(Glyph cell) {
    int left = cell.width;
    int right = 0;
    for (int i = 0; i < cell.width * cell.height; i++) {
      if (cell.get(i % cell.width, i / cell.width)) {
        left = Math.min(left, i % cell.width);
        right = Math.max(right, i % cell.width + 1);
      }
    }
    int gap = Math.max(1, cell.height / 12);
    reset(right == 0 ? (cell.width + 1) / 2 : Math.min(right - left + gap, MAX_SIDE), cell.height);
    for (int x = left; x < right; x++) {
      for (int y = 0; y < height; y++) {
        if (cell.get(x, y)) {
          set(x - left, y);
        }
      }
    }
  }
}
