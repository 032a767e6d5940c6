package io.paneltwin.device;

import java.util.ArrayList;
import java.util.List;

/** Writes down touches, in hundredths of the panel, and keys. */
public final class Heard implements InputListener {
  public final List<String> events = new ArrayList<>();
  public final List<String> further = new ArrayList<>();

  @Override
  public void touch(Touch touch, double x, double y) {
    events.add(touch + " " + Math.round(100 * x) + "," + Math.round(100 * y));
  }

  @Override
  public void finger(int finger, Touch touch, double x, double y) {
    further.add(finger + " " + touch + " " + Math.round(100 * x));
  }

  @Override
  public void key(int key, boolean down) {
    events.add((down ? "+" : "-") + key);
  }
}
