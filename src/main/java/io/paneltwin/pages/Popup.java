package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;

/** The background of a page that is shown over another. Its elements follow it in the list. */
final class Popup extends Element {
  /** Whether a key has opened it as a keyboard. */
  boolean open;

  private final int variable;
  private final short paper;
  private final int picture;

  Popup(Place place, Node shown) {
    super(place);
    variable = place.node().address("variable");
    paper = (short) shown.color("color", 0);
    picture = stage.assets.number(shown.get("picture"));
    watch(variable, controlSize(variable));
  }

  @Override
  boolean isShown() {
    return super.isShown() && (open || (variable != Node.NONE && control(variable) != 0));
  }

  @Override
  void paint(Canvas canvas) {
    Rectangles.fill(canvas, x, y, width, height, paper);
    stage.draw(canvas, picture, x, y, Node.NONE);
  }
}
