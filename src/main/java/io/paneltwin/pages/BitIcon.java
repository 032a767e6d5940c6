package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Canvas;

/** A picture for each state of a bit. */
class BitIcon extends Element {
  final Binding value;
  final long mask;

  private final int on;
  private final int off;
  private final int key;

  BitIcon(Place place) {
    super(place);
    Node node = place.node();
    value = watch(Binding.scaled(node, stage.variables));
    mask = 1L << node.number("bit", 0);
    on = stage.assets.number(node.get("on"));
    off = stage.assets.number(node.get("off"));
    key = node.color("key", Node.NONE);
  }

  final boolean isOn() {
    return (value.get() & mask) != 0;
  }

  final boolean hasPictures() {
    return on != Node.NONE || off != Node.NONE;
  }

  @Override
  void paint(Canvas canvas) {
    stage.draw(canvas, isOn() ? on : off, x, y, key);
  }
}
