package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.GraphicProperties.STYLE;

import io.paneltwin.pages.format.properties.FontProperties;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.Rule;
import io.paneltwin.pages.format.properties.StyleProperties;
import io.paneltwin.pages.format.properties.VariableProperties;
import io.paneltwin.text.IconNames;
import io.paneltwin.text.Typefaces;
import java.util.HashSet;
import java.util.Set;

/** Checks that the pages, fonts, icons, variables and styles that a project names exist. */
final class LinkChecks {
  private final Checker checker;
  private final Set<String> pages = new HashSet<>();
  private final Set<String> fonts = new HashSet<>();
  private final Set<String> families = new HashSet<>();
  private final Set<String> variables = new HashSet<>();
  private final Set<String> styles = new HashSet<>();

  /** Also checks that no two pages, fonts or styles go by one name. */
  LinkChecks(Node project, Checker checker) {
    this.checker = checker;
    for (Node page : ProjectProperties.PAGES.of(project)) {
      String id = PageProperties.ID.textIn(page);
      checker.require(
          !PageProperties.ID.isIn(page) || pages.add(id),
          page,
          "there is another page " + id + "; each page needs an id of its own");
    }
    for (Node font : ProjectProperties.FONTS.of(project)) {
      String name = FontProperties.NAME.textIn(font);
      checker.require(
          !fonts.contains(name) && !families.contains(name),
          font,
          "there is another font named \"" + name + "\"");
      (FontProperties.CELL.isIn(font) ? fonts : families).add(name);
    }
    for (Node style : ProjectProperties.STYLES.of(project)) {
      String name = StyleProperties.NAME.textIn(style);
      checker.require(styles.add(name), style, "there is another style named \"" + name + "\"");
    }
    ProjectProperties.VARIABLES
        .of(project)
        .forEach(entry -> variables.add(VariableProperties.NAME.textIn(entry)));
  }

  /** Checks that what a value names exists, or notes the file for the checker's caller to find. */
  void follow(Rule.Link link, String name, Node node) {
    String value = node.scalar();
    switch (link) {
      case PAGE ->
          checker.require(pages.contains(value), node, name + ": there is no page " + value);
      case FONT -> checkFont(name, node);
      case IMAGE -> checkImage(name, node);
      case PICTURE -> checker.noteFile(checker.pictures, node);
      case FILE -> checker.noteFile(checker.files, node);
      case VARIABLE ->
          checker.require(
              VariableNames.isAddress(value) || variables.contains(value),
              node,
              name
                  + ": \"variables\" has no entry named \""
                  + value
                  + "\"; add one, or write an address such as \"0x080000\"");
      case STYLES ->
          Inheritance.styleNames(value)
              .forEach(
                  style ->
                      checker.require(
                          styles.contains(style),
                          node,
                          name + ": \"styles\" has no entry named \"" + style + "\""));
      case NOTHING, COLOR -> {}
    }
  }

  /** Returns a hint if a member looks like an attempt to name a style, else "". */
  String styleHint(String name, Node value) {
    return name.equals(STYLE.name()) && styles.contains(value.scalar())
        ? "; to use that style, write \"class\": \"" + value.scalar() + "\""
        : "";
  }

  private void checkImage(String name, Node node) {
    String value = node.scalar();
    if (!value.startsWith(IconNames.PREFIX)) {
      checker.noteFile(checker.pictures, node);
    } else if (IconNames.find(value) == 0) {
      checker.add(node, name + ": " + IconNames.explainMissing(value));
    } else {
      checker.requireFormat(Format.SMOOTH, node, name + ": a built-in icon");
    }
  }

  private void checkFont(String name, Node node) {
    String value = node.scalar();
    int hyphen = value.lastIndexOf('-');
    String family = families.contains(value) || hyphen < 0 ? value : value.substring(0, hyphen);
    if (fonts.contains(value)
        || value.matches(Typefaces.NAMES)
        || (hyphen > 0
            && families.contains(value.substring(0, hyphen))
            && value.substring(hyphen + 1).matches(Typefaces.HEIGHTS))) {
      return;
    }
    checker.add(
        node,
        families.contains(family)
            ? name
                + ": \""
                + family
                + "\" needs a height from 8 to 200 pixels, as in \""
                + family
                + "-24\""
            : name
                + ": there is no font \""
                + value
                + "\"; use a name from \"fonts\", or sans-N, bold-N, digits-N or mono-N, where N is a height from 8 to 200 pixels, or digits-WxH or mono-WxH");
  }
}
