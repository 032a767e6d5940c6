package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;

/** A touch key, with or without a face of its own. */
class Key extends Label implements Control {
  private final Action action;
  private final String look;
  private final int picture;
  private final int key;
  private final boolean repeats;
  private boolean pressed;

  Key(Place place) {
    super(place);
    Node node = place.node();
    action = Action.of(place);
    look = node.text("look", "none");
    picture = stage.assets.number(node.get("picture"));
    key = node.color("key", Node.NONE);
    repeats = node.flag("repeat", false);
  }

  @Override
  public Report report() {
    return action.report();
  }

  @Override
  public void setPressed(boolean isPressed) {
    pressed = isPressed;
    dirty |= !look.equals("none");
  }

  boolean looksPressed() {
    return pressed;
  }

  @Override
  public boolean repeats() {
    return repeats;
  }

  @Override
  public void release(Actions actions) {
    actions.run(action);
  }

  @Override
  void paint(Canvas canvas) {
    super.paint(canvas);
    switch (looksPressed() ? look : "none") {
      case "invert" -> Rectangles.invert(canvas, x, y, width, height);
      case "icon" -> stage.draw(canvas, picture, x, y, key);
      case "crop" -> stage.draw(canvas, picture, 0, 0, key);
      default -> {}
    }
  }
}
