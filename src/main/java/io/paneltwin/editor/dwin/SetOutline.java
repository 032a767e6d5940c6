package io.paneltwin.editor.dwin;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.properties.FormatOutline;
import io.paneltwin.pages.format.properties.Rule;
import io.paneltwin.project.dwin.DwinSetKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The properties of a DWIN_SET, in the form in which the format of pages describes its own. */
final class SetOutline {
  private static final Rule PICTURE = new Rule.Whole(0, TouchTable.NONE - 1, Rule.Link.PAGE);
  private static final Rule COORDINATE =
      new Rule.Whole(Short.MIN_VALUE, Short.MAX_VALUE, Rule.Link.NOTHING);
  private static final Rule WORD = new Rule.Text("(0[xX])?[0-9A-Fa-f]{1,4}", "", Rule.Link.NOTHING);

  private SetOutline() {}

  static Map<String, Object> of(DwinSetKind kind) {
    boolean dgus = kind == DwinSetKind.DGUS;
    boolean touch = kind != DwinSetKind.T5UIC1;
    Map<String, Object> id =
        FormatOutline.describe(
            "id",
            new Rule.Whole(0, TouchTable.NONE - 1, Rule.Link.NOTHING),
            true,
            "The number by which the host and touch areas ask for the picture");
    Map<String, Object> pages =
        Json.object(
            "name", "pages", "rule", Json.object("kind", "many", "item", shape(List.of(id))));
    Map<String, Object> buttons =
        FormatOutline.describe(
            "buttons",
            new Rule.Flag(),
            true,
            "Whether touches act as the touch areas say. Without it, the host is sent their coordinates");
    return Json.object(
        "kind",
        "set",
        "project",
        shape(touch && !dgus ? List.of(buttons, pages) : List.of(pages)),
        "types",
        touch ? Map.of(TouchTable.TYPE, area(dgus)) : Map.of());
  }

  private static Map<String, Object> area(boolean dgus) {
    List<Map<String, Object>> properties = new ArrayList<>();
    properties.add(
        FormatOutline.describe(
            "at", new Rule.Many(COORDINATE, 4, 4), true, "Its rectangle, in pixels"));
    if (dgus) {
      properties.add(
          FormatOutline.describe("variable", WORD, false, "The VP that it sets, in hex"));
    }
    properties.add(
        FormatOutline.describe(
            "code",
            WORD,
            false,
            dgus
                ? "A key's value for its variable, or without one its code for a keypad or pop-up, in hex"
                : "What the host is sent, in hex from 0000 to FEFF"));
    properties.add(
        FormatOutline.describe("next", PICTURE, false, "The picture to show on release"));
    properties.add(
        FormatOutline.describe(
            "pressed", PICTURE, false, "The picture whose same area shows while it is held"));
    return Json.object(
        "help",
        "A part of the picture that acts as a button. Where areas overlap, the first wins",
        "properties",
        properties);
  }

  private static Map<String, Object> shape(List<Map<String, Object>> properties) {
    return Json.object("kind", "shape", "properties", properties);
  }
}
