package io.paneltwin.protocol.c3;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.ClockFace;
import io.paneltwin.runtime.Overlay;
import io.paneltwin.runtime.Timers;

/** The running time, shown over the picture. */
final class ClockLine extends Overlay {
  Ink ink = new Ink();

  private final C3Module module;
  private final Timers.Timer timer;
  private final char[] text = "20YY/MM/DD HH:MM:SS".toCharArray();
  private boolean shown;

  ClockLine(C3Module module, Timers timers) {
    this.module = module;
    timer = timers.create(this::update);
  }

  void reset() {
    ink = new Ink();
    setShown(false);
  }

  void setShown(boolean on) {
    shown = on;
    timer.cancel();
    module.presenter.hide(this);
    update();
  }

  /** Reads the clock again, and then at every full second. */
  void update() {
    if (shown) {
      ClockFace now = module.clock.now();
      put(2, now.year());
      put(5, now.month());
      put(8, now.day());
      put(11, now.hour());
      put(14, now.minute());
      put(17, now.second());
      Lettering lettering = module.lettering;
      module.presenter.show(
          this, ink.x, ink.y, lettering.width(ink, text), lettering.face(ink).height());
      module.presenter.schedule();
      timer.pace(now.nanosToNextSecond());
    }
  }

  @Override
  protected void paint(Canvas canvas, Area where) {
    module.lettering.draw(canvas, ink, ink.x, ink.y, text, 0, text.length);
  }

  private void put(int at, int value) {
    text[at] = (char) ('0' + value / 10);
    text[at + 1] = (char) ('0' + value % 10);
  }
}
