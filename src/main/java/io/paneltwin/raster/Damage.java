package io.paneltwin.raster;

import java.util.Arrays;

/**
 * Which parts of a canvas have been drawn on, as a grid of tiles.
 *
 * <p>Each band of 16 rows is one {@code long} with a bit a tile, so marking a shape costs an OR a
 * band, and changes in opposite corners do not grow into one large box.
 */
public final class Damage {
  /** Receives one rectangle. */
  public interface Sink {
    void accept(int x, int y, int width, int height);
  }

  private static final int BAND_SHIFT = 4;
  private static final int MIN_TILE_SHIFT = 4;

  private final int width;
  private final int height;
  private final int tileShift;
  private final long[] bands;

  Damage(Size size) {
    width = size.width();
    height = size.height();
    int shift = MIN_TILE_SHIFT;
    while ((Long.SIZE << shift) < width) {
      shift++;
    }
    tileShift = shift;
    bands = new long[((height - 1) >> BAND_SHIFT) + 1];
  }

  /** Marks a box that lies on the canvas and is not empty; right and bottom are exclusive. */
  void add(int left, int top, int right, int bottom) {
    long tiles = (-1L << (left >> tileShift)) & (-1L >>> (63 - ((right - 1) >> tileShift)));
    int band = top >> BAND_SHIFT;
    int last = (bottom - 1) >> BAND_SHIFT;
    // Most shapes span at most three bands, and so take no branch that depends on their height.
    long[] marks = bands;
    marks[last] |= tiles;
    marks[band] |= tiles;
    marks[(band + last) >> 1] |= tiles;
    // From both ends, which also keeps the compiler from preparing for a long loop.
    while (++band < --last) {
      marks[band] |= tiles;
      marks[last] |= tiles;
    }
  }

  public void addAll() {
    add(0, 0, width, height);
  }

  public boolean isEmpty() {
    for (long band : bands) {
      if (band != 0) {
        return false;
      }
    }
    return true;
  }

  public void clear() {
    Arrays.fill(bands, 0);
  }

  /** Reports the marked tiles as rectangles that do not overlap, joining equal bands. */
  public void forEach(Sink sink) {
    int band = 0;
    while (band < bands.length) {
      long tiles = bands[band];
      int y = band << BAND_SHIFT;
      do {
        band++;
      } while (band < bands.length && bands[band] == tiles);
      int rows = Math.min(band << BAND_SHIFT, height) - y;
      while (tiles != 0) {
        // Adding the lowest set bit carries through its run of tiles.
        long carried = tiles + Long.lowestOneBit(tiles);
        int x = Long.numberOfTrailingZeros(tiles) << tileShift;
        int end = Math.min(Long.numberOfTrailingZeros(carried) << tileShift, width);
        sink.accept(x, y, end - x, rows);
        tiles &= carried;
      }
    }
  }
}
