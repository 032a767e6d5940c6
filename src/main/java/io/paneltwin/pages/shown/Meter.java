package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ColorProperties.END_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.KEY_COLOR;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURE;
import static io.paneltwin.pages.format.properties.GraphicProperties.PIVOT;
import static io.paneltwin.pages.format.properties.GraphicProperties.ROUNDED;
import static io.paneltwin.pages.format.properties.GraphicProperties.START;
import static io.paneltwin.pages.format.properties.GraphicProperties.STYLE;
import static io.paneltwin.pages.format.properties.GraphicProperties.SWEEP;
import static io.paneltwin.pages.format.properties.GraphicProperties.THICKNESS;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Style;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.pages.scene.Shapes;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.RotatedBlitter;

/** A hand, a ring or a turning picture. */
final class Meter extends Element {
  private final Binding value;
  private final boolean ring;
  private final int start;
  private final int sweep;
  private final Shapes.Dial dial;
  private final int needle;

  private final int endColor;

  Meter(Place place) {
    super(place);
    Node node = place.node();
    value = watch(Binding.scaled(node, context.variables));
    ring = STYLE.of(node) == Style.RING;
    start = START.of(node);
    sweep = SWEEP.of(node);

    needle = context.assets.number(PICTURE.of(node));
    int key = KEY_COLOR.isIn(node) ? KEY_COLOR.of(node).shortValue() : RotatedBlitter.OPAQUE;
    dial =
        new Shapes.Dial(
            x, y, width, height, THICKNESS.of(node), ROUNDED.of(node), PIVOT.of(node), key);
    endColor = END_COLOR.of(node);
  }

  @Override
  protected void paint(Canvas canvas) {
    double turned = sweep * value.share();
    Pixels picture = context.assets.picture(needle);
    if (background() != Node.NONE) {
      context.shapes.ring(canvas, dial, start, sweep, (short) background());
    }
    if (picture != null) {
      context.shapes.needle(canvas, dial, picture, start + turned);
    } else if (ring) {
      context.shapes.ring(canvas, dial, start, turned, ink());
    } else {
      context.shapes.hand(canvas, dial, start + turned, ink());
    }
  }

  private short ink() {
    return endColor == Node.NONE
        ? color()
        : (short) (blend(0xF800) | blend(0x07E0) | blend(0x001F));
  }

  /**
   * Returns one channel of the colour that lies as far towards the end colour as the value does.
   */
  private int blend(int mask) {
    int step = Integer.lowestOneBit(mask);
    int from = (color() & mask) / step;
    int to = (endColor & mask) / step;
    return (from + (int) Math.round((to - from) * value.share())) * step;
  }
}
