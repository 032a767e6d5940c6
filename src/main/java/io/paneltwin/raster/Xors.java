package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Combines pixels with a colour, so that doing it twice restores them. */
@API(status = INTERNAL)
public final class Xors {
  private Xors() {}

  public static void fill(Canvas canvas, int x, int y, int width, int height, short color) {
    if (!canvas.touch(x, y, x + width, y + height)) {
      return;
    }
    short[] pixels = canvas.pixels;
    int left = Math.max(x, canvas.left);
    int span = Math.min(x + width, canvas.right) - left;
    int end = Math.min(y + height, canvas.bottom) * canvas.width;
    for (int at = Math.max(y, canvas.top) * canvas.width + left; at < end; at += canvas.width) {
      for (int i = at; i < at + span; i++) {
        pixels[i] ^= color;
      }
    }
  }
}
