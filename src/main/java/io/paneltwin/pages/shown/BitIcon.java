package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ColorProperties.OFF_COLOR;
import static io.paneltwin.pages.format.properties.ElementProperties.BIT;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.OFF;
import static io.paneltwin.pages.format.properties.GraphicProperties.ON;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/** A picture for each state of a bit. */
@API(status = INTERNAL)
public class BitIcon extends Element {
  protected final Binding value;
  protected final long mask;

  private final int on;
  private final int off;
  private final int key;
  private final int offColor;

  protected BitIcon(Place place) {
    super(place);
    Node node = place.node();
    value = watch(Binding.scaled(node, context.variables));
    mask = 1L << BIT.of(node);
    on = context.assets.number(ON.of(node));
    off = context.assets.number(OFF.of(node));
    key = KEY_COLOR.of(node);
    offColor = OFF_COLOR.of(node);
  }

  protected final boolean isOn() {
    return (value.get() & mask) != 0;
  }

  protected final boolean hasPictures() {
    return on != Node.NONE || off != Node.NONE;
  }

  @Override
  protected void paint(Canvas canvas) {
    int dim = offColor != Node.NONE ? offColor : background();
    paintImage(canvas, isOn() ? on : off, key, isOn() || dim == Node.NONE ? color() : (short) dim);
  }
}
