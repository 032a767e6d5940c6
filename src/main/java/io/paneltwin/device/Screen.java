package io.paneltwin.device;

import io.paneltwin.raster.Canvas;

/** Where the module's picture goes. */
public interface Screen {
  /** Shows the canvas's damaged parts, turned clockwise by 0 to 3 quarters. */
  void show(Canvas canvas, int quarters);

  /** Returns a screen that shows on both this one and another. */
  default Screen and(Screen other) {
    return (canvas, quarters) -> {
      show(canvas, quarters);
      other.show(canvas, quarters);
    };
  }
}
