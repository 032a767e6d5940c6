package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.ActionProperties.REPORT;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Reporting;
import io.paneltwin.pages.scene.Element;

/** An element that a finger works. */
interface Control {
  /** Which of a control's moments the host hears of, and under what numbers. */
  record Report(int page, int id, boolean press, boolean release) {
    /** For what no finger works. */
    static final Report SILENT = new Report(Node.NONE, 0, false, false);

    static Report of(Element.Place place) {
      Reporting when = REPORT.of(place.node());
      return new Report(
          place.page(),
          place.id(),
          when == Reporting.PRESS || when == Reporting.BOTH,
          when == Reporting.RELEASE || when == Reporting.BOTH);
    }
  }

  Report report();

  /** The finger has come onto it, or left it. */
  default void setPressed(boolean pressed) {}

  /** Whether a point within its rectangle is on it. */
  default boolean covers(int x, int y) {
    return true;
  }

  /** Whether it keeps the finger wherever that goes. It must then be pressed, not slid onto. */
  default boolean drags() {
    return false;
  }

  /** Takes the place of the finger that it keeps. */
  default void drag(int x, int y) {}

  /** Whether it acts on the press and while it is held, instead of on release. */
  default boolean repeats() {
    return false;
  }

  void release(ActionRunner actions);
}
