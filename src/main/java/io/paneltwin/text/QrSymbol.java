package io.paneltwin.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import com.google.zxing.qrcode.encoder.QRCode;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import java.util.Arrays;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Some bytes as a QR code of level L. It allocates only when they change. */
@API(status = INTERNAL)
public final class QrSymbol {
  /** DWIN's modules have two sizes: 45 modules on a side, and 73. */
  public static final int SMALL_VERSION = 7;

  public static final int LARGE_VERSION = 14;

  /** The most bytes that those two hold. */
  public static final int SMALL_BYTES = 154;

  public static final int LARGE_BYTES = 458;

  private byte[] encoded = {};
  private int version;
  private @Nullable ByteMatrix modules;

  /** Takes up to 2953 bytes, for a code of at least that version. With none, there is no code. */
  public void set(byte[] bytes, int from, int to, int leastVersion) {
    if (leastVersion != version || !Arrays.equals(encoded, 0, encoded.length, bytes, from, to)) {
      version = leastVersion;
      encoded = Arrays.copyOfRange(bytes, from, to);
      modules = from == to ? null : encode(new String(encoded, ISO_8859_1));
    }
  }

  /** Returns how many modules lie along a side; 0 if there is no code. */
  public int side() {
    return modules == null ? 0 : modules.getWidth();
  }

  /** Draws the dark modules, each {@code scale} pixels wide. */
  public void draw(Canvas canvas, int x, int y, int scale, short ink) {
    int side = side();
    for (int i = 0; modules != null && i < side * side; i++) {
      if (modules.get(i % side, i / side) == 1) {
        Rectangles.fill(canvas, x + i % side * scale, y + i / side * scale, scale, scale, ink);
      }
    }
  }

  private ByteMatrix encode(String text) {
    try {
      QRCode code = Encoder.encode(text, ErrorCorrectionLevel.L);
      if (code.getVersion().getVersionNumber() < version) {
        code =
            Encoder.encode(
                text, ErrorCorrectionLevel.L, Map.of(EncodeHintType.QR_VERSION, version));
      }
      return code.getMatrix();
    } catch (WriterException e) {
      throw new IllegalArgumentException("no QR code holds " + text.length() + " bytes", e);
    }
  }
}
