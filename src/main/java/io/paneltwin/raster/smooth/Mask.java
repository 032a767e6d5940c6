package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Edges;
import io.paneltwin.raster.Stencil;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * How far each pixel of a glyph, icon or picture is covered, prepared for drawing it often. It
 * lists the pixels that show by their offsets on the canvas, so that drawing all of it takes no
 * decision.
 */
@API(status = INTERNAL)
public final class Mask {
  /** A mask with more entries than this does without its lists. */
  private static final int MAX_LISTED = 1 << 12;

  /** So small a share changes no channel by half a step. */
  private static final int FAINT = 2;

  final byte[] coverage;
  final int width;
  final int height;

  /** The opaque pixels. */
  Stencil solids = new Stencil(0);

  /** The translucent pixels. */
  Edges edges = new Edges(new int[0]);

  private boolean listed = true;

  /** The width of the canvas that the offsets are for; 0 until it is first drawn. */
  private int stride;

  /** Takes over a byte for each pixel, from 0 to 255, in unpadded rows. It may be empty. */
  public Mask(int width, int height, byte[] coverage) {
    this.coverage = coverage;
    this.width = width;
    this.height = height;
  }

  /** Returns about the most memory that it takes, in bytes. */
  public int bytes() {
    return coverage.length + 2 * Integer.BYTES * Math.min(coverage.length / 2, MAX_LISTED);
  }

  /** Paints a colour through it, with its top left pixel on (x, y). */
  public void paint(Canvas canvas, int x, int y, short color) {
    if (!prepare(canvas, x, y)) {
      Blends.mask(canvas, coverage, 0, width, height, x, y, color);
      return;
    }
    short[] out = canvas.pixels();
    int corner = y * stride + x;
    solids.fill(out, corner, color);
    edges.paint(out, corner, color);
  }

  /** If the lists can draw it there, fits them to the canvas, marks the damage and says so. */
  boolean prepare(Canvas canvas, int x, int y) {
    if (!listed
        || x < canvas.clipLeft()
        || y < canvas.clipTop()
        || x + width > canvas.clipRight()
        || y + height > canvas.clipBottom()) {
      return false;
    }
    if (stride != canvas.width()) {
      stride = canvas.width();
      list();
    }
    return listed && canvas.touch(x, y, x + width, y + height);
  }

  /** Returns where in the mask an offset on the canvas lies. */
  int indexOf(int offset) {
    return offset / stride * width + offset % stride;
  }

  private int alpha(int at) {
    return coverage[at] & 0xFF;
  }

  private void list() {
    Stencil opaque = new Stencil(Math.min(coverage.length, MAX_LISTED + width));
    IntStream.Builder translucent = IntStream.builder();
    int count = 0;
    for (int y = 0; y < height && count <= MAX_LISTED; y++) {
      int x = 0;
      while (x < width) {
        int at = y * width + x;
        int length = 0;
        while (x + length < width && alpha(at + length) >= Blends.OPAQUE - FAINT) {
          length++;
        }
        count += opaque.add(at, y * stride + x, length);
        if (length == 0 && alpha(at) > FAINT) {
          int rest = Blends.FULL - Blends.weight(alpha(at));
          translucent.add(Edges.edge(y * stride + x, rest));
          count++;
        }
        x += Math.max(length, 1);
      }
    }
    listed = count <= MAX_LISTED;
    if (listed) {
      opaque.trim();
      solids = opaque;
      edges = new Edges(translucent.build().toArray());
    }
  }
}
