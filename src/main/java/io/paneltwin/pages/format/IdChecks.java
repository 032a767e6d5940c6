package io.paneltwin.pages.format;

import static io.paneltwin.pages.format.properties.ActionProperties.KEYBOARD_POPUP;
import static io.paneltwin.pages.format.properties.ElementProperties.ID;
import static io.paneltwin.pages.format.properties.ElementProperties.NAME;
import static io.paneltwin.pages.format.properties.ElementProperties.OVER;

import io.paneltwin.pages.format.properties.Choices;
import io.paneltwin.pages.format.properties.Choices.PageDialect;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.ProjectProperties.NumberedFont;
import io.paneltwin.pages.format.properties.ProjectProperties.NumberedPicture;
import io.paneltwin.pages.format.properties.Property;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks that a project's ids and names are distinct, that its dialect can send them, and that the
 * pop-ups it refers to exist. Values are compared as text, as they may be of the wrong type.
 */
final class IdChecks {
  private static final String NEEDS_C3 = "needs \"dialect\": \"c3\" at the top of the project";

  private final Checker checker;
  private final boolean c3;
  private final Set<String> names = new HashSet<>();
  private final Set<String> objects = new HashSet<>();

  private IdChecks(Node project, Checker checker) {
    this.checker = checker;
    c3 = ProjectProperties.DIALECT.textIn(project).equals(Choices.word(PageDialect.C3));
  }

  static void check(Node project, Checker checker) {
    IdChecks checks = new IdChecks(project, checker);
    checks.checkDistinct(project, ProjectProperties.NUMBERED_FONTS, NumberedFont.ID);
    checks.checkDistinct(project, ProjectProperties.NUMBERED_PICTURES, NumberedPicture.ID);
    ProjectProperties.NUMBERED_FONTS.of(project).forEach(checks::checkFontId);
    checks.checkAngle(ProjectProperties.ANGLE.nodeIn(project));
    ProjectProperties.VARIABLES.of(project).forEach(checks::checkName);
    ProjectProperties.PAGES.of(project).forEach(checks::checkPage);
    checker.require(
        checks.objects.size() <= Format.MAX_OBJECTS,
        project,
        "a project can have at most "
            + Format.MAX_OBJECTS
            + " rotations, symbols, counters and buttons together");
  }

  private void checkDistinct(Node project, Property<List<Node>> list, Property<Integer> id) {
    Set<String> ids = new HashSet<>();
    for (Node item : list.of(project)) {
      checker.require(
          ids.add(id.textIn(item)),
          item,
          list.name() + ": another entry has the id " + id.textIn(item));
    }
  }

  private void checkFontId(Node font) {
    checker.require(
        !c3
            || !Checker.isWithin(
                NumberedFont.ID.nodeIn(font), Format.NUMBERED_FONTS, Format.LAST_FONT),
        NumberedFont.ID.nodeIn(font),
        "id: C3's fonts end at " + (Format.NUMBERED_FONTS - 1));
  }

  private void checkAngle(Node angle) {
    if (Checker.isWithin(angle, 1, 270)) {
      checker.require(
          Integer.parseInt(angle.scalar()) % 90 == 0,
          angle,
          "angle: expected 0, 90, 180 or 270, not " + angle.scalar());
      checker.require(!c3, angle, "angle: only a Topway module can turn its pages; use --rotate");
    }
  }

  private void checkName(Node node) {
    checker.require(
        !NAME.isIn(node) || names.add(NAME.textIn(node)),
        NAME.nodeIn(node),
        "name: another variable or element is already named \"" + NAME.textIn(node) + "\"");
  }

  private void checkPage(Node page) {
    checkTopwayLimit(page, PageProperties.ID, Format.LAST_PAGE, "pages");
    List<Node> elements = PageProperties.ELEMENTS.of(page);
    Set<String> popups =
        elements.stream()
            .filter(element -> ElementType.find(element) == ElementType.POPUP)
            .map(ID::textIn)
            .collect(Collectors.toSet());
    for (Node element : elements) {
      checkName(element);
      checkTopwayLimit(element, ID, 0xFF, "ids");
      ElementType type = ElementType.find(element);
      if (type != null && type.isObject()) {
        checkObject(page, element, type.word());
      }
      for (Property<Integer> popup : List.of(KEYBOARD_POPUP, OVER)) {
        checker.require(
            !popup.isIn(element) || popups.contains(popup.textIn(element)),
            popup.nodeIn(element),
            popup.name()
                + ": this page has no popup element with \"id\": "
                + popup.textIn(element));
      }
    }
  }

  private void checkObject(Node page, Node object, String type) {
    String name = type + " " + ID.textIn(object);
    checker.require(c3, object, "a " + type + " " + NEEDS_C3);
    checker.require(
        ID.isIn(object),
        object,
        "this " + type + " needs \"id\": the number that the host knows it by");
    checker.require(
        !ID.isIn(object) || objects.add(PageProperties.ID.textIn(page) + name),
        object,
        "this page has another " + name + "; each " + type + " needs an id of its own");
  }

  private void checkTopwayLimit(Node node, Property<Integer> id, int last, String what) {
    checker.require(
        c3 || !Checker.isWithin(id.nodeIn(node), last + 1L, 0xFFFF),
        id.nodeIn(node),
        "id: Topway's " + what + " end at " + last + "; a higher id " + NEEDS_C3);
  }
}
