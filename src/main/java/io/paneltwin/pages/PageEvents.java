package io.paneltwin.pages;

/** What the pages have to tell a host. A dialect leaves out what it has no report for. */
public interface PageEvents {
  /** The id under which a swipe is reported, with the page that it leads to. */
  int SWIPE = 0xFF;

  /** Whether a control that asks for no reports has its releases reported all the same. */
  default boolean reportsAllKeys() {
    return false;
  }

  default void key(int page, int id, boolean down) {}

  /** A control or a timer has set a variable of so many bytes; 0 for a string. */
  default void value(int address, int size) {}

  default void clicked(int button) {}

  default void switched(int button, boolean on) {}

  /** A button or a swipe has turned to a page. */
  default void jumped(int page) {}
}
