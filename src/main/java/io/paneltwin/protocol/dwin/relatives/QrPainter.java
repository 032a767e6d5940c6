package io.paneltwin.protocol.dwin.relatives;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.QrSymbol;
import org.apiguardian.api.API;

/** Draws a frame's bytes as a QR code, black on white. */
@API(status = INTERNAL)
public final class QrPainter {
  private final QrSymbol code = new QrSymbol();

  /**
   * Draws the rest of the frame in the smaller of the two versions that holds it.
   *
   * @param margin how many modules the white square is wider than the code
   */
  public void draw(Canvas canvas, int x, int y, int scale, int margin, Args data, int most) {
    if (data.remaining() < 1 || data.remaining() > most) {
      throw new Refusal(
          "it has " + data.remaining() + " bytes for the code, which takes 1 to " + most);
    }
    int version =
        data.remaining() <= QrSymbol.SMALL_BYTES ? QrSymbol.SMALL_VERSION : QrSymbol.LARGE_VERSION;
    code.set(data.bytes(), data.position(), data.end(), version);
    int side = (code.side() + margin) * scale;
    int inset = margin * scale / 2;
    Rectangles.fill(canvas, x, y, side, side, (short) 0xFFFF);
    code.draw(canvas, x + inset, y + inset, scale, (short) 0);
  }
}
