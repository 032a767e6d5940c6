package io.paneltwin.protocol.dwin;

import io.paneltwin.raster.Area;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the touch file, 1E.
 *
 * @param next the picture to show on release
 * @param pressed the picture that shows the button held down
 */
record Button(Area area, int next, int pressed, int code) {
  static final int FILE = 0x1E;

  private static final int LENGTH = 16;

  /** Returns the first button of a page that holds the point. Corners are signed. */
  static @Nullable Button find(ByteBuffer file, int page, int x, int y) {
    Area area = new Area();
    for (int at = 0;
        at + LENGTH <= file.limit() && !Controls.isNone(file.getChar(at));
        at += LENGTH) {
      area.corners(
          file.getShort(at + 2),
          file.getShort(at + 4),
          file.getShort(at + 6),
          file.getShort(at + 8));
      if (file.getChar(at) == page && area.contains(x, y)) {
        return new Button(
            area, file.getChar(at + 10), file.getChar(at + 12), file.getChar(at + 14));
      }
    }
    return null;
  }
}
