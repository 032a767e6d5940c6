package io.paneltwin.pages.scene;

import static io.paneltwin.pages.format.properties.ColorProperties.RADIUS;
import static io.paneltwin.pages.format.properties.ElementProperties.FROM;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.raster.Canvas;
import java.util.List;
import org.apiguardian.api.API;

/** The background of a page that is shown over another. Its elements follow it in the list. */
@API(status = INTERNAL)
public final class Popup extends Element {
  /** Whether a key has opened it, as a menu or a keyboard. */
  public boolean open;

  // Where on the screen the top left of the page that it shows lies.
  public final int pageX;
  public final int pageY;

  /** Whether it says which part of that page it shows. */
  public final boolean cutOut;

  private final int variable;
  private final short paper;
  private final int picture;
  private final int radius;

  Popup(Place place, Node shown) {
    super(place);
    List<Integer> from = FROM.of(place.node());
    cutOut = !from.isEmpty();
    pageX = x - (cutOut ? from.get(0) : 0);
    pageY = y - (cutOut ? from.get(1) : 0);
    variable = VARIABLE.of(place.node());
    paper = PageProperties.COLOR.of(shown).shortValue();
    picture = context.assets.number(PageProperties.PICTURE.of(shown));
    radius = RADIUS.of(place.node());
    watch(variable, sizeAt(variable));
  }

  @Override
  public boolean isShown() {
    return super.isShown() && (open || (variable != Node.NONE && unsigned(variable) != 0));
  }

  @Override
  protected void paint(Canvas canvas) {
    context.shapes.rounded(canvas, x, y, width, height, radius, paper);
    context.assets.draw(canvas, picture, pageX, pageY, Node.NONE);
  }
}
