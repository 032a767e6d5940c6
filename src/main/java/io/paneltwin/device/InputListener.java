package io.paneltwin.device;

/** Hears of touches and keys, on the thread of the device that felt them. */
public interface InputListener {
  /** Takes a touch, as a share of the panel's width and height from 0 to 1. */
  void touch(Touch touch, double x, double y);

  /** Takes one of the further fingers, from 1 on, in the same way. */
  default void finger(int finger, Touch touch, double x, double y) {}

  void key(int key, boolean down);
}
