package io.paneltwin.pages;

import io.paneltwin.pages.format.Node;

/** What a key does, as its properties say. */
record Action(
    String operation,
    Binding target,
    long value,
    String characters,
    int length,
    int decimals,
    int popup,
    int page,
    Control.Report report) {
  static Action of(Element.Place place) {
    Node node = place.node();
    return new Action(
        node.text("do", ""),
        Binding.of(node, place.stage().variables),
        node.whole("value", 1),
        node.text("characters", ""),
        node.number("length", Variables.STRING_SIZE - 1),
        node.number("decimals", 0),
        node.number("popup", Node.NONE),
        node.number("page", Node.NONE),
        Control.Report.of(place));
  }
}
