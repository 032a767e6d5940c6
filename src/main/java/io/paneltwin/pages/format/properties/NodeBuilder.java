package io.paneltwin.pages.format.properties;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Puts together an object of a project file from typed properties, in the order they are set. */
@API(status = INTERNAL)
public final class NodeBuilder {
  private final Map<String, Node> members = new LinkedHashMap<>();

  public NodeBuilder() {}

  /** Starts with the members of an object. */
  public NodeBuilder(Node object) {
    members.putAll(object.members());
  }

  /** Sets a property, unless the value is null. */
  public <T> NodeBuilder set(Property<T> property, @Nullable T value) {
    if (value != null) {
      members.put(property.name(), property.write(value));
    }
    return this;
  }

  /** Sets a property to its default, unless it has a value. */
  <T> NodeBuilder fillIn(Property<T> property) {
    return members.containsKey(property.name()) ? this : set(property, property.whenLeftOut());
  }

  public Node build() {
    return new Node(0, Node.Kind.OBJECT, "", new LinkedHashMap<>(members), List.of());
  }

  /** Returns the text of a file that holds this object. */
  public String toJson() {
    return Json.write(build());
  }
}
