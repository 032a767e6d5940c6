package io.paneltwin.bench;

import java.util.List;
import java.util.stream.Stream;

/**
 * The benchmark's cases. Where a shape is not exact, each library has its own idea of its pixels.
 */
public enum Case {
  FILL_FULL("Fill 800x480", Match.EXACT),
  FILL_SMALL("Fill 100x40", Match.EXACT),
  XOR_FULL("XOR 800x480", Match.EXACT),
  XOR_SMALL("XOR 100x40", Match.EXACT),
  BLIT_FULL("Blit 800x480", Match.EXACT),
  BLIT_SMALL("Blit 100x100", Match.EXACT),
  KEYED("Keyed blit 100x100", Match.EXACT),
  KEYED_FIRST("Keyed blit, first use", Match.EXACT),
  SCROLL("Scroll 800x480 by 8", Match.EXACT),
  PRESENT("Present 800x480", Match.EXACT),
  POLYLINE("Polyline, 62 points", Match.SHAPE),
  CIRCLE("Circle, radius 100", Match.SHAPE),
  DISC("Disc, radius 100", Match.SHAPE),
  ARC("Arc, 270 degrees", Match.SHAPE),
  TEXT_SMALL("Text 8x16, 40 characters", Match.EXACT),
  TEXT_LARGE("Text 16x32, 40 characters", Match.EXACT),
  ROTATED("Rotated blit 100x100", Match.SHAPE),
  THICK("Line 600x300, pen 10", Match.SHAPE),
  DASHED("Line 600x300, dashed", Match.SHAPE),
  THICK_DASHED("Line 600x300, pen 10, dashed", Match.SHAPE),
  RING("Circle, radius 100, pen 10", Match.SHAPE),
  DASHED_RING("Circle, radius 100, pen 10, dashed", Match.SHAPE),
  MASK("Colour through a mask, 100x100", Match.BLEND),
  MASK_FIRST("Colour through a mask, first use", Match.BLEND),
  SMOOTH_TEXT("Smooth text 24 high, 40 characters", Match.BLEND),
  ALPHA_ICON("Icon with alpha, 100x100", Match.BLEND),
  ALPHA_GLASS("Translucent picture, 100x100", Match.BLEND),
  ALPHA_CARD("Card with a shadow, 400x240", Match.BLEND),
  ALPHA_CLIPPED("The same, clipped to 100x100", Match.BLEND),
  VEIL("Translucent fill 800x480", Match.BLEND),
  SMOOTH_ROTATED("Icon with alpha, rotated bilinearly", Match.SMOOTH_SHAPE),
  ROUNDED("Rounded box 200x100, radius 16", Match.SMOOTH_SHAPE),
  SMOOTH_ARC("Smooth arc, 270 degrees, pen 10", Match.SMOOTH_SHAPE),
  NEEDLE("Smooth needle, 140 long", Match.SMOOTH_SHAPE),
  CURVE("Smooth graph, 62 points, pen 2", Match.SMOOTH_SHAPE);

  /** How near a peer's pixels must come to ours. */
  enum Match {
    EXACT,
    /** Each channel within three steps, as some libraries blend with fewer bits and round down. */
    BLEND,
    /** As many to a tenth, each within two pixels of ours. */
    SHAPE,
    /** The same, but to a quarter, as faint edges count in full. */
    SMOOTH_SHAPE
  }

  final String label;
  final Match match;

  Case(String label, Match match) {
    this.label = label;
    this.match = match;
  }

  /** Returns the cases that blend, or the others. */
  static List<Case> all(boolean blending) {
    return Stream.of(values()).filter(which -> which.blends() == blending).toList();
  }

  boolean blends() {
    return match == Match.BLEND || match == Match.SMOOTH_SHAPE;
  }
}
