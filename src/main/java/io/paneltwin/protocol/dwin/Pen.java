package io.paneltwin.protocol.dwin;

import io.paneltwin.raster.Area;

/** The drawing state that a caller sets once and later commands use. */
final class Pen {
  short foreground = (short) 0xFFFF;
  short background = 0x001F;
  int gapX;
  int gapY;
  final TempBuffer buffer = new TempBuffer();

  /** Where text wraps; empty if no box is set. */
  final Area textBox = new Area();
}
