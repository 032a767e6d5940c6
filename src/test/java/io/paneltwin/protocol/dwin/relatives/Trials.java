package io.paneltwin.protocol.dwin.relatives;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.MultiFormatReader;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.common.HybridBinarizer;
import io.paneltwin.Rig;
import io.paneltwin.Shot;
import io.paneltwin.raster.Rgb565;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** What the tests of the relatives share. */
final class Trials {
  private Trials() {}

  /** Imports a project. It takes each file's name and then its bytes. */
  static Rig load(Rig rig, Path folder, Object... files) throws IOException {
    for (int i = 0; i < files.length; i += 2) {
      Files.write(folder.resolve((String) files[i]), (byte[]) files[i + 1]);
    }
    rig.load(folder);
    return rig;
  }

  /** Reads the QR or bar code in a square of the screen, around which it puts a margin. */
  static Result scan(Shot screen, int x, int y, int side) throws ReaderException {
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
