package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.QR_SCALE;
import static io.paneltwin.pages.format.properties.GraphicProperties.QR_VERSION;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import io.paneltwin.pages.Variables;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A string variable's bytes as a QR code, black on white. It allocates only when they change. */
final class QrCode extends Element {
  private final int address;
  private final int version;
  private final int scale;
  private byte[] encoded = {};
  private @Nullable ByteMatrix modules;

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
    if (!Arrays.equals(encoded, 0, encoded.length, context.bytes, 0, length)) {
      encoded = Arrays.copyOf(context.bytes, length);
      modules = length == 0 ? null : encode(new String(encoded, ISO_8859_1));
    }
    if (modules == null) {
      return;
    }
    int side = modules.getWidth();
    int step = Math.max(1, Math.min(scale, Math.min(width, height) / (side + 2)));
    Rectangles.fill(canvas, x, y, width, height, (short) WHITE);
    for (int i = 0; i < side * side; i++) {
      if (modules.get(i % side, i / side) == 1) {
        Rectangles.fill(
            canvas,
            x + (width - side * step) / 2 + i % side * step,
            y + (height - side * step) / 2 + i / side * step,
            step,
            step,
            (short) 0);
      }
    }
  }

  private @Nullable ByteMatrix encode(String text) {
    try {
      int needed = Encoder.encode(text, ErrorCorrectionLevel.L).getVersion().getVersionNumber();
      return Encoder.encode(
              text,
              ErrorCorrectionLevel.L,
              Map.of(EncodeHintType.QR_VERSION, Math.max(needed, version)))
          .getMatrix();
    } catch (WriterException e) {
      context.diagnostics.warn("cannot make a QR code: " + e.getMessage());
      return null;
    }
  }
}
