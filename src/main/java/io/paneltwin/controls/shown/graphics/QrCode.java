package io.paneltwin.controls.shown.graphics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts.QrCodeFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.QrSymbol;
import org.apiguardian.api.API;

/** A text as a QR code of one of two sizes. */
@API(status = INTERNAL)
public final class QrCode extends Shown {
  private static final int MAX_SCALE = 64;

  private final byte[] text = new byte[QrCodeFields.MOST_BYTES];
  private final QrSymbol code = new QrSymbol();

  public QrCode(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    int length = watchText(vp, text.length, Encoding.EIGHT_BIT);
    memory.read(2 * vp, text, 0, length);
    boolean large = length > QrSymbol.SMALL_BYTES || QrCodeFields.ALWAYS_LARGE.of(record) == 1;
    code.set(text, 0, length, large ? QrSymbol.LARGE_VERSION : QrSymbol.SMALL_VERSION);
    int side = code.side() * scale();
    bounds.set(x(), y(), side, side);
  }

  @Override
  protected void paint(Canvas canvas) {
    boolean colored = (QrCodeFields.FLAGS.of(record) & QrCodeFields.COLORED) != 0;
    short ink = colored ? QrCodeFields.INK.signed(record) : 0;
    Rectangles.fill(
        canvas,
        x(),
        y(),
        bounds.width(),
        bounds.height(),
        colored ? QrCodeFields.GROUND.signed(record) : (short) 0xFFFF);
    code.draw(canvas, x(), y(), scale(), ink);
  }

  private int scale() {
    return Math.max(1, Math.min(QrCodeFields.SCALE.of(record), MAX_SCALE));
  }
}
