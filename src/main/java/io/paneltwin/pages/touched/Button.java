package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.ActionProperties.PAGE;
import static io.paneltwin.pages.format.properties.ElementProperties.MODE;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.format.properties.Choices.Mode;

/** A key that tells the host of itself on release, stays down as a switch, or turns the page. */
final class Button extends Key {
  private final Mode mode;
  private final int target;
  private final Binding state;

  Button(Place place) {
    super(place);
    mode = MODE.of(place.node());
    target = PAGE.of(place.node());
    state = watch(Binding.of(place.node(), context.variables));
  }

  @Override
  boolean looksPressed() {
    return super.looksPressed() || (mode == Mode.SWITCH && state.get() != 0);
  }

  @Override
  public void release(ActionRunner actions) {
    switch (mode) {
      case SWITCH -> {
        state.set(state.get() == 0 ? 1 : 0);
        actions.events.switched(id, state.get() != 0);
      }
      case JUMP -> {
        super.release(actions);
        actions.events.jumped(target);
      }
      case NORMAL -> actions.events.clicked(id);
    }
  }
}
