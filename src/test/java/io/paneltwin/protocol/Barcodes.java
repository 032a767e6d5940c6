package io.paneltwin.protocol;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import io.paneltwin.Shot;
import io.paneltwin.raster.Rgb565;
import java.util.Arrays;

/** Scans what a module has drawn. */
public final class Barcodes {
  private Barcodes() {}

  /** Reads the QR or bar code in a square of the screen, around which it puts a margin. */
  public static Result scan(Shot screen, int x, int y, int side) throws ReaderException {
    int wide = side + 40;
    int[] rgb = new int[wide * wide];
    Arrays.fill(rgb, -1);
    for (int i = 0; i < side * side; i++) {
      rgb[(20 + i / side) * wide + 20 + i % side] =
          Rgb565.toRgb((short) screen.at(x + i % side, y + i / side));
    }
    return new MultiFormatReader()
        .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(wide, wide, rgb))));
  }
}
