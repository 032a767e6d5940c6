package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Is told which characters are drawn on a canvas, and what covers, copies or moves them. A canvas
 * has none unless somebody reads its text. Boxes are in its pixels, and lie within it.
 */
@API(status = INTERNAL)
public interface TextMarks {
  /** As an ink: the character is XORed on, so that drawing it again takes it off. */
  int XOR = Integer.MAX_VALUE;

  /** Sets how the characters that come next follow each other, and the pixels between them. */
  void flow(boolean downwards, int gap);

  /**
   * Sets which element of a page draws the characters that come next, and whether they show a
   * variable that has had no value yet.
   */
  void drawnBy(@Nullable Object element, boolean placeholder);

  /** A character has just been drawn in this cell, which may reach beyond the canvas's clip. */
  void drawn(Canvas canvas, int codePoint, int x, int y, int width, int height, int ink);

  /** Every pixel of the box gets a new colour. */
  void covered(int x, int y, int width, int height);

  /** The box gets the pixels that lie (dx, dy) before it in a picture with these marks. */
  void copied(TextMarks source, int x, int y, int width, int height, int dx, int dy);

  /** The pixels within the box move. With {@code wraps}, those that leave come in again. */
  void moved(int x, int y, int width, int height, int dx, int dy, boolean wraps);

  /** Returns marks for another picture, with no character on it. */
  TextMarks blank();
}
