package io.paneltwin.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Writes what {@link FontFile} reads. */
@API(status = INTERNAL)
public final class FontFileWriter {
  /** The units in the height of a line of proportional text. */
  public static final int GRID = 1024;

  // Every such font has the same size and baseline, so that one can stand in for another.
  public static final double EM = 0.86 * GRID;
  public static final double BASELINE = 0.8 * GRID;

  /** Gives the record of a character; an empty one if the font lacks it. */
  public interface Records {
    byte[] of(char character) throws IOException;
  }

  private record Point(int kind, double x, double y) {}

  /** No glyph reaches so far, and a damaged font must not make drawing slow. */
  private static final int FAR = 8 * GRID;

  /** A cubic curve is cut into so many quadratic ones that they stray by about half a unit. */
  private static final double STRAY = 10;

  private FontFileWriter() {}

  /** Returns a whole file. For a font of bitmaps, {@code grid} is 0. */
  public static byte[] write(int grid, Records records) throws IOException {
    ByteBuffer index = ByteBuffer.allocate(FontFile.INDEX_END);
    index.putInt(FontFile.MAGIC).putInt(0).putInt(grid);
    ByteArrayOutputStream pages = new ByteArrayOutputStream();
    for (int first = 0; first < 0x10000; first += FontFile.PAGE_GLYPHS) {
      index.putInt(FontFile.INDEX_END + pages.size());
      ByteBuffer lengths = ByteBuffer.allocate(2 * FontFile.PAGE_GLYPHS);
      ByteArrayOutputStream glyphs = new ByteArrayOutputStream();
      for (int i = 0; i < FontFile.PAGE_GLYPHS; i++) {
        byte[] glyph = records.of((char) (first + i));
        if (glyph.length > Character.MAX_VALUE) {
          throw new IOException(
              String.format("its character U+%04X has too many points", first + i));
        }
        lengths.putChar((char) glyph.length);
        glyphs.writeBytes(glyph);
      }
      if (glyphs.size() > 0) {
        index.putInt(4, Math.max(index.getInt(4), lengths.capacity() + glyphs.size()));
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION, true);
        try (OutputStream out = new DeflaterOutputStream(pages, deflater)) {
          out.write(lengths.array());
          glyphs.writeTo(out);
        } finally {
          deflater.end();
        }
      }
    }
    index.putInt(FontFile.INDEX_END + pages.size());
    return ByteBuffer.allocate(FontFile.INDEX_END + pages.size())
        .put(index.flip())
        .put(pages.toByteArray())
        .array();
  }

  /**
   * Returns the record of an outline, which is in the file's units with y downwards.
   *
   * @param kerning by how much the advance changes before each of some characters
   */
  public static byte[] outline(
      int advance, PathIterator path, SortedMap<Character, Integer> kerning) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    varint(out, units(advance));
    int x = 0;
    int y = 0;
    for (Point point : points(path)) {
      varint(out, ((units(point.x) - x) << 2) | point.kind);
      varint(out, units(point.y) - y);
      x = units(point.x);
      y = units(point.y);
    }
    varint(out, Outline.END);
    int before = 0;
    for (Map.Entry<Character, Integer> pair : kerning.entrySet()) {
      varint(out, pair.getKey() - before);
      varint(out, units(pair.getValue()));
      before = pair.getKey();
    }
    return out.toByteArray();
  }

  private static int units(double value) {
    return (int) Math.max(-FAR, Math.min(Math.round(value), FAR));
  }

  private static List<Point> points(PathIterator path) {
    List<Point> points = new ArrayList<>();
    double[] at = new double[6];
    Point start = null;
    for (; !path.isDone(); path.next()) {
      switch (path.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> {
          close(points, start);
          start = new Point(Outline.ON_CURVE, at[0], at[1]);
          points.add(new Point(Outline.MOVE, at[0], at[1]));
        }
        case PathIterator.SEG_LINETO -> points.add(new Point(Outline.ON_CURVE, at[0], at[1]));
        case PathIterator.SEG_QUADTO -> addQuadratic(points, at[0], at[1], at[2], at[3]);
        case PathIterator.SEG_CUBICTO -> addCubic(points, at);
        default -> close(points, start);
      }
    }
    close(points, start);
    return points;
  }

  private static void close(List<Point> points, @Nullable Point start) {
    if (start != null && !points.get(points.size() - 1).equals(start)) {
      points.add(start);
    }
  }

  /** Leaves out a joint that lies halfway between two controls, as they imply it. */
  private static void addQuadratic(
      List<Point> points, double controlX, double controlY, double x, double y) {
    int last = points.size() - 1;
    Point before = points.get(Math.max(last - 1, 0));
    Point joint = points.get(last);
    double off =
        StrictMath.hypot(before.x + controlX - 2 * joint.x, before.y + controlY - 2 * joint.y);
    if (before.kind == Outline.CONTROL && off < 0.1) {
      points.remove(last);
    }
    points.add(new Point(Outline.CONTROL, controlX, controlY));
    points.add(new Point(Outline.ON_CURVE, x, y));
  }

  private static void addCubic(List<Point> points, double[] at) {
    Point from = points.get(points.size() - 1);
    double[] x = {from.x, at[0], at[2], at[4]};
    double[] y = {from.y, at[1], at[3], at[5]};
    double twist =
        StrictMath.hypot(x[3] - 3 * x[2] + 3 * x[1] - x[0], y[3] - 3 * y[2] + 3 * y[1] - y[0]);
    int parts = 1 + (int) StrictMath.cbrt(Math.min(twist, FAR) / STRAY);
    for (int i = 0; i < parts; i++) {
      double start = (double) i / parts;
      double end = (i + 1.0) / parts;
      addQuadratic(points, control(x, start, end), control(y, start, end), on(x, end), on(y, end));
    }
  }

  /**
   * Returns the control of the quadratic curve that meets a cubic one at two places and halfway.
   */
  private static double control(double[] cubic, double start, double end) {
    return 2 * on(cubic, (start + end) / 2) - (on(cubic, start) + on(cubic, end)) / 2;
  }

  private static double on(double[] cubic, double t) {
    double s = 1 - t;
    return s * s * (s * cubic[0] + 3 * t * cubic[1]) + t * t * (3 * s * cubic[2] + t * cubic[3]);
  }

  private static void varint(ByteArrayOutputStream out, int value) {
    int rest = (value << 1) ^ (value >> 31);
    for (; rest > 0x7F; rest >>>= 7) {
      out.write(rest | 0x80);
    }
    out.write(rest);
  }
}
