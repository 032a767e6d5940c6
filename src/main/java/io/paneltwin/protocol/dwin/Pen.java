package io.paneltwin.protocol.dwin;

import io.paneltwin.raster.Area;

/** The drawing state that a host sets once and later commands use. */
final class Pen {
  short foreground = (short) 0xFFFF;
  short background = 0x001F;
  int gapX;
  int gapY;

  /** Where text wraps; empty if no box is set. */
  final Area textBox = new Area();
}
