package io.paneltwin.pages;

import io.paneltwin.raster.Canvas;

/** A key that a variable presses. */
final class VirtualKey extends Element {
  private final Action action;
  private final int trigger;
  private final long constant;

  VirtualKey(Place place) {
    super(place);
    action = Action.of(place);
    trigger = place.node().address("when");
    constant = place.node().whole("equals", 1);
    watch(trigger, controlSize(trigger));
  }

  void poll(Actions actions) {
    int size = controlSize(trigger);
    if (isShown() && stage.variables.get(trigger, size, constant < 0) == constant) {
      stage.variables.set(trigger, size, 0);
      actions.reportKey(action.report(), true);
      actions.reportKey(action.report(), false);
      actions.run(action);
    }
  }

  @Override
  void paint(Canvas canvas) {}
}
