package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.ActionProperties.CHARACTERS;
import static io.paneltwin.pages.format.properties.ActionProperties.DO;
import static io.paneltwin.pages.format.properties.ActionProperties.ENTRY_DECIMALS;
import static io.paneltwin.pages.format.properties.ActionProperties.ENTRY_LENGTH;
import static io.paneltwin.pages.format.properties.ActionProperties.KEYBOARD_POPUP;
import static io.paneltwin.pages.format.properties.ActionProperties.PAGE;
import static io.paneltwin.pages.format.properties.ActionProperties.VALUE;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.Variables;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.pages.scene.Element;

/** What a key does, as its properties say. */
record Action(
    Operation operation,
    Binding target,
    long value,
    String characters,
    int length,
    int decimals,
    int popup,
    int page,
    Control.Report report) {
  static Action of(Element.Place place) {
    return of(place.node(), place.context().variables, Control.Report.of(place));
  }

  static Action of(Node node, Variables variables, Control.Report report) {
    return new Action(
        DO.of(node),
        Binding.of(node, variables),
        VALUE.of(node),
        CHARACTERS.of(node),
        ENTRY_LENGTH.of(node),
        ENTRY_DECIMALS.of(node),
        KEYBOARD_POPUP.of(node),
        PAGE.of(node),
        report);
  }
}
