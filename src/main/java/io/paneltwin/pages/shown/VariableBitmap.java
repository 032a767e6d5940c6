package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;

import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;

/** A picture of one bit a pixel, which lies in the variables. */
final class VariableBitmap extends Element {
  private final int address;
  private final int rowBytes;

  VariableBitmap(Place place) {
    super(place);
    address = VARIABLE.of(place.node());
    rowBytes = (width + 7) / 8;
    watch(address, rowBytes * height);
  }

  @Override
  protected void paint(Canvas canvas) {
    paintBackground(canvas, 0);
    short color = color();
    for (int row = canvas.clipTop() - y; row < canvas.clipBottom() - y; row++) {
      for (int column = canvas.clipLeft() - x; column < canvas.clipRight() - x; column++) {
        if ((context.variables.u8(address + row * rowBytes + column / 8) & (0x80 >> (column % 8)))
            != 0) {
          canvas.plot(x + column, y + row, color);
        }
      }
    }
  }
}
