package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;

/** A key that tells the host of itself on release, stays down as a switch, or turns the page. */
final class Button extends Key {
  private final String mode;
  private final int target;
  private final Binding state;

  Button(Place place) {
    super(place);
    mode = place.node().text("mode", "normal");
    target = place.node().number("page", Node.NONE);
    state = watch(Binding.of(place.node(), stage.variables));
  }

  @Override
  boolean looksPressed() {
    return super.looksPressed() || (mode.equals("switch") && state.get() != 0);
  }

  @Override
  public void release(Actions actions) {
    switch (mode) {
      case "switch" -> {
        state.set(state.get() == 0 ? 1 : 0);
        actions.events.switched(id, state.get() != 0);
      }
      case "jump" -> {
        super.release(actions);
        actions.events.jumped(target);
      }
      default -> actions.events.clicked(id);
    }
  }
}
