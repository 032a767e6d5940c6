package io.paneltwin.raster;

/** Joins points one after another. Points beyond the kernels' limit are drawn at that limit. */
public final class Polyline {
  private Canvas canvas;
  private int x;
  private int y;
  private short color;

  public Polyline(Canvas canvas) {
    this.canvas = canvas;
  }

  /** Starts anew, and draws the first point. */
  public Polyline from(Canvas target, int startX, int startY, short newColor) {
    canvas = target;
    x = limit(startX);
    y = limit(startY);
    color = newColor;
    canvas.plot(x, y, color);
    return this;
  }

  public void to(int nextX, int nextY) {
    int fromX = x;
    int fromY = y;
    x = limit(nextX);
    y = limit(nextY);
    Lines.draw(canvas, fromX, fromY, x, y, color);
  }

  public void by(int dx, int dy) {
    to(x + dx, y + dy);
  }

  private static int limit(int coordinate) {
    return Math.max(-Canvas.COORDINATE_LIMIT, Math.min(coordinate, Canvas.COORDINATE_LIMIT));
  }
}
