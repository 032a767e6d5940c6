package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.QR_SCALE;
import static io.paneltwin.pages.format.properties.GraphicProperties.QR_VERSION;

import io.paneltwin.pages.Variables;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.QrSymbol;

/** A string variable's bytes as a QR code, black on white. */
final class QrCode extends Element {
  private final int address;
  private final int version;
  private final int scale;
  private final QrSymbol code = new QrSymbol();

  QrCode(Place place) {
    super(place);
    address = VARIABLE.of(place.node());
    version = QR_VERSION.of(place.node());
    scale = QR_SCALE.orElse(place.node(), Integer.MAX_VALUE);
    watch(address, Variables.STRING_SIZE);
  }

  @Override
  protected void paint(Canvas canvas) {
    int length = context.variables.stringLength(address);
    context.variables.read(address, context.bytes, 0, length);
    code.set(context.bytes, 0, length, version);
    int side = code.side();
    if (side > 0) {
      int step = Math.max(1, Math.min(scale, Math.min(width, height) / (side + 2)));
      Rectangles.fill(canvas, x, y, width, height, (short) WHITE);
      code.draw(
          canvas, x + (width - side * step) / 2, y + (height - side * step) / 2, step, (short) 0);
    }
  }
}
