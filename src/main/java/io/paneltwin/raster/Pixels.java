package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A rectangle of RGB565 pixels, in unpadded rows from the top. */
public interface Pixels {
  /** Returns the backing array itself, not a copy. */
  short[] pixels();

  int width();

  int height();

  /** Returns what keeps track of the text in it, if anything does. */
  @API(status = INTERNAL)
  default @Nullable TextMarks marks() {
    return null;
  }
}
