package io.paneltwin.raster;

/** A pixel's place. */
public record Point(int x, int y) {
  /**
   * Returns where this pixel of a picture lies once that is turned clockwise by 0 to 3 quarters.
   */
  public Point turned(Size picture, int quarters) {
    return switch (quarters) {
      case 0 -> this;
      case 1 -> new Point(picture.height() - 1 - y, x);
      case 2 -> new Point(picture.width() - 1 - x, picture.height() - 1 - y);
      default -> new Point(y, picture.width() - 1 - x);
    };
  }
}
