package io.paneltwin.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/** Where the module's picture goes. */
public interface Screen {
  /**
   * Added to a turn that only makes up for how the panel is mounted. The viewer sees such a canvas
   * upright, so copies of the screen show it unturned, and touches are given in its pixels.
   */
  @API(status = INTERNAL)
  int MOUNTED = 4;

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
