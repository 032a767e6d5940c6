package io.paneltwin.screentext;

import io.paneltwin.raster.Canvas;
import org.jspecify.annotations.Nullable;

/**
 * One character on a canvas, with samples of its outline. Each sample is a pair of neighbouring
 * pixels that differed when it was drawn, and the character shows as long as most still do so in
 * the same way. So no kernel has to say what a line, an icon or an inversion did to the text.
 */
final class Mark {
  private static final int SAMPLES = 16;

  // A sample is an int of its place in the cell, and one of its two colours.
  private static final int SIDE_BITS = 15;
  private static final int SIDE_MASK = (1 << SIDE_BITS) - 1;
  private static final int DOWNWARDS = 1 << (2 * SIDE_BITS);

  int codePoint;
  int x;
  int y;
  int width;
  int height;
  int ink;
  int gap;
  boolean downwards;
  boolean placeholder;
  @Nullable Object element;

  /** Grows with each character that is drawn. */
  long serial;

  private final int[] places = new int[SAMPLES];
  private final int[] colors = new int[SAMPLES];
  private int samples;

  int middleX() {
    return x + width / 2;
  }

  int middleY() {
    return y + height / 2;
  }

  boolean isSpace() {
    return codePoint == ' ';
  }

  /** Whether its middle lies in a box. */
  boolean isIn(int left, int top, int boxWidth, int boxHeight) {
    return middleX() >= left
        && middleX() < left + boxWidth
        && middleY() >= top
        && middleY() < top + boxHeight;
  }

  /** Whether its middle and all its samples lie in a box. */
  boolean isWithin(int left, int top, int boxWidth, int boxHeight) {
    boolean within = isIn(left, top, boxWidth, boxHeight);
    for (int i = 0; within && i < samples; i++) {
      within =
          column(i) >= left
              && column(i) < left + boxWidth
              && row(i) >= top
              && row(i) < top + boxHeight;
    }
    return within;
  }

  /** Becomes the other's character in the other's cell, without its samples. */
  Mark setCell(Mark other) {
    codePoint = other.codePoint;
    x = other.x;
    y = other.y;
    width = other.width;
    height = other.height;
    ink = other.ink;
    gap = other.gap;
    downwards = other.downwards;
    placeholder = other.placeholder;
    element = other.element;
    serial = other.serial;
    samples = 0;
    return this;
  }

  Mark set(Mark other) {
    setCell(other).samples = other.samples;
    System.arraycopy(other.places, 0, places, 0, samples);
    System.arraycopy(other.colors, 0, colors, 0, samples);
    return this;
  }

  /** Samples the part of its cell that lies within the clip, and says whether anything shows. */
  boolean sample(Canvas canvas) {
    // The edges of thin anti-aliased strokes, of icons and of XOR text have no pixel of the ink.
    return isSpace() || sample(canvas, true) || sample(canvas, false);
  }

  boolean shows(Canvas canvas) {
    int kept = 0;
    for (int i = 0; i < samples; i++) {
      int column = column(i);
      int row = row(i);
      int down = places[i] / DOWNWARDS;
      if (column >= 0
          && row >= 0
          && column + 1 - down < canvas.width()
          && row + down < canvas.height()) {
        short one = canvas.get(column, row);
        short other = canvas.get(column + 1 - down, row + down);
        short oldOne = (short) (colors[i] >> Short.SIZE);
        short oldOther = (short) colors[i];
        // Inverting or highlighting keeps the difference; a new background keeps the ink.
        boolean inked = (one == ink && oldOne == ink) || (other == ink && oldOther == ink);
        kept += (one ^ other) == (oldOne ^ oldOther) || (inked && one != other) ? 1 : 0;
      }
    }
    return isSpace() || 3 * kept > 2 * samples;
  }

  /** Keeps every edge until there is no room, then every second, and so on. */
  private boolean sample(Canvas canvas, boolean onlyInk) {
    short[] pixels = canvas.pixels();
    int stride = canvas.width();
    int left = Math.max(x, canvas.clipLeft());
    int right = Math.min(x + width, canvas.clipRight());
    int bottom = Math.min(y + height, canvas.clipBottom());
    int edges = 0;
    int every = 1;
    samples = 0;
    for (int row = Math.max(y, canvas.clipTop()); row < bottom; row++) {
      for (int column = left, at = row * stride + left; column < right; column++, at++) {
        short one = pixels[at];
        short beside = column + 1 < right ? pixels[at + 1] : one;
        short other = beside == one && row + 1 < bottom ? pixels[at + stride] : beside;
        if (one != other
            && (!onlyInk || one == ink || other == ink)
            && (edges++ & (every - 1)) == 0) {
          if (samples == SAMPLES) {
            halve();
            every *= 2;
          }
          places[samples] =
              (beside == one ? DOWNWARDS : 0) | ((row - y) << SIDE_BITS) | (column - x);
          colors[samples++] = (one << Short.SIZE) | (other & 0xFFFF);
        }
      }
    }
    return samples > 0;
  }

  private void halve() {
    samples /= 2;
    for (int i = 0; i < samples; i++) {
      places[i] = places[2 * i];
      colors[i] = colors[2 * i];
    }
  }

  private int column(int sample) {
    return x + (places[sample] & SIDE_MASK);
  }

  private int row(int sample) {
    return y + ((places[sample] >> SIDE_BITS) & SIDE_MASK);
  }
}
