package io.paneltwin.pages.format;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Checks that a project's ids and names are distinct, and that its dialect can send them. */
final class Ids {
  private Ids() {}

  static void check(Node project, Checker checker) {
    boolean c3 = project.text("dialect", "").equals("c3");
    for (String list : List.of("numberedFonts", "numberedPictures")) {
      Set<String> ids = new HashSet<>();
      project
          .list(list)
          .forEach(
              item ->
                  checker.require(
                      ids.add(item.text("id", "")),
                      item,
                      list + ": there is another with this id"));
    }
    Set<String> names = new HashSet<>();
    Stream.concat(
            project.list("variables").stream(),
            project.list("pages").stream().flatMap(page -> page.list("elements").stream()))
        .filter(node -> node.has("name"))
        .forEach(
            node ->
                checker.require(
                    names.add(node.text("name", "")), node, "name: another variable has it"));
    Set<String> objects = new HashSet<>();
    for (Node page : project.list("pages")) {
      checker.require(
          c3 || !isIdWithin(page, Format.LAST_PAGE + 1), page, "id: Topway's pages end at 999");
      for (Node element : page.list("elements")) {
        String type = element.text("type", "");
        checker.require(c3 || !isIdWithin(element, 0x100), element, "id: Topway's ids end at 255");
        if (Format.OBJECT_TYPES.contains(type)) {
          String name = type + " " + element.text("id", "");
          checker.require(c3, element, "a " + type + " needs \"dialect\": \"c3\" in the project");
          checker.require(element.has("id"), element, "this " + type + " needs \"id\"");
          checker.require(
              !element.has("id") || objects.add(page.text("id", "") + name),
              element,
              "this page has another " + name);
        }
      }
    }
    checker.require(
        objects.size() <= Format.MAX_OBJECTS,
        project,
        "a project can have " + Format.MAX_OBJECTS + " objects");
  }

  private static boolean isIdWithin(Node node, int least) {
    Node id = node.get("id");
    return id.kind() == Node.Kind.WHOLE
        && Checker.isWithin(id.scalar(), new Type.Whole(least, 0xFFFF, Type.Link.NOTHING));
  }
}
