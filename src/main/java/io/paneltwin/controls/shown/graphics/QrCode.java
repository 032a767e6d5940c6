package io.paneltwin.controls.shown.graphics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts.QrCodeFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.Encoding;
import java.util.Arrays;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A text as a QR code of one of two sizes. It allocates only when that changes. */
@API(status = INTERNAL)
public final class QrCode extends Shown {
  private static final int SMALL_BYTES = 154;
  private static final int SMALL_VERSION = 7;
  private static final int LARGE_VERSION = 14;
  private static final int MAX_SCALE = 64;

  private final byte[] text = new byte[QrCodeFields.MOST_BYTES];
  private byte[] encoded = {};
  private int version;
  private @Nullable ByteMatrix modules;

  public QrCode(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    int length = watchText(vp, text.length, Encoding.EIGHT_BIT);
    memory.read(2 * vp, text, 0, length);
    int wanted =
        length > SMALL_BYTES || QrCodeFields.ALWAYS_LARGE.of(record) == 1
            ? LARGE_VERSION
            : SMALL_VERSION;
    if (wanted != version || !Arrays.equals(encoded, 0, encoded.length, text, 0, length)) {
      version = wanted;
      encoded = Arrays.copyOf(text, length);
      modules = length == 0 ? null : encode();
    }
    int side = modules == null ? 0 : modules.getWidth() * scale();
    bounds.set(x(), y(), side, side);
  }

  @Override
  protected void paint(Canvas canvas) {
    ByteMatrix code = requireNonNull(modules);
    int side = code.getWidth();
    int scale = scale();
    boolean colored = (QrCodeFields.FLAGS.of(record) & QrCodeFields.COLORED) != 0;
    short ink = colored ? QrCodeFields.INK.signed(record) : 0;
    Rectangles.fill(
        canvas,
        x(),
        y(),
        bounds.width(),
        bounds.height(),
        colored ? QrCodeFields.GROUND.signed(record) : (short) 0xFFFF);
    for (int i = 0; i < side * side; i++) {
      if (code.get(i % side, i / side) == 1) {
        Rectangles.fill(canvas, x() + i % side * scale, y() + i / side * scale, scale, scale, ink);
      }
    }
  }

  private int scale() {
    return Math.max(1, Math.min(QrCodeFields.SCALE.of(record), MAX_SCALE));
  }

  private @Nullable ByteMatrix encode() {
    try {
      return Encoder.encode(
              new String(encoded, ISO_8859_1),
              ErrorCorrectionLevel.L,
              Map.of(EncodeHintType.QR_VERSION, version))
          .getMatrix();
    } catch (WriterException e) {
      stage.board.diagnostics().warn("cannot make a QR code: " + e.getMessage());
      return null;
    }
  }
}
