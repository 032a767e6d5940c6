package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ColorProperties.RADIUS;
import static io.paneltwin.pages.format.properties.GraphicProperties.DIRECTION;
import static io.paneltwin.pages.format.properties.GraphicProperties.PICTURE;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Direction;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/** A bar that is filled as far as its value. */
@API(status = INTERNAL)
public class ProgressBar extends Element {
  protected final Binding value;
  protected final boolean upright;

  /** Whether it grows from the right or the bottom. */
  protected final boolean backwards;

  private final int radius;
  private final int picture;

  protected ProgressBar(Place place) {
    super(place);
    Node node = place.node();
    Direction direction = DIRECTION.of(node);
    value = watch(Binding.scaled(node, context.variables));
    upright = direction == Direction.UP || direction == Direction.DOWN;
    backwards = direction == Direction.UP || direction == Direction.LEFT;
    radius = RADIUS.of(node);
    picture = context.assets.number(PICTURE.of(node));
  }

  @Override
  protected void paint(Canvas canvas) {
    paintBackground(canvas, radius);
    int whole = upright ? height : width;
    int filled = (int) Math.round(value.share() * whole);
    int from = (upright ? y : x) + (backwards ? whole - filled : 0);
    if (context.smooth
        && picture == Node.NONE
        && filled >= Math.min(2 * radius, upright ? width : height)) {
      paintPart(canvas, from, filled, upright ? width : height, radius, color());
      return;
    }
    int l = upright ? canvas.clipLeft() : Math.max(canvas.clipLeft(), from);
    int r = upright ? canvas.clipRight() : Math.min(canvas.clipRight(), from + filled);
    int t = upright ? Math.max(canvas.clipTop(), from) : canvas.clipTop();
    int b = upright ? Math.min(canvas.clipBottom(), from + filled) : canvas.clipBottom();
    if (l < r && t < b) {
      canvas.clip(l, t, r - l, b - t);
      if (picture == Node.NONE) {
        context.shapes.rounded(canvas, x, y, width, height, radius, color());
      }
      context.assets.draw(canvas, picture, x, y, Node.NONE);
    }
  }

  /** Fills a rounded piece of the bar, from a screen coordinate on and centred across it. */
  protected final void paintPart(
      Canvas canvas, int from, int length, int thickness, int corners, short color) {
    if (upright) {
      context.shapes.rounded(
          canvas, x + (width - thickness) / 2, from, thickness, length, corners, color);
    } else {
      context.shapes.rounded(
          canvas, from, y + (height - thickness) / 2, length, thickness, corners, color);
    }
  }
}
