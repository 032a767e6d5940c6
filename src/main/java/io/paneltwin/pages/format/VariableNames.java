package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.ElementProperties.NAME;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.Property;
import io.paneltwin.pages.format.properties.Rule;
import io.paneltwin.pages.format.properties.VariableProperties;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apiguardian.api.API;

/**
 * Turns a project as it is written into one with addresses in place of names, and nothing to
 * inherit.
 */
@API(status = INTERNAL)
public final class VariableNames {
  private VariableNames() {}

  /** Takes a checked project. */
  public static Node resolve(Node project) {
    if (!ProjectProperties.VARIABLES.isIn(project) && !ProjectProperties.STYLES.isIn(project)) {
      return project;
    }
    Inheritance inheritance = new Inheritance(project);
    Map<String, Node> addresses = new HashMap<>();
    for (Node entry : ProjectProperties.VARIABLES.of(project)) {
      addresses.put(NAME.of(entry), VariableProperties.ADDRESS.nodeIn(entry));
    }
    if (addresses.values().stream().anyMatch(address -> address.scalar().isEmpty())) {
      Addresses.of(project)
          .forEach(entry -> addresses.put(entry.name(), VARIABLE.write(entry.address())));
    }
    return ObjectWalk.map(
        project, (object, shape) -> resolve(inheritance.complete(object, shape), shape, addresses));
  }

  static boolean isVariable(Property<?> property) {
    return property.rule() instanceof Rule.Text text && text.link() == Rule.Link.VARIABLE;
  }

  static boolean isAddress(String variable) {
    return variable.startsWith("0");
  }

  private static Node resolve(Node object, Rule.Shape shape, Map<String, Node> addresses) {
    Map<String, Node> members = new LinkedHashMap<>(object.members());
    for (Property<?> property : shape.properties()) {
      Node address =
          addresses.get(
              property.equals(VariableProperties.ADDRESS)
                  ? NAME.textIn(object)
                  : property.textIn(object));
      if (address != null && isVariable(property)) {
        members.put(property.name(), address);
      }
    }
    return ObjectWalk.withMembers(object, members);
  }
}
