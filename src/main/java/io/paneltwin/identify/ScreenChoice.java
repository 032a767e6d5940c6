package io.paneltwin.identify;

import io.paneltwin.identify.needs.Needs;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.raster.Size;
import org.jspecify.annotations.Nullable;

/** The likely screen, as in {@link Identification}. */
record ScreenChoice(Size viewed, int quarters, String source) {
  private static final String USUAL = "the usual one for this dialect";

  static ScreenChoice of(Dialect dialect, Needs needs, long damaged, @Nullable Size given) {
    int stated = Math.max(needs.quarters, 0);
    Size panel = given != null ? given : needs.statedSize;
    String source = given != null ? Identification.GIVEN : "which the link names";
    boolean t5uic1 = dialect.name().equals("t5uic1");
    if (panel == null && (t5uic1 || dialect.name().equals("v3se"))) {
      Size usual = dialect.usualSize();
      boolean holds = needs.size.fits(usual, damaged) || needs.size.fits(usual.turned(), damaged);
      panel = holds || !t5uic1 ? usual : null;
      source = USUAL;
    }
    if (panel != null) {
      // A T5UIC1 may be turned by its settings, or before the capture starts.
      boolean upright =
          t5uic1
              && needs.quarters < 0
              && !needs.size.fits(panel, damaged)
              && needs.size.fits(panel.turned(), damaged);
      return turned(panel, upright ? 1 : stated, source);
    }
    if (!needs.size.isInformed()) {
      return turned(dialect.usualSize(), stated, "a mere guess, as the capture has no coordinates");
    }
    Size smallest = needs.size.smallest(damaged);
    // A few touches say only how large the screen is at least.
    boolean draws = !dialect.name().matches("topway|dgus");
    if (smallest == null || (!draws && needs.size.fits(dialect.usualSize(), damaged))) {
      return turned(
          dialect.usualSize(), stated, "a mere guess, as the coordinates do not settle it");
    }
    return new ScreenChoice(
        smallest, stated, "the smallest usual screen that holds the capture's coordinates");
  }

  private static ScreenChoice turned(Size panel, int quarters, String source) {
    return new ScreenChoice(quarters % 2 == 1 ? panel.turned() : panel, quarters, source);
  }
}
