package io.paneltwin.raster;

/** A rectangle of RGB565 pixels, in unpadded rows from the top. */
public interface Pixels {
  /** Returns the backing array itself, not a copy. */
  short[] pixels();

  int width();

  int height();
}
