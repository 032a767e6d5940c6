package io.paneltwin.controls;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Size;

/** The parts of the screen to repaint, as rectangles that do not overlap. */
final class Regions {
  private static final int MOST = 256;

  private final Size screen;
  private final Area[] areas = new Area[MOST];
  private final Area added = new Area();
  private int count;

  Regions(Size screen) {
    this.screen = screen;
    for (int i = 0; i < MOST; i++) {
      areas[i] = new Area();
    }
  }

  static boolean overlap(Area a, Area b) {
    return Math.max(a.x(), b.x()) < Math.min(a.x() + a.width(), b.x() + b.width())
        && Math.max(a.y(), b.y()) < Math.min(a.y() + a.height(), b.y() + b.height());
  }

  /** Adds what is on the screen of an area, and joins it with those that it overlaps. */
  void add(Area area) {
    int left = Math.max(area.x(), 0);
    int top = Math.max(area.y(), 0);
    int right = Math.min(area.x() + area.width(), screen.width());
    int bottom = Math.min(area.y() + area.height(), screen.height());
    if (left >= right || top >= bottom) {
      return;
    }
    added.set(left, top, right - left, bottom - top);
    for (int i = count - 1; i >= 0; i--) {
      if (count == MOST || overlap(added, areas[i])) {
        added.include(areas[i]);
        areas[i].set(areas[--count]);
        // It has grown, and may now reach those that it missed.
        i = count;
      }
    }
    areas[count++].set(added);
  }

  /** Adds all of an area if any of it is in, and says whether that has changed anything. */
  boolean complete(Area area) {
    for (int i = 0; i < count; i++) {
      if (overlap(area, areas[i])) {
        int before = areas[i].width() * areas[i].height();
        add(area);
        return added.width() * added.height() != before;
      }
    }
    return false;
  }

  int count() {
    return count;
  }

  Area get(int index) {
    return areas[index];
  }

  void clear() {
    count = 0;
  }
}
