package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.smooth.SpanBlender;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The draw target: pixels, a clip rectangle, and a record of what was drawn on. Starts black. */
public final class Canvas implements Pixels {
  /** Kernels are exact for coordinates and sizes up to this magnitude. */
  public static final int COORDINATE_LIMIT = 1 << 20;

  final short[] pixels;
  final int width;
  final int height;
  final Damage damage;

  // The clip rectangle. Right and bottom lie just outside it.
  int left;
  int top;
  int right;
  int bottom;

  private final short[] scratchRow;
  private @Nullable SpanBlender blender;
  @Nullable TextMarks marks;

  public Canvas(Size size) {
    width = size.width();
    height = size.height();
    pixels = new short[size.area()];
    scratchRow = new short[width];
    damage = new Damage(size);
    unclip();
  }

  @Override
  public short[] pixels() {
    return pixels;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  @API(status = INTERNAL)
  public @Nullable TextMarks marks() {
    return marks;
  }

  @API(status = INTERNAL)
  public void setMarks(@Nullable TextMarks newMarks) {
    marks = newMarks;
  }

  /** Returns a black canvas to keep parts of this one on, with their text. */
  @API(status = INTERNAL)
  public Canvas spare(Size size) {
    Canvas spare = new Canvas(size);
    spare.marks = marks == null ? null : marks.blank();
    return spare;
  }

  public Damage damage() {
    return damage;
  }

  /** Confines all kernels to a rectangle, until {@link #unclip}. */
  public void clip(int x, int y, int w, int h) {
    left = Math.min(Math.max(x, 0), width);
    top = Math.min(Math.max(y, 0), height);
    right = Math.max(Math.min(x + w, width), left);
    bottom = Math.max(Math.min(y + h, height), top);
  }

  public void clip(Area area) {
    clip(area.x(), area.y(), area.width(), area.height());
  }

  /** Has an area shown again although nothing was drawn there. */
  public void markDamaged(Area area) {
    touch(area.x(), area.y(), area.x() + area.width(), area.y() + area.height());
  }

  public void unclip() {
    clip(0, 0, width, height);
  }

  public int clipLeft() {
    return left;
  }

  public int clipTop() {
    return top;
  }

  /** Returns the first column to the right of the clip rectangle. */
  public int clipRight() {
    return right;
  }

  /** Returns the first row below the clip rectangle. */
  public int clipBottom() {
    return bottom;
  }

  /** Whether the point lies within the clip rectangle. */
  public boolean shows(int x, int y) {
    return x >= left && x < right && y >= top && y < bottom;
  }

  /** Returns the colour of a point that lies on the canvas. */
  public short get(int x, int y) {
    return pixels[y * width + x];
  }

  public void plot(int x, int y, short color) {
    if (shows(x, y)) {
      pixels[y * width + x] = color;
      damage.add(x, y, x + 1, y + 1);
    }
  }

  /** Records the visible part of a box as drawn on, and says whether there is any. */
  @API(status = INTERNAL)
  public boolean touch(int x0, int y0, int x1, int y1) {
    int l = Math.max(x0, left);
    int t = Math.max(y0, top);
    int r = Math.min(x1, right);
    int b = Math.min(y1, bottom);
    if (l >= r || t >= b) {
      return false;
    }
    damage.add(l, t, r, b);
    return true;
  }

  /** Returns what blends long spans on this canvas, which is made on first use. */
  @API(status = INTERNAL)
  public SpanBlender blender() {
    if (blender == null) {
      blender = new SpanBlender();
    }
    return blender;
  }

  /** Tells the marks of a scroll within the visible part of a rectangle, which is not empty. */
  void moveMarks(int x, int y, int w, int h, int dx, int dy, boolean wraps) {
    if (marks != null) {
      int l = Math.max(x, left);
      int t = Math.max(y, top);
      marks.moved(l, t, Math.min(x + w, right) - l, Math.min(y + h, bottom) - t, dx, dy, wraps);
    }
  }

  /** Tells the marks of a copy that lands on a visible box, (dx, dy) from where it was. */
  void copyMarks(Pixels source, int x, int y, int w, int h, int dx, int dy) {
    TextMarks from = marks == null ? null : source.marks();
    if (marks != null && from != null) {
      marks.copied(from, x, y, w, h, dx, dy);
    }
  }

  /** Returns a row's worth of room for the running kernel's own use. */
  short[] scratchRow() {
    return scratchRow;
  }
}
