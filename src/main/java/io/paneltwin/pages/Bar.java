package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Canvas;

/** A bar that is filled as far as its value. */
class Bar extends Element {
  final Binding value;
  final boolean upright;

  /** Whether it grows from the right or the bottom. */
  final boolean backwards;

  private final int radius;
  private final int picture;

  Bar(Place place) {
    super(place);
    Node node = place.node();
    String direction = node.text("direction", "right");
    value = watch(Binding.scaled(node, stage.variables));
    upright = direction.equals("up") || direction.equals("down");
    backwards = direction.equals("up") || direction.equals("left");
    radius = node.number("radius", 0);
    picture = stage.assets.number(node.get("picture"));
  }

  @Override
  final void paint(Canvas canvas) {
    paintBackground(canvas, radius);
    int whole = upright ? height : width;
    int filled = (int) Math.round(value.share() * whole);
    int from = (upright ? y : x) + (backwards ? whole - filled : 0);
    int l = upright ? canvas.clipLeft() : Math.max(canvas.clipLeft(), from);
    int r = upright ? canvas.clipRight() : Math.min(canvas.clipRight(), from + filled);
    int t = upright ? Math.max(canvas.clipTop(), from) : canvas.clipTop();
    int b = upright ? Math.min(canvas.clipBottom(), from + filled) : canvas.clipBottom();
    if (l < r && t < b) {
      canvas.clip(l, t, r - l, b - t);
      if (picture == Node.NONE) {
        Shapes.rounded(canvas, x, y, width, height, radius, color());
      }
      stage.draw(canvas, picture, x, y, Node.NONE);
    }
  }
}
