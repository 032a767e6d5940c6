package io.paneltwin.protocol.dwin.relatives;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import java.util.Arrays;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Draws QR codes of level L, black on white. It allocates only when the data changes. */
@API(status = INTERNAL)
public final class QrPainter {
  /** The most bytes in version 7, whose side has 45 modules, and in version 14, with 73. */
  public static final int SMALL = 154;

  public static final int LARGE = 458;

  private byte[] encoded = {};
  private @Nullable ByteMatrix modules;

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
    if (modules == null
        || !Arrays.equals(encoded, 0, encoded.length, data.bytes(), data.position(), data.end())) {
      byte[] bytes = Arrays.copyOfRange(data.bytes(), data.position(), data.end());
      modules = encode(bytes);
      encoded = bytes;
    }
    int side = modules.getWidth();
    int inset = margin * scale / 2;
    Rectangles.fill(canvas, x, y, (side + margin) * scale, (side + margin) * scale, (short) 0xFFFF);
    for (int i = 0; i < side * side; i++) {
      if (modules.get(i % side, i / side) == 1) {
        Rectangles.fill(
            canvas,
            x + inset + i % side * scale,
            y + inset + i / side * scale,
            scale,
            scale,
            (short) 0);
      }
    }
  }

  private static ByteMatrix encode(byte[] bytes) {
    try {
      return Encoder.encode(
              new String(bytes, ISO_8859_1),
              ErrorCorrectionLevel.L,
              Map.of(EncodeHintType.QR_VERSION, bytes.length <= SMALL ? 7 : 14))
          .getMatrix();
    } catch (WriterException e) {
      throw new Refusal("cannot make a QR code: " + e.getMessage());
    }
  }
}
