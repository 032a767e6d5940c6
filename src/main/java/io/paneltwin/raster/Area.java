package io.paneltwin.raster;

/** A rectangle that can be set again, so that commands need not allocate one. */
public final class Area {
  private int x;
  private int y;
  private int width;
  private int height;

  public Area set(int left, int top, int newWidth, int newHeight) {
    x = left;
    y = top;
    width = newWidth;
    height = newHeight;
    return this;
  }

  public Area set(Area other) {
    return set(other.x, other.y, other.width, other.height);
  }

  /** Sets it from two opposite corners, which it includes, in any order. */
  public Area corners(int x0, int y0, int x1, int y1) {
    return set(Math.min(x0, x1), Math.min(y0, y1), Math.abs(x1 - x0) + 1, Math.abs(y1 - y0) + 1);
  }

  /** Grows it to hold another as well. */
  public void include(Area other) {
    if (width == 0) {
      set(other);
    } else {
      int right = Math.max(x + width, other.x + other.width);
      int bottom = Math.max(y + height, other.y + other.height);
      corners(Math.min(x, other.x), Math.min(y, other.y), right - 1, bottom - 1);
    }
  }

  public boolean contains(int px, int py) {
    return px >= x && px < x + width && py >= y && py < y + height;
  }

  public int x() {
    return x;
  }

  public int y() {
    return y;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }
}
