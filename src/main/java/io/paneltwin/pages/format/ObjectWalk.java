package io.paneltwin.pages.format;

import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.Property;
import io.paneltwin.pages.format.properties.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Visits every object of a checked project together with its shape, the innermost first. */
final class ObjectWalk {
  private ObjectWalk() {}

  /** Returns the project with each object replaced by what {@code change} makes of it. */
  static Node map(Node project, BiFunction<Node, Rule.Shape, Node> change) {
    return map(project, ProjectProperties.SHAPE, change);
  }

  private static Node map(Node node, Rule rule, BiFunction<Node, Rule.Shape, Node> change) {
    if (rule instanceof Rule.AnyElement) {
      return map(node, ElementType.TYPE.of(node).shape, change);
    }
    if (rule instanceof Rule.Many many) {
      List<Node> items = new ArrayList<>();
      for (Node item : node.items()) {
        items.add(map(item, many.item(), change));
      }
      return new Node(node.line(), node.kind(), node.scalar(), Map.of(), items);
    }
    if (rule instanceof Rule.Shape shape) {
      Map<String, Node> members = new LinkedHashMap<>(node.members());
      for (Property<?> property : shape.properties()) {
        if (property.isIn(node)) {
          members.put(property.name(), map(property.nodeIn(node), property.rule(), change));
        }
      }
      return change.apply(withMembers(node, members), shape);
    }
    return node;
  }

  static Node withMembers(Node object, Map<String, Node> members) {
    return new Node(object.line(), object.kind(), object.scalar(), members, List.of());
  }
}
