package io.paneltwin.controls.touched;

import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;

/** An entry whose digits are echoed to the left of a point, with a cursor after them. */
abstract class DigitEntry extends Entry {
  private static final int CURSOR_WIDTH = 2;

  /** The digits so far as one number, and how many they are. */
  long digits;

  int count;

  private final TouchLayouts.EchoStyle style;
  private final Line echo = new Line();

  DigitEntry(Press press, TouchLayouts.EchoStyle style) {
    super(press);
    this.style = style;
  }

  /** Adds what is to be echoed. */
  abstract void compose(Line line);

  @Override
  void begin() {
    digits = 0;
    count = 0;
  }

  /** Takes a key if it is a digit and there are fewer than so many. */
  final void addDigit(int code, int most) {
    if (code >= '0' && code <= '9' && count < most) {
      digits = 10 * digits + code - '0';
      count++;
    }
  }

  final void removeDigit() {
    digits /= 10;
    count = Math.max(count - 1, 0);
  }

  final int digitAt(int index) {
    return '0' + (int) (digits / NumberType.powerOfTen(count - 1 - index) % 10);
  }

  @Override
  protected final void lay() {
    if (open) {
      compose(echo.clear());
      int width = echo.width(pen(), 0, 0, echo.length());
      bounds.set(
          style.at().x(record) - width, style.at().y(record), width + CURSOR_WIDTH, pen().height());
    }
  }

  @Override
  protected final void paint(Canvas canvas) {
    echo.draw(
        canvas, pen(), 0, 0, echo.length(), bounds.x(), bounds.y(), style.color().signed(record));
    Rectangles.fill(
        canvas,
        style.at().x(record),
        bounds.y(),
        CURSOR_WIDTH,
        bounds.height(),
        style.whiteCursor().isSet(record) ? WHITE : BLACK);
  }

  private Pen pen() {
    return stage.lettering.digits(style.font().of(record), style.width().of(record));
  }
}
