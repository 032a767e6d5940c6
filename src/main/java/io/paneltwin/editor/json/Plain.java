package io.paneltwin.editor.json;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Node;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Turns nodes into the maps, lists and scalars that {@link Json#write} takes. */
@API(status = INTERNAL)
public final class Plain {
  /** A number or constant, which is written as it was read. */
  private record Literal(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private Plain() {}

  public static Object of(Node node) {
    return without(node, Set.of());
  }

  /** Leaves out the values at some JSON Pointers. */
  public static Object without(Node node, Set<String> pointers) {
    return convert(node, "", pointers);
  }

  private static Object convert(Node node, String pointer, Set<String> omitted) {
    if (node.kind() == Node.Kind.OBJECT) {
      Map<String, Object> members = new LinkedHashMap<>();
      node.members()
          .forEach(
              (name, member) -> {
                String own = pointer + "/" + name.replace("~", "~0").replace("/", "~1");
                if (!omitted.contains(own)) {
                  members.put(name, convert(member, own, omitted));
                }
              });
      return members;
    }
    if (node.kind() == Node.Kind.LIST) {
      return IntStream.range(0, node.items().size())
          .filter(i -> !omitted.contains(pointer + "/" + i))
          .mapToObj(i -> convert(node.items().get(i), pointer + "/" + i, omitted))
          .toList();
    }
    return node.kind() == Node.Kind.TEXT ? node.scalar() : new Literal(node.scalar());
  }
}
