package io.paneltwin.pages.format.properties;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Json;
import io.paneltwin.text.IconNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the format's declaration into its JSON Schema and its tables. */
public final class FormatPages {
  private static final Map<String, List<Property<?>>> GROUPS =
      new TreeMap<>(
          Map.of(
              "All elements",
              PropertyGroups.COMMON,
              "Lettering",
              PropertyGroups.LETTERING,
              "Frame",
              PropertyGroups.FRAME,
              "Colours",
              PropertyGroups.COLORS,
              "Value",
              PropertyGroups.BINDING,
              "Action",
              PropertyGroups.ACTION,
              "Object",
              PropertyGroups.OBJECT));

  private FormatPages() {}

  public static String schema() {
    Map<String, Object> shared = new LinkedHashMap<>();
    GROUPS
        .values()
        .forEach(group -> group.forEach(property -> shared.put(key(property), describe(property))));
    Map<String, Object> root =
        Json.object(
            "$schema", "https://json-schema.org/draft/2020-12/schema", "title", "PanelTwin pages");
    root.putAll(schema(ProjectProperties.SHAPE));
    shared.put("icon-names", Json.object("enum", IconNames.all()));
    return Json.write(Json.with(root, "$defs", shared));
  }

  private static Map<String, Object> describe(Property<?> property) {
    // Editors show a description as plain text, so a link keeps only its words.
    String help = property.help().replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1");
    return Json.with(
        schema(property.rule()),
        "description",
        help.isEmpty() ? null : help + since(property.since()));
  }

  private static String since(int version) {
    return version > Format.PLAIN ? " (format " + version + ")" : "";
  }

  private static String key(Property<?> property) {
    return (PropertyGroups.OBJECT.contains(property) ? "object-" : "") + property.name();
  }

  private static boolean isShared(Property<?> property) {
    return GROUPS.values().stream().anyMatch(group -> group.contains(property));
  }

  private static Map<String, Object> schema(Rule rule) {
    if (rule instanceof Rule.Whole whole) {
      return whole.min() == Long.MIN_VALUE
          ? Json.object("type", "integer")
          : Json.object("type", "integer", "minimum", whole.min(), "maximum", whole.max());
    }
    if (rule instanceof Rule.Text text) {
      Map<String, Object> plain =
          Json.object("type", "string", "pattern", "^(" + text.pattern() + ")$");
      // The list lets editors complete the names of icons.
      return text.link() == Rule.Link.IMAGE
          ? Json.object("anyOf", List.of(Json.object("$ref", "#/$defs/icon-names"), plain))
          : plain;
    }
    if (rule instanceof Rule.Choice choice) {
      return Json.object("enum", choice.words());
    }
    if (rule instanceof Rule.Many many) {
      return Json.object(
          "type",
          "array",
          "minItems",
          many.least(),
          "maxItems",
          many.most(),
          "items",
          schema(many.item()));
    }
    if (rule instanceof Rule.AnyElement) {
      return Json.object(
          "required",
          List.of("type"),
          "oneOf",
          Stream.of(ElementType.values())
              .map(
                  type ->
                      schema(
                          type.shape,
                          Json.object(
                              "type",
                              Json.object(
                                  "const",
                                  type.word(),
                                  "description",
                                  type.help() + since(type.since())))))
              .toList());
    }
    return rule instanceof Rule.Shape shape
        ? schema(shape, Json.object())
        : Json.object("type", "boolean");
  }

  private static Map<String, Object> schema(Rule.Shape shape, Map<String, Object> members) {
    shape
        .properties()
        .forEach(
            property ->
                members.put(
                    property.name(),
                    isShared(property)
                        ? Json.object("$ref", "#/$defs/" + key(property))
                        : describe(property)));
    return Json.object(
        "type",
        "object",
        "additionalProperties",
        false,
        "required",
        shape.properties().stream().filter(Property::isRequired).map(Property::name).toList(),
        "properties",
        members);
  }

  public static String markdown() {
    StringBuilder page =
        new StringBuilder(
            table("Project", ProjectProperties.SHAPE.properties())
                + table("Screen saver", ProjectProperties.Saver.SHAPE.properties())
                + table("Initial value", ProjectProperties.Initial.SHAPE.properties())
                + table("Page", PageProperties.SHAPE.properties())
                + table("Named variable", VariableProperties.SHAPE.properties())
                + table("Font", FontProperties.SHAPE.properties()));
    page.append("A style has a `name`, and any of ")
        .append(
            StyleProperties.SHARED.stream()
                .map(FormatPages::name)
                .collect(Collectors.joining(", "))
                .replace("²", ""))
        .append(".\n\n");
    page.append("| Element `type` | Is | Groups | Own properties |\n|---|---|---|---|\n");
    for (ElementType type : ElementType.values()) {
      Rule.Shape shape = type.shape;
      String groups =
          GROUPS.keySet().stream()
              .filter(
                  name ->
                      !name.startsWith("All") && shape.properties().containsAll(GROUPS.get(name)))
              .collect(Collectors.joining(", "));
      String own =
          shape.properties().stream()
              .filter(property -> !isShared(property))
              .map(property -> name(property) + ": " + meaning(property) + ".")
              .collect(Collectors.joining("<br>"));
      page.append(
          "| `"
              + type.word()
              + (type.since() > Format.PLAIN ? "`² | " : "` | ")
              + type.help()
              + " | "
              + groups
              + " | "
              + own
              + " |\n");
    }
    page.append('\n');
    GROUPS.forEach((name, group) -> page.append(table(name, group)));
    return page.toString().stripTrailing() + "\n";
  }

  private static String table(String title, List<Property<?>> properties) {
    return properties.stream()
        .map(property -> "| " + name(property) + " | " + meaning(property) + " |\n")
        .collect(Collectors.joining("", "| " + title + " | Meaning |\n|---|---|\n", "\n"));
  }

  private static String name(Property<?> property) {
    return "`"
        + property.name()
        + "`"
        + (property.isRequired() ? "\\*" : "")
        + (property.since() > Format.PLAIN ? "²" : "");
  }

  private static String meaning(Property<?> property) {
    return !property.equals(ActionProperties.DO) && property.rule() instanceof Rule.Choice choice
        ? choice.words().stream()
                .map(word -> "`" + word + (choice.since().containsKey(word) ? "`²" : "`"))
                .collect(Collectors.joining(", ", "One of ", ". "))
            + property.help()
        : property.help();
  }
}
