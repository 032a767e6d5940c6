package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.ActionProperties.EQUALS;
import static io.paneltwin.pages.format.properties.ActionProperties.WHEN;

import io.paneltwin.pages.scene.Element;
import io.paneltwin.raster.Canvas;

/** A key that a variable presses. */
final class VirtualKey extends Element {
  private final Action action;
  private final int trigger;
  private final long constant;

  VirtualKey(Place place) {
    super(place);
    action = Action.of(place);
    trigger = WHEN.of(place.node());
    constant = EQUALS.of(place.node());
    watch(trigger, sizeAt(trigger));
  }

  void poll(ActionRunner actions) {
    int size = sizeAt(trigger);
    if (isShown() && context.variables.get(trigger, size, constant < 0) == constant) {
      context.variables.set(trigger, size, 0);
      actions.reportKey(action.report(), true);
      actions.reportKey(action.report(), false);
      actions.run(action);
    }
  }

  @Override
  protected void paint(Canvas canvas) {}
}
