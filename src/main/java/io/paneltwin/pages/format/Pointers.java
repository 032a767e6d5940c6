package io.paneltwin.pages.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;

/** JSON Pointers (RFC 6901), such as {@code /pages/0/color}, which name the values in a file. */
@API(status = INTERNAL)
public final class Pointers {
  private Pointers() {}

  /** Returns the pointer of each value within a node. */
  static IdentityHashMap<Node, String> index(Node root) {
    IdentityHashMap<Node, String> pointers = new IdentityHashMap<>();
    index(root, "", pointers);
    return pointers;
  }

  private static void index(Node node, String pointer, IdentityHashMap<Node, String> pointers) {
    pointers.put(node, pointer);
    node.members().forEach((name, member) -> index(member, below(pointer, name), pointers));
    for (int i = 0; i < node.items().size(); i++) {
      index(node.items().get(i), pointer + "/" + i, pointers);
    }
  }

  /** Returns a node without the values at some pointers. */
  public static Node without(Node root, Set<String> omitted) {
    return without(root, "", omitted);
  }

  private static Node without(Node node, String pointer, Set<String> omitted) {
    Map<String, Node> members = new LinkedHashMap<>();
    node.members()
        .forEach(
            (name, member) -> {
              if (!omitted.contains(below(pointer, name))) {
                members.put(name, without(member, below(pointer, name), omitted));
              }
            });
    List<Node> items = new ArrayList<>();
    for (int i = 0; i < node.items().size(); i++) {
      if (!omitted.contains(pointer + "/" + i)) {
        items.add(without(node.items().get(i), pointer + "/" + i, omitted));
      }
    }
    return new Node(node.line(), node.kind(), node.scalar(), members, items);
  }

  private static String below(String pointer, String name) {
    return pointer + "/" + name.replace("~", "~0").replace("/", "~1");
  }
}
