package io.paneltwin.pages.format.properties;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apiguardian.api.API;

/** Describes the format's declarations as JSON, from which the editor builds its forms. */
@API(status = INTERNAL)
public final class FormatOutline {
  private static final List<Map.Entry<String, List<Property<?>>>> GROUPS =
      List.of(
          Map.entry("Place", PropertyGroups.COMMON),
          Map.entry("Action", PropertyGroups.ACTION),
          Map.entry("Value", PropertyGroups.BINDING),
          Map.entry("Object", PropertyGroups.OBJECT),
          Map.entry("Colours", PropertyGroups.COLORS),
          Map.entry("Lettering", PropertyGroups.LETTERING),
          Map.entry("Frame", PropertyGroups.FRAME));

  private FormatOutline() {}

  /** Returns the rule of a {@code project}, and the {@code types} of element by their names. */
  public static Map<String, Object> ofPages() {
    Map<String, Object> types = new LinkedHashMap<>();
    for (ElementType type : ElementType.values()) {
      List<Map<String, Object>> properties =
          type.properties().stream()
              .map(property -> isOpenEnd(type, property) ? property.withoutDefault() : property)
              .map(property -> Json.with(describe(property), "group", group(type, property)))
              .toList();
      types.put(
          type.word(),
          Json.object(
              "help", type.help(),
              "since", type.since(),
              "object", type.isObject(),
              "properties", properties));
    }
    return Json.object("project", describe(ProjectProperties.SHAPE), "types", types);
  }

  /** Describes a property that another kind of project has. */
  public static Map<String, Object> describe(
      String name, Rule rule, boolean required, String help) {
    return Json.object("name", name, "rule", describe(rule), "required", required, "help", help);
  }

  private static Map<String, Object> describe(Property<?> property) {
    Node fallback = property.defaultValue();
    return Json.with(
        describe(property.name(), property.rule(), property.isRequired(), property.help()),
        "since",
        property.since(),
        "fallback",
        fallback == null || fallback.scalar().isEmpty() ? null : fallback.scalar());
  }

  private static Map<String, Object> describe(Rule rule) {
    if (rule instanceof Rule.Whole whole) {
      return Json.object(
          "kind", "whole", "min", whole.min(), "max", whole.max(), "link", word(whole.link()));
    } else if (rule instanceof Rule.Text text) {
      return Json.object("kind", "text", "pattern", text.pattern(), "link", word(text.link()));
    } else if (rule instanceof Rule.Choice choice) {
      return Json.object("kind", "choice", "words", choice.words(), "since", choice.since());
    } else if (rule instanceof Rule.Many many) {
      return Json.object(
          "kind",
          "many",
          "item",
          describe(many.item()),
          "least",
          many.least(),
          "most",
          many.most());
    } else if (rule instanceof Rule.Shape shape) {
      return Json.object(
          "kind",
          "shape",
          "properties",
          shape.properties().stream().map(FormatOutline::describe).toList());
    }
    return Json.object("kind", rule instanceof Rule.Flag ? "flag" : "element");
  }

  /** An action's limits are by default those of its variable, and not a bar's. */
  private static boolean isOpenEnd(ElementType type, Property<?> property) {
    return type.shape.properties().contains(ActionProperties.DO)
        && (property.equals(ElementProperties.MIN) || property.equals(ElementProperties.MAX));
  }

  /** Returns the group that the type has whole and that has the property; "" for its own. */
  private static String group(ElementType type, Property<?> property) {
    return GROUPS.stream()
        .filter(group -> type.shape.properties().containsAll(group.getValue()))
        .filter(
            group ->
                group.getValue().stream().anyMatch(each -> each.name().equals(property.name())))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse("");
  }

  private static String word(Rule.Link link) {
    return link.name().toLowerCase(Locale.ROOT);
  }
}
