package io.paneltwin.runtime;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.screentext.ScreenText;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A module as somebody sees it who knows no protocol. Use it on the module's thread, and do not
 * keep it.
 */
public interface Face {
  /** A place that reacts to a finger. */
  record TouchArea(int x, int y, int width, int height, String label) {}

  /** Returns the presenter, with nothing waiting to be painted over what is drawn now. */
  Presenter presenter();

  /** Like {@link Presenter#followText}, but has nothing painted before its time. */
  @API(status = INTERNAL)
  default ScreenText followText() {
    return presenter().followText();
  }

  /** Returns the number of the page or picture that shows. */
  int page();

  /** Shows a page or picture, and says whether there is one of that number. */
  boolean showPage(int page);

  /** Sets the brightness, from 0 to 1, as the host would; rounded up to the dialect's next step. */
  void setBacklight(double level);

  /** Takes the brightness that shows, and returns what it would be without a screen saver. */
  @API(status = INTERNAL)
  default double undimmed(double shown) {
    return shown;
  }

  /** Ends a screen saver's dimming, as a touch would. */
  @API(status = INTERNAL)
  default void wake() {}

  void beep(long nanos);

  /** Returns those of the current page, in the panel's pixels. */
  List<TouchArea> touchAreas();

  /** Returns the names of the fonts in use. */
  List<String> fonts();

  /** Draws a line of white text in one of the {@link #fonts}. */
  void drawSample(Canvas canvas, String font);

  /** Returns the pages' variables; null in a dialect without any. */
  @Nullable Values values();
}
