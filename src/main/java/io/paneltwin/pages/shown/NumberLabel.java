package io.paneltwin.pages.shown;

import static io.paneltwin.pages.format.properties.ElementProperties.DECIMALS;
import static io.paneltwin.pages.format.properties.TextProperties.DIGITS;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.scene.Digits;

/** A whole number, shown with a decimal point put in. */
final class NumberLabel extends Label {
  private final Binding value;
  private final int digits;
  private final int decimals;

  NumberLabel(Place place) {
    super(place);
    value = watch(Binding.scaled(place.node(), context.variables));
    digits = DIGITS.of(place.node());
    decimals = DECIMALS.of(place.node());
  }

  @Override
  protected int compose(char[] out) {
    return Digits.format(value.get(), value.signed(), digits, decimals, out, 0);
  }

  @Override
  protected boolean isPlaceholder() {
    return !value.isWritten();
  }
}
