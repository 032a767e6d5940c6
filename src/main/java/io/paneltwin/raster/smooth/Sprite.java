package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.RotatedBlitter;
import org.apiguardian.api.API;

/** A picture with an alpha for each pixel. Its colours are not premultiplied, and never change. */
@API(status = INTERNAL)
public final class Sprite implements Pixels {
  /** As a key: no colour is left out. */
  public static final int NO_KEY = RotatedBlitter.OPAQUE;

  private final short[] pixels;
  private final Mask mask;

  /** For each of the mask's single pixels, the half of its blend that is always the same. */
  private final long[] inks;

  private boolean inked;

  /** Takes over the colours, and a byte of alpha for each, from 0 to 255. */
  public Sprite(Pixels colors, byte[] alpha) {
    pixels = colors.pixels();
    mask = new Mask(colors.width(), colors.height(), alpha);
    inks = new long[mask.singles.length];
  }

  @Override
  public short[] pixels() {
    return pixels;
  }

  /** Returns the backing array itself, not a copy. */
  public byte[] alpha() {
    return mask.coverage;
  }

  @Override
  public int width() {
    return mask.width;
  }

  @Override
  public int height() {
    return mask.height;
  }

  /** Returns about how much memory it takes, in bytes. */
  public int bytes() {
    return Short.BYTES * pixels.length + Long.BYTES * inks.length + mask.bytes();
  }

  /**
   * Blends it with the canvas, with its top left pixel on (x, y).
   *
   * @param key a colour to leave out as a {@code short}, or {@link #NO_KEY}
   */
  public void draw(Canvas canvas, int x, int y, int key) {
    if (key == NO_KEY && mask.prepare(canvas, x, y)) {
      drawListed(canvas.pixels(), y * canvas.width() + x);
    } else if (canvas.touch(x, y, x + mask.width, y + mask.height)) {
      int left = Math.max(x, canvas.clipLeft());
      int span = Math.min(x + mask.width, canvas.clipRight()) - left;
      int bottom = Math.min(y + mask.height, canvas.clipBottom());
      for (int row = Math.max(y, canvas.clipTop()); row < bottom; row++) {
        drawRow(
            canvas.pixels(),
            row * canvas.width() + left,
            (row - y) * mask.width + left - x,
            span,
            key);
      }
    }
  }

  private void drawListed(short[] out, int corner) {
    int[] runs = mask.runs;
    int[] singles = mask.singles;
    if (!inked) {
      for (int i = 0; i < singles.length; i++) {
        inks[i] =
            Blends.scaled(Blends.spread(pixels[mask.indexOf(singles[i])]), (singles[i] & 0xFF) + 1);
      }
      inked = true;
    }
    for (int i = 0; i < runs.length; i += 3) {
      System.arraycopy(pixels, runs[i + 1], out, corner + runs[i], runs[i + 2]);
    }
    for (int i = 0; i < singles.length; i++) {
      int at = corner + (singles[i] >>> 8);
      out[at] = Blends.over(out[at], inks[i], ~singles[i] & 0xFF);
    }
  }

  private void drawRow(short[] out, int to, int from, int span, int key) {
    byte[] coverage = mask.coverage;
    for (int i = 0; i < span; i++) {
      int alpha = coverage[from + i] & 0xFF;
      short color = pixels[from + i];
      if (alpha != 0 && color != key) {
        out[to + i] = Blends.blend(out[to + i], Blends.spread(color), Blends.weight(alpha));
      }
    }
  }
}
