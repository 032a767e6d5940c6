package io.paneltwin.controls.art;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * A text that is broken into rows within a box: by character at the right edge, and at CR and LF.
 */
@API(status = INTERNAL)
public final class Paragraph {
  // What a row's place depends on.
  public static final int CENTERED = 0x40;
  public static final int RIGHT = 0x20;
  public static final int MIDDLE = 0x10;

  /** CR lets rows overprint each other without end, so there is a limit to their number. */
  private static final int MAX_ROWS = 256;

  private static final int ROW = 4;

  public final Line text = new Line();
  public final Area box = new Area();

  /** For each row: its first character, the one after its last, its x and its y. */
  private int[] rows = new int[ROW];

  private int used;
  private int gap;

  /**
   * Breaks the {@link #text}, from a point in the {@link #box} on, and includes it in {@code
   * bounds}. It ends where a row would not fit, but the first is always there.
   */
  public void lay(Pen pen, int x, int y, int newGap, int lineGap, int align, Area bounds) {
    gap = newGap;
    used = 0;
    int right = box.x() + box.width();
    int bottom = Math.max(box.y() + box.height(), y + pen.height());
    int left = x;
    int top = y;
    for (int at = 0;
        at < text.length() && top + pen.height() <= bottom && used < ROW * MAX_ROWS; ) {
      int from = at;
      int end = left;
      while (at < text.length()
          && !isBreak(at)
          && (end + pen.advance(text.at(at)) <= right
              || (at == from && (left <= box.x() || at == 0)))) {
        end += pen.advance(text.at(at++)) + gap;
      }
      int spare = right - (end - gap - left) - box.x();
      addRow(
          from,
          at,
          (align & CENTERED) != 0
              ? box.x() + spare / 2
              : (align & RIGHT) != 0 ? box.x() + spare : left,
          top);
      int stop = at < text.length() && isBreak(at) ? text.at(at++) : 0;
      left = stop == '\n' ? end : box.x();
      top += stop == '\r' ? 0 : pen.height() + lineGap;
    }
    int height = used == 0 ? 0 : rows[used - 1] + pen.height() - y;
    int down = (align & MIDDLE) != 0 ? box.y() + (box.height() - height) / 2 - y : 0;
    include(pen, down, bounds);
  }

  public void draw(Canvas canvas, Pen pen, short color) {
    for (int row = 0; row < used; row += ROW) {
      int y = rows[row + 3];
      if (y < canvas.clipBottom() && y + pen.height() > canvas.clipTop()) {
        text.draw(canvas, pen, gap, rows[row], rows[row + 1], rows[row + 2], y, color);
      }
    }
  }

  /** Puts where a character would start into an area, for a cursor; false if that does not show. */
  public boolean locate(Pen pen, int index, Area into) {
    for (int row = used - ROW; row >= 0; row -= ROW) {
      if (rows[row] <= index && index <= rows[row + 1]) {
        into.set(
            rows[row + 2] + text.width(pen, gap, rows[row], index), rows[row + 3], 1, pen.height());
        return true;
      }
    }
    return false;
  }

  private boolean isBreak(int at) {
    return text.at(at) == '\r' || text.at(at) == '\n';
  }

  private void addRow(int from, int to, int x, int y) {
    rows = used == rows.length ? Arrays.copyOf(rows, 2 * used) : rows;
    rows[used++] = from;
    rows[used++] = to;
    rows[used++] = x;
    rows[used++] = y;
  }

  private void include(Pen pen, int down, Area bounds) {
    int left = Integer.MAX_VALUE;
    int right = Integer.MIN_VALUE;
    for (int row = 0; row < used; row += ROW) {
      rows[row + 3] += down;
      left = Math.min(left, rows[row + 2]);
      right = Math.max(right, rows[row + 2] + text.width(pen, gap, rows[row], rows[row + 1]));
    }
    if (used > 0) {
      bounds.set(left, rows[3], right - left, rows[used - 1] + pen.height() - rows[3]);
    }
  }
}
