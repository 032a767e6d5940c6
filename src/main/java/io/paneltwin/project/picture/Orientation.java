package io.paneltwin.project.picture;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Turns;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apiguardian.api.API;

/** What a viewer does to a picture's stored pixels, in the order of EXIF's codes 1 to 8. */
@API(status = INTERNAL)
public enum Orientation {
  UPRIGHT(0, false),
  MIRRORED(0, true),
  UPSIDE_DOWN(2, false),
  FLIPPED(2, true),
  TRANSPOSED(1, true),
  CLOCKWISE(1, false),
  TRANSVERSE(3, true),
  ANTICLOCKWISE(3, false);

  private static final int TAG = 0x0112;
  private static final int ENTRY_LENGTH = 12;
  private static final int TYPE_LONG = 4;

  /** Clockwise. Left and right are swapped after the turn. */
  private final int quarters;

  private final boolean mirrored;

  Orientation(int quarters, boolean mirrored) {
    this.quarters = quarters;
    this.mirrored = mirrored;
  }

  /** Looks in the first directory of EXIF's TIFF structure. Viewers ignore a faulty one. */
  static Orientation inExif(ByteBuffer tiff) {
    try {
      tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      int directory = tiff.getInt(4);
      for (int i = 0; i < tiff.getChar(directory); i++) {
        int entry = directory + 2 + i * ENTRY_LENGTH;
        if (tiff.getChar(entry) == TAG) {
          int code =
              tiff.getChar(entry + 2) == TYPE_LONG
                  ? tiff.getInt(entry + 8)
                  : tiff.getChar(entry + 8);
          return code >= 1 && code <= values().length ? values()[code - 1] : UPRIGHT;
        }
      }
      return UPRIGHT;
    } catch (IndexOutOfBoundsException e) {
      return UPRIGHT;
    }
  }

  public boolean swapsSides() {
    return quarters % 2 == 1;
  }

  public Bitmap apply(Bitmap stored) {
    if (this == UPRIGHT) {
      return stored;
    }
    Bitmap shown = Turns.turned(stored, quarters);
    short[] pixels = shown.pixels();
    for (int row = 0; mirrored && row < pixels.length; row += shown.width()) {
      for (int left = row, right = row + shown.width() - 1; left < right; left++, right--) {
        short pixel = pixels[left];
        pixels[left] = pixels[right];
        pixels[right] = pixel;
      }
    }
    return shown;
  }
}
