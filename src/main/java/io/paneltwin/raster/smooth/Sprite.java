package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A picture with an alpha for each pixel. Its colours are not premultiplied, and never change. */
@API(status = INTERNAL)
public final class Sprite implements Pixels {
  private final short[] pixels;
  private final Mask mask;

  /** For when it is clipped, or has too many translucent pixels for the mask's lists. */
  private final Tile[] tiles;

  /** For each of the mask's edges, its colour {@linkplain Blends#scaled scaled}. */
  private long[] edgeInks = {};

  /** Takes over the colours, and a byte of alpha for each, from 0 to 255. */
  public Sprite(Pixels colors, byte[] alpha) {
    pixels = colors.pixels();
    mask = new Mask(colors.width(), colors.height(), alpha);
    List<Tile> cut = new ArrayList<>();
    for (int x = 0; x < mask.width; x += Tile.WIDTH) {
      for (int y = 0; y < mask.height; y = cut.get(cut.size() - 1).bottom) {
        cut.add(new Tile(pixels, alpha, mask.width, mask.height, x, y));
      }
    }
    tiles = cut.toArray(new Tile[0]);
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
    return Short.BYTES * pixels.length
        + mask.bytes()
        + Stream.of(tiles).mapToInt(Tile::bytes).sum();
  }

  /** Blends it with the canvas, with its top left pixel on (x, y). */
  public void draw(Canvas canvas, int x, int y) {
    if (mask.prepare(canvas, x, y)) {
      drawListed(canvas.pixels(), y * canvas.width() + x);
    } else if (canvas.touch(x, y, x + mask.width, y + mask.height)) {
      for (Tile tile : tiles) {
        tile.draw(canvas, this, x, y);
      }
    }
  }

  private void drawListed(short[] out, int corner) {
    if (edgeInks.length != mask.edges.count()) {
      edgeInks = IntStream.range(0, mask.edges.count()).mapToLong(this::inkOf).toArray();
    }
    mask.solids.copy(pixels, out, corner);
    mask.edges.draw(out, corner, edgeInks);
  }

  private long inkOf(int edge) {
    int at = mask.indexOf(mask.edges.offsetAt(edge));
    return Blends.scaled(Blends.spread(pixels[at]), Blends.weight(mask.coverage[at] & 0xFF));
  }
}
