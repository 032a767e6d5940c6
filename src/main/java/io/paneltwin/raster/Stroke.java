package io.paneltwin.raster;

/**
 * A pen: its width in pixels, and its pattern of so many pixels drawn and so many left out. Strokes
 * are centred on their path; an even width has its extra half to the right, below or outside.
 */
public final class Stroke {
  /** The patterns. Their lengths grow with the pen. */
  public enum Style {
    SOLID,
    DASH,
    DOT
  }

  int width = 1;
  int on = 1;
  int period = 1;

  /** Takes a width from 1 to {@link Size#MAX_SIDE}. */
  public Stroke set(int newWidth, Style style) {
    width = newWidth;
    on = style == Style.DASH ? 4 * width : width;
    period = on + (style == Style.SOLID ? 0 : style == Style.DASH ? 2 * width : width);
    return this;
  }

  boolean isSolid() {
    return on == period;
  }

  /** Returns how many pixels lie to the left of, or above, the path's own. */
  int before() {
    return (width - 1) / 2;
  }
}
