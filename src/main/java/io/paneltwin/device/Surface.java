package io.paneltwin.device;

import io.paneltwin.raster.Size;

/** Memory that is seen: a framebuffer, or its stand-in. */
public interface Surface {
  Size size();

  /** Writes rows of RGB565 pixels that lie {@code stride} apart in the array. */
  void write(int x, int y, int width, int height, short[] pixels, int offset, int stride);

  /** Brackets the writes of one refresh, so that a reader need never see half of it. */
  default void update(Runnable writes) {
    writes.run();
  }
}
