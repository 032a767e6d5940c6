package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.ActionProperties.LOOK;
import static io.paneltwin.pages.format.properties.ActionProperties.REPEAT;
import static io.paneltwin.pages.format.properties.ColorProperties.HIGHLIGHT;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURE;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Look;
import io.paneltwin.pages.scene.Popup;
import io.paneltwin.pages.shown.Label;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.smooth.RoundedBoxes;
import org.jspecify.annotations.Nullable;

/** A touch key, with or without a face of its own. */
class Key extends Label implements Control {
  /** How much of its colour tints a highlighted key, out of 255. */
  static final int TINT = 48;

  private final Action action;
  private final int highlight;
  private final Look look;
  private final int picture;
  private final int key;
  private final boolean repeats;

  /** The pop-up that moves the picture which its look crops, as it moves its page. */
  private final @Nullable Popup window;

  private boolean pressed;

  Key(Place place) {
    super(place);
    Node node = place.node();
    action = Action.of(place);
    look = LOOK.of(node);
    highlight = HIGHLIGHT.of(node);
    picture = context.assets.number(PICTURE.of(node));
    key = KEY_COLOR.of(node);
    repeats = REPEAT.of(node);
    window = place.inside() && owner != null && owner.cutOut ? owner : null;
  }

  @Override
  public Report report() {
    return action.report();
  }

  @Override
  public void setPressed(boolean isPressed) {
    pressed = isPressed;
    dirty |= look != Look.NONE;
  }

  boolean looksPressed() {
    return pressed;
  }

  @Override
  public boolean repeats() {
    return repeats;
  }

  @Override
  public void release(ActionRunner actions) {
    actions.run(action);
  }

  @Override
  protected void paint(Canvas canvas) {
    Look shown = looksPressed() ? look : Look.NONE;
    if (shown == Look.INVERT && context.smooth && frame.radius() > 0 && background() != Node.NONE) {
      // What shows of the page around its corners stays as it is.
      paint(canvas, background() ^ WHITE, (short) ~color());
      return;
    }
    paint(
        canvas,
        shown == Look.HIGHLIGHT && highlight != Node.NONE ? highlight : background(),
        color());
    switch (shown) {
      case INVERT -> Rectangles.invert(canvas, x, y, width, height);
      case ICON -> context.assets.draw(canvas, picture, x, y, key);
      case CROP ->
          context.assets.draw(
              canvas,
              picture,
              window == null ? 0 : window.pageX,
              window == null ? 0 : window.pageY,
              key);
      case HIGHLIGHT -> {
        if (highlight == Node.NONE) {
          RoundedBoxes.fill(canvas, x, y, width, height, frame.radius(), color(), TINT);
        }
      }
      case NONE -> {}
    }
  }
}
