package io.paneltwin.protocol.dwin;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.ClockFace;
import io.paneltwin.runtime.ModuleClock;
import io.paneltwin.runtime.Overlay;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import io.paneltwin.text.TextStyle;

/** The running time, shown over the picture. */
final class ClockOverlay extends Overlay {
  private static final int TIME_STARTS = 11;

  private final ModuleClock clock;
  private final Presenter presenter;
  private final Lettering lettering;
  private final Timers.Timer timer;
  private final byte[] text = "20YY-MM-DD HH:MM:SS".getBytes(US_ASCII);
  private boolean shown;
  private int from;
  private int size;
  private short color;
  private int x;
  private int y;

  ClockOverlay(Timers timers, ModuleClock clock, Presenter presenter, Lettering lettering) {
    this.clock = clock;
    this.presenter = presenter;
    this.lettering = lettering;
    timer = timers.create(this::update);
  }

  void show(boolean withDate, int newSize, short newColor, int left, int top) {
    shown = true;
    from = withDate ? 0 : TIME_STARTS;
    size = newSize;
    color = newColor;
    x = left;
    y = top;
    update();
  }

  void hide() {
    shown = false;
    timer.cancel();
    presenter.hide(this);
  }

  /** Reads the clock again, and then at every full second. */
  void update() {
    if (shown) {
      ClockFace now = clock.now();
      put(2, now.year());
      put(5, now.month());
      put(8, now.day());
      put(TIME_STARTS, now.hour());
      put(TIME_STARTS + 3, now.minute());
      put(TIME_STARTS + 6, now.second());
      presenter.show(
          this, x, y, (text.length - from) * Lettering.cellWidth(size), Lettering.cellHeight(size));
      presenter.schedule();
      timer.pace(now.nanosToNextSecond());
    }
  }

  @Override
  protected void paint(Canvas canvas, Area where) {
    lettering.ascii(size).colors(color, TextStyle.NONE);
    lettering.drawLine(canvas, x, y, text, from, text.length);
  }

  private void put(int at, int value) {
    text[at] = (byte) ('0' + value / 10);
    text[at + 1] = (byte) ('0' + value % 10);
  }
}
