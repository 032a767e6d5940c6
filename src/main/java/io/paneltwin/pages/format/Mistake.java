package io.paneltwin.pages.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.IdentityHashMap;
import org.apiguardian.api.API;

/**
 * One thing that is wrong with a project file.
 *
 * @param pointer the value that is wrong as a JSON Pointer, such as {@code
 *     /pages/0/elements/3/font}; for a missing property, the object that lacks it; empty for the
 *     whole project
 */
@API(status = INTERNAL)
public record Mistake(int line, String pointer, String text) {
  /** Notes the pointer of a value and of all within it. Names are escaped as RFC 6901 says. */
  static void index(Node node, String pointer, IdentityHashMap<Node, String> pointers) {
    pointers.put(node, pointer);
    node.members()
        .forEach(
            (name, member) ->
                index(
                    member, pointer + "/" + name.replace("~", "~0").replace("/", "~1"), pointers));
    for (int i = 0; i < node.items().size(); i++) {
      index(node.items().get(i), pointer + "/" + i, pointers);
    }
  }
}
