package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.ElementProperties.AT;
import static io.paneltwin.pages.format.properties.ElementProperties.BITS;
import static io.paneltwin.pages.format.properties.ElementProperties.CLASS;
import static io.paneltwin.pages.format.properties.ElementProperties.DECIMALS;
import static io.paneltwin.pages.format.properties.ElementProperties.MAX;
import static io.paneltwin.pages.format.properties.ElementProperties.MIN;
import static io.paneltwin.pages.format.properties.ElementProperties.NAME;
import static io.paneltwin.pages.format.properties.ElementProperties.SIGNED;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.Property;
import io.paneltwin.pages.format.properties.Rule;
import io.paneltwin.pages.format.properties.StyleProperties;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Fills in what an element of format 2 leaves out: from its styles, and then from the entry of the
 * variable that it names. Nothing need have been checked.
 */
@API(status = INTERNAL)
public final class Inheritance {
  private static final List<Property<?>> OF_VARIABLES = List.of(BITS, SIGNED, DECIMALS, MIN, MAX);

  private final Map<String, Node> styles = new HashMap<>();
  private final Map<String, Node> variables = new HashMap<>();

  public Inheritance(Node project) {
    if (Format.isSmooth(project)) {
      ProjectProperties.STYLES
          .of(project)
          .forEach(style -> styles.putIfAbsent(NAME.textIn(style), style));
      ProjectProperties.VARIABLES
          .of(project)
          .forEach(entry -> variables.putIfAbsent(NAME.textIn(entry), entry));
    }
  }

  /** Returns an element with all that it inherits. */
  public Node complete(Node element) {
    ElementType type = ElementType.find(element);
    return type == null ? element : complete(element, type.shape);
  }

  /** Returns an element, or an entry of {@code onEnter}, with all that it inherits. */
  Node complete(Node object, Rule.Shape shape) {
    if (!shape.properties().contains(AT)
        && !shape.properties().contains(PageProperties.ENTRY_OPERATION)) {
      return object;
    }
    Map<String, Node> members = new LinkedHashMap<>(object.members());
    List<String> names = styleNames(CLASS.textIn(object));
    for (int i = names.size() - 1; i >= 0; i--) {
      inherit(members, shape, styles.get(names.get(i)), StyleProperties.SHARED);
    }
    inherit(members, shape, variables.get(VARIABLE.textIn(object)), OF_VARIABLES);
    return members.size() == object.members().size()
        ? object
        : ObjectWalk.withMembers(object, members);
  }

  static List<String> styleNames(String text) {
    return List.of(text.split(" ", -1));
  }

  private static void inherit(
      Map<String, Node> members, Rule.Shape shape, @Nullable Node from, List<Property<?>> offered) {
    for (Property<?> property : offered) {
      if (from != null
          && property.isIn(from)
          && shape.properties().stream().anyMatch(own -> own.name().equals(property.name()))) {
        members.putIfAbsent(property.name(), property.nodeIn(from));
      }
    }
  }
}
