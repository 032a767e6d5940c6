package io.paneltwin.screentext;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.TextMarks;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The characters that may still show on one canvas. They are filed by the band of rows that their
 * middle lies in, so that drawing has to look at only a few.
 */
final class MarkSheet implements TextMarks {
  private static final int BAND_SHIFT = 3;

  /** More than fit side by side on any screen. Beyond it, the oldest is forgotten. */
  private static final int BAND_LIMIT = 1024;

  private MarkList[] bands = {};
  private final MarkList moving = new MarkList();

  /** The character that is being drawn. */
  private final Mark next = new Mark();

  @Override
  public void flow(boolean downwards, int gap) {
    next.downwards = downwards;
    next.gap = gap;
  }

  @Override
  public void drawnBy(@Nullable Object element, boolean placeholder) {
    next.element = element;
    next.placeholder = placeholder;
  }

  @Override
  public void drawn(Canvas canvas, int codePoint, int x, int y, int width, int height, int ink) {
    boolean blank = Character.isISOControl(codePoint) || Character.isSpaceChar(codePoint);
    next.codePoint = blank ? ' ' : codePoint;
    next.x = x;
    next.y = y;
    next.width = width;
    next.height = height;
    next.ink = ink;
    next.serial++;
    if (width <= 0 || !canvas.shows(next.middleX(), next.middleY())) {
      return;
    }
    // A page repaints a part of a character with what lies beside it. The old samples are better.
    boolean cut = !canvas.shows(x, y) || !canvas.shows(x + width - 1, y + height - 1);
    Mark twin = cut || ink == XOR ? twinOf(next) : null;
    if (twin != null && ink != XOR && twin.shows(canvas)) {
      twin.placeholder = next.placeholder;
      return;
    }
    displace(next);
    if ((twin == null || ink != XOR) && next.sample(canvas)) {
      file(next);
    }
  }

  @Override
  public void covered(int x, int y, int width, int height) {
    for (int band = firstBand(y); band < endBand(y + height); band++) {
      MarkList marks = bands[band];
      for (int i = marks.size() - 1; i >= 0; i--) {
        if (marks.get(i).isWithin(x, y, width, height)) {
          marks.remove(i);
        }
      }
    }
  }

  @Override
  public void copied(TextMarks source, int x, int y, int width, int height, int dx, int dy) {
    MarkSheet from = (MarkSheet) source;
    next.serial = Math.max(next.serial, from.next.serial);
    from.gather(x - dx, y - dy, width, height, false);
    for (int i = 0; i < from.moving.size(); i++) {
      Mark mark = from.moving.get(i);
      mark.x += dx;
      mark.y += dy;
      displace(mark);
    }
    for (int i = 0; i < from.moving.size(); i++) {
      file(from.moving.get(i));
    }
  }

  @Override
  public void moved(int x, int y, int width, int height, int dx, int dy, boolean wraps) {
    gather(x, y, width, height, true);
    for (int i = 0; i < moving.size(); i++) {
      Mark mark = moving.get(i);
      mark.x += wraps ? x + Math.floorMod(mark.middleX() + dx - x, width) - mark.middleX() : dx;
      mark.y += wraps ? y + Math.floorMod(mark.middleY() + dy - y, height) - mark.middleY() : dy;
      if (mark.isIn(x, y, width, height)) {
        file(mark);
      }
    }
  }

  @Override
  public TextMarks blank() {
    return new MarkSheet();
  }

  /** Adds the characters that the canvas's pixels still show. */
  void listShown(Canvas canvas, MarkList into) {
    for (MarkList marks : bands) {
      for (int i = 0; i < marks.size(); i++) {
        if (marks.get(i).shows(canvas)) {
          into.add().setCell(marks.get(i));
        }
      }
    }
  }

  void clear() {
    for (MarkList marks : bands) {
      marks.clear();
    }
  }

  /** Copies the marks of a box to {@link #moving}, and with {@code takes} removes them. */
  private void gather(int x, int y, int width, int height, boolean takes) {
    moving.clear();
    for (int band = firstBand(y); band < endBand(y + height); band++) {
      MarkList marks = bands[band];
      for (int i = marks.size() - 1; i >= 0; i--) {
        if (marks.get(i).isIn(x, y, width, height)) {
          moving.add().set(marks.get(i));
          if (takes) {
            marks.remove(i);
          }
        }
      }
    }
  }

  /** Removes what a new character is written over. A space with no background hides no ink. */
  private void displace(Mark newer) {
    for (int band = firstBand(newer.y); band < endBand(newer.y + newer.height); band++) {
      MarkList marks = bands[band];
      for (int i = marks.size() - 1; i >= 0; i--) {
        Mark older = marks.get(i);
        if (older.isIn(newer.x, newer.y, newer.width, newer.height)
            && (older.isSpace() || !newer.isSpace())) {
          marks.remove(i);
        }
      }
    }
  }

  private @Nullable Mark twinOf(Mark mark) {
    MarkList marks = bandOf(mark);
    for (int i = 0; i < marks.size(); i++) {
      Mark other = marks.get(i);
      if (other.x == mark.x
          && other.y == mark.y
          && other.codePoint == mark.codePoint
          && other.ink == mark.ink) {
        return other;
      }
    }
    return null;
  }

  private void file(Mark mark) {
    MarkList marks = bandOf(mark);
    if (marks.size() == BAND_LIMIT) {
      int oldest = 0;
      for (int i = 1; i < BAND_LIMIT; i++) {
        oldest = marks.get(i).serial < marks.get(oldest).serial ? i : oldest;
      }
      marks.remove(oldest);
    }
    marks.add().set(mark);
  }

  private MarkList bandOf(Mark mark) {
    int band = mark.middleY() >> BAND_SHIFT;
    if (band >= bands.length) {
      int known = bands.length;
      bands = Arrays.copyOf(bands, band + 1);
      for (int i = known; i <= band; i++) {
        bands[i] = new MarkList();
      }
    }
    return bands[band];
  }

  private static int firstBand(int top) {
    return Math.max(top, 0) >> BAND_SHIFT;
  }

  private int endBand(int bottom) {
    return Math.min(((bottom - 1) >> BAND_SHIFT) + 1, bands.length);
  }
}
