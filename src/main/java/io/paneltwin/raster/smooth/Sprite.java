package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A picture with an alpha for each pixel. Its colours are not premultiplied, and never change. */
@API(status = INTERNAL)
public final class Sprite implements Pixels {
  private final short[] pixels;
  private final Mask mask;

  /** For when it is clipped, or has too many translucent pixels for the mask's lists. */
  private final Band[] bands;

  // The colours of the mask's solids and edges.
  private short[] solidInks = {};
  private Inks edgeInks = new Inks(0);

  /** Takes over the colours, and a byte of alpha for each, from 0 to 255. */
  public Sprite(Pixels colors, byte[] alpha) {
    pixels = colors.pixels();
    mask = new Mask(colors.width(), colors.height(), alpha);
    List<Band> rows = new ArrayList<>();
    for (int y = 0; y < mask.height; y = rows.get(rows.size() - 1).bottom) {
      rows.add(new Band(pixels, alpha, mask.width, mask.height, y));
    }
    bands = rows.toArray(new Band[0]);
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
        + Stream.of(bands).mapToInt(Band::bytes).sum();
  }

  /** Blends it with the canvas, with its top left pixel on (x, y). */
  public void draw(Canvas canvas, int x, int y) {
    if (mask.prepare(canvas, x, y)) {
      drawListed(canvas.pixels(), canvas.blender(), y * canvas.width() + x);
    } else if (canvas.touch(x, y, x + mask.width, y + mask.height)) {
      for (Band band : bands) {
        band.draw(canvas, this, x, y);
      }
    }
  }

  private void drawListed(short[] out, SpanBlender blender, int corner) {
    if (solidInks.length != mask.solids.length || edgeInks.count() != mask.edges.length) {
      listInks();
    }
    mask.copyRuns(pixels, -1, out, corner);
    for (int i = 0; i < solidInks.length; i++) {
      out[corner + mask.solids[i]] = solidInks[i];
    }
    int[] edges = mask.edges;
    short[] under = blender.under;
    for (int i = 0; i < edges.length; i++) {
      under[i] = out[corner + edges[i]];
    }
    blender.blend(edgeInks, 0, edges.length);
    for (int i = 0; i < edges.length; i++) {
      out[corner + edges[i]] = under[i];
    }
  }

  private void listInks() {
    solidInks = new short[mask.solids.length];
    for (int i = 0; i < solidInks.length; i++) {
      solidInks[i] = pixels[mask.indexOf(mask.solids[i])];
    }
    edgeInks = new Inks(mask.edges.length);
    for (int i = 0; i < edgeInks.count(); i++) {
      edgeInks.set(i, pixels[mask.indexOf(mask.edges[i])], Blends.FULL - mask.rests[i]);
    }
  }
}
