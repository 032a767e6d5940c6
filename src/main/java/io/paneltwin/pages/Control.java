package io.paneltwin.pages;

/** An element that a finger works. */
interface Control {
  /** Which of a control's moments the host hears of, and under what numbers. */
  record Report(int page, int id, boolean press, boolean release) {
    static Report of(Element.Place place) {
      String when = place.node().text("report", "none");
      return new Report(
          place.page(),
          place.id(),
          when.equals("press") || when.equals("both"),
          when.equals("release") || when.equals("both"));
    }
  }

  Report report();

  /** The finger has come onto it, or left it. */
  default void setPressed(boolean pressed) {}

  /** Takes the finger's place, and says whether it keeps the finger wherever that goes. */
  default boolean drag(int x, int y) {
    return false;
  }

  /** Whether it acts on the press and while it is held, instead of on release. */
  default boolean repeats() {
    return false;
  }

  void release(Actions actions);
}
