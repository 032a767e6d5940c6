package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Angles;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.RotatedBlitter;

/** A hand, a ring or a turning picture. */
final class Meter extends Element {
  private final Binding value;
  private final boolean ring;
  private final int start;
  private final int sweep;
  private final int thickness;
  private final int needle;
  private final int pivotX;
  private final int pivotY;
  private final int key;

  Meter(Place place) {
    super(place);
    Node node = place.node();
    value = watch(Binding.scaled(node, stage.variables));
    ring = node.text("style", "").equals("ring");
    start = node.number("start", -135);
    sweep = node.number("sweep", 270);
    thickness = node.number("thickness", 8);
    needle = stage.assets.number(node.get("picture"));
    pivotX = node.numberAt("pivot", 0, -1);
    pivotY = node.numberAt("pivot", 1, -1);
    key = node.has("key") ? (short) node.color("key", 0) : RotatedBlitter.OPAQUE;
  }

  @Override
  void paint(Canvas canvas) {
    int cx = x + width / 2;
    int cy = y + height / 2;
    int radius = Math.min(width, height) / 2;
    double turned = sweep * value.share();
    Bitmap picture = stage.assets.picture(needle);
    if (background() != Node.NONE) {
      Shapes.ring(canvas, cx, cy, radius, radius - thickness, start, sweep, (short) background());
    }
    if (picture != null) {
      stage
          .turner
          .cut(
              0,
              0,
              picture.width(),
              picture.height(),
              pivotX < 0 ? picture.width() / 2 : pivotX,
              pivotY < 0 ? picture.height() / 2 : pivotY)
          .paste(
              canvas,
              picture,
              cx,
              cy,
              Math.floorMod(Math.round(2 * (start + turned)), Angles.TURN),
              key);
    } else if (ring) {
      Shapes.ring(canvas, cx, cy, radius, radius - thickness, start, turned, color());
    } else {
      Shapes.hand(canvas, cx, cy, radius, thickness, start + turned, color());
    }
  }
}
