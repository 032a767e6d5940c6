package io.paneltwin.runtime;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.SavedArea;

/** Something shown over the picture without harming it, such as a cursor or a clock. */
public abstract class Overlay {
  final Area area = new Area();
  final SavedArea under = new SavedArea();
  boolean visible;

  /** Paints it. The canvas is clipped to the overlay's area. */
  protected abstract void paint(Canvas canvas, Area where);
}
