package io.paneltwin.pages;

/** What the pages have to tell a host. */
public interface PageEvents {
  /** The id under which a swipe is reported, with the page that it leads to. */
  int SWIPE = 0xFF;

  /** Whether a control that asks for no reports has its releases reported all the same. */
  boolean reportsAllKeys();

  void key(int page, int id, boolean down);

  /** A control or a timer has set a variable of so many bytes; 0 for a string. */
  void value(int address, int size);
}
