package io.paneltwin.protocol.dwin.input;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Area;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An entry of the touch file, 1E.
 *
 * @param index its place among the buttons of its page, from 0
 * @param next the picture to show on release
 * @param pressed the picture that shows the button held down
 */
@API(status = INTERNAL)
public record TouchButton(int page, int index, Area area, int next, int pressed, int code) {
  public static final int FILE = 0x1E;
  private static final int LENGTH = 16;

  /** Returns the first button of a page that holds the point. */
  static @Nullable TouchButton find(ByteBuffer file, int page, int x, int y) {
    return all(file, page).stream()
        .filter(button -> button.area.contains(x, y))
        .findFirst()
        .orElse(null);
  }

  /** Returns a page's buttons. Corners are signed. */
  public static List<TouchButton> all(ByteBuffer file, int page) {
    List<TouchButton> buttons = new ArrayList<>();
    for (int at = 0;
        at + LENGTH <= file.limit() && !InputParts.isNone(file.getChar(at));
        at += LENGTH) {
      if (file.getChar(at) == page) {
        Area area =
            new Area()
                .corners(
                    file.getShort(at + 2),
                    file.getShort(at + 4),
                    file.getShort(at + 6),
                    file.getShort(at + 8));
        buttons.add(
            new TouchButton(
                page,
                buttons.size(),
                area,
                file.getChar(at + 10),
                file.getChar(at + 12),
                file.getChar(at + 14)));
      }
    }
    return buttons;
  }
}
