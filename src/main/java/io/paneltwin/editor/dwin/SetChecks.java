package io.paneltwin.editor.dwin;

import io.paneltwin.pages.format.Mistake;
import io.paneltwin.pages.format.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Finds touch areas that a module would load, but that would not work. */
final class SetChecks {
  private SetChecks() {}

  static List<Mistake> of(Node project, Set<Integer> pictures) {
    List<Mistake> mistakes = new ArrayList<>();
    List<Node> pages = project.list("pages");
    if (!project.flag("buttons", true)
        && pages.stream().anyMatch(page -> !page.list("elements").isEmpty())) {
      mistakes.add(
          new Mistake(
              0,
              "/buttons",
              "buttons: it is off, so the touch areas wait until the host turns it on"));
    }
    for (int page = 0; page < pages.size(); page++) {
      List<Node> areas = pages.get(page).list("elements");
      for (int index = 0; index < areas.size(); index++) {
        for (String name : List.of("next", "pressed")) {
          int picture = areas.get(index).number(name, Node.NONE);
          if (picture != Node.NONE && !pictures.contains(picture)) {
            mistakes.add(
                new Mistake(
                    0,
                    "/pages/" + page + "/elements/" + index + "/" + name,
                    name + ": there is no picture " + picture));
          }
        }
      }
    }
    return mistakes;
  }
}
