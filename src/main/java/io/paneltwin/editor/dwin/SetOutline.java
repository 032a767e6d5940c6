package io.paneltwin.editor.dwin;

import io.paneltwin.pages.format.FormatOutline;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Rule;
import java.util.List;
import java.util.Map;

/** The properties of a DWIN_SET, in the form in which the format of pages describes its own. */
final class SetOutline {
  private static final Rule PICTURE = new Rule.Whole(0, TouchTable.NONE - 1, Rule.Link.PAGE);
  private static final Rule COORDINATE =
      new Rule.Whole(Short.MIN_VALUE, Short.MAX_VALUE, Rule.Link.NOTHING);

  private SetOutline() {}

  static Map<String, Object> of(boolean touch) {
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
        shape(touch ? List.of(buttons, pages) : List.of(pages)),
        "types",
        touch ? Map.of(TouchTable.TYPE, area()) : Map.of());
  }

  private static Map<String, Object> area() {
    return Json.object(
        "help",
        "A part of the picture that acts as a button. Where areas overlap, the first wins",
        "properties",
        List.of(
            FormatOutline.describe(
                "at", new Rule.Many(COORDINATE, 4, 4), true, "Its rectangle, in pixels"),
            FormatOutline.describe(
                "code",
                new Rule.Text("(0[xX])?[0-9A-Fa-f]{1,4}", "", Rule.Link.NOTHING),
                false,
                "What the host is sent, in hex from 0000 to FEFF"),
            FormatOutline.describe("next", PICTURE, false, "The picture to show on release"),
            FormatOutline.describe(
                "pressed", PICTURE, false, "The picture whose same area shows while it is held")));
  }

  private static Map<String, Object> shape(List<Map<String, Object>> properties) {
    return Json.object("kind", "shape", "properties", properties);
  }
}
