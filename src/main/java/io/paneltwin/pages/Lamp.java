package io.paneltwin.pages;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;

/** A symbol: its pictures or, without any, a rounded patch in one of its two colours. */
final class Lamp extends BitIcon {
  private final int radius;

  Lamp(Place place) {
    super(place);
    radius = place.node().number("radius", Size.MAX_SIDE);
  }

  @Override
  void paint(Canvas canvas) {
    if (hasPictures()) {
      super.paint(canvas);
    } else if (isOn()) {
      Shapes.rounded(canvas, x, y, width, height, radius, color());
    } else {
      paintBackground(canvas, radius);
    }
  }
}
