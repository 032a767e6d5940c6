package io.paneltwin.raster.smooth;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apiguardian.api.API;

/**
 * How far each pixel of a glyph, icon or picture is covered, prepared for drawing it often. It
 * lists the pixels that show by their offsets on the canvas, so that drawing all of it takes no
 * decision.
 */
@API(status = INTERNAL)
public final class Mask {
  /** A shorter run costs less pixel by pixel than as a call to the copy routine. */
  private static final int LONG_RUN = 6;

  /** A mask with more entries than this does without its lists. */
  private static final int MAX_LISTED = 1 << 12;

  private static final int OFFSET_BITS = 24;
  private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;

  private static final int[] NONE = {};

  final byte[] coverage;
  final int width;
  final int height;

  /** For each long opaque run: its length, its offset in the mask and its offset on the canvas. */
  private long[] runs = {};

  /** The other opaque pixels. */
  int[] solids = NONE;

  /** The translucent pixels, and how much of the canvas each lets through, out of 256. */
  int[] edges = NONE;

  int[] rests = NONE;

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
    if (runs.length > 0) {
      copyRuns(canvas.inkRow(color, width), 0, out, corner);
    }
    for (int solid : solids) {
      out[corner + solid] = color;
    }
    paintEdges(out, corner, Blends.spread(color));
  }

  /**
   * Copies the long runs. {@code sourceBits} is all ones for a picture, and 0 for one row of ink.
   */
  void copyRuns(short[] source, int sourceBits, short[] out, int corner) {
    int bits = sourceBits & OFFSET_MASK;
    for (long run : runs) {
      System.arraycopy(
          source,
          (int) (run >> OFFSET_BITS) & bits,
          out,
          corner + ((int) run & OFFSET_MASK),
          (int) (run >>> (2 * OFFSET_BITS)));
    }
  }

  private void paintEdges(short[] out, int corner, long ink) {
    int[] list = edges;
    int[] through = rests;
    long full = Blends.scaled(ink, Blends.FULL);
    for (int i = 0; i < list.length; i++) {
      int at = corner + list[i];
      out[at] = Blends.gather(full + (Blends.spread(out[at]) - ink) * through[i]);
    }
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

  private void list() {
    LongStream.Builder longRuns = LongStream.builder();
    IntStream.Builder opaque = IntStream.builder();
    IntStream.Builder translucent = IntStream.builder();
    int count = 0;
    for (int y = 0; y < height && count <= MAX_LISTED; y++) {
      int x = 0;
      while (x < width) {
        int at = y * width + x;
        int length = 0;
        while (x + length < width && coverage[at + length] == (byte) Blends.OPAQUE) {
          length++;
        }
        if (length >= LONG_RUN) {
          longRuns.add(((((long) length << OFFSET_BITS) | at) << OFFSET_BITS) | (y * stride + x));
        } else if (coverage[at] != 0) {
          (length > 0 ? opaque : translucent).add(y * stride + x);
        }
        count += coverage[at] == 0 ? 0 : 1;
        x += length >= LONG_RUN ? length : 1;
      }
    }
    listed = count <= MAX_LISTED;
    if (listed) {
      runs = longRuns.build().toArray();
      solids = opaque.build().toArray();
      edges = translucent.build().toArray();
      rests =
          IntStream.of(edges)
              .map(edge -> Blends.FULL - Blends.weight(coverage[indexOf(edge)] & 0xFF))
              .toArray();
    }
  }
}
