package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ColorProperties.RADIUS;

import io.paneltwin.raster.Canvas;

/** A symbol: its pictures or, without any, a rounded patch in one of its two colours. */
final class Lamp extends BitIcon {
  private final int radius;

  Lamp(Place place) {
    super(place);
    radius = RADIUS.of(place.node());
  }

  @Override
  protected void paint(Canvas canvas) {
    if (hasPictures()) {
      super.paint(canvas);
    } else if (isOn()) {
      context.shapes.rounded(canvas, x, y, width, height, radius, color());
    } else {
      paintBackground(canvas, radius);
    }
  }
}
