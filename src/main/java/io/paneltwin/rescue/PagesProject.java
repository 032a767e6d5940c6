package io.paneltwin.rescue;

import static io.paneltwin.pages.format.Json.object;
import static io.paneltwin.pages.format.Json.with;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.identify.Labels;
import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Json;
import io.paneltwin.project.ImageFiles;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.text.Encoding;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a {@code pages.json} for a Topway or a C3 host. */
final class PagesProject {
  private static final String FOLDER = "PAGES/";
  private static final int LAST_ID = 255;
  private static final Charset CODE_PAGE = Encoding.GBK.charset();

  private final Draft draft;
  private final Needs needs;
  private final boolean c3;
  private final SheetLayout layout;

  PagesProject(Draft draft) {
    this.draft = draft;
    needs = draft.needs;
    c3 = draft.dialect.equals("c3");
    layout = new SheetLayout(draft, c3 ? 0 : Format.LAST_PAGE);
  }

  void write() throws IOException {
    Map<String, Object> project =
        object(
            "format",
            2,
            "dialect",
            draft.dialect,
            "size",
            List.of(draft.screen.width(), draft.screen.height()),
            "baud",
            draft.baud(),
            "start",
            needs.pages.containsKey(needs.start) ? needs.start : null,
            "acknowledge",
            needs.acknowledges);
    if (needs.buttons().stream().anyMatch(button -> button.kind == Button.Kind.VALUE)) {
      project.put("reportValues", true);
    }
    addList(
        project,
        "variables",
        needs.variables.stream()
            .filter(PagesProject::isNamed)
            .map(each -> object("name", name(each), "variable", address(each.address())))
            .toList());
    addList(
        project,
        "initial",
        needs.startValues.entrySet().stream()
            .map(
                each ->
                    object(
                        "variable", address(each.getKey()), "value", each.getValue().shortValue()))
            .toList());
    addList(project, "numberedPictures", pictures());
    project.put(
        "styles",
        List.of(
            object("name", "name", "color", color(Painter.QUIET), "middle", true),
            object("name", "tile", "background", color(Painter.TILE), "radius", 6),
            object(
                "name",
                "button",
                "background",
                color(Painter.BUTTON),
                "radius",
                6,
                "look",
                "highlight")));
    project.put("pages", layout.layOut().stream().map(this::page).toList());
    byte[] json = Json.write(project).getBytes(UTF_8);
    draft.files.put(FOLDER + "pages.json", json);
    for (int number : needs.projects.tailSet(1)) {
      draft.files.put(FOLDER + "pages0" + number + ".json", json);
      needs.doubt("Which page belongs to which of the host's projects. Each has them all.");
    }
  }

  private List<Map<String, Object>> pictures() throws IOException {
    List<Map<String, Object>> pictures = new ArrayList<>();
    for (int id : needs.smallPictures) {
      String file = "picture-" + id + ".png";
      Canvas icon = draft.painter.icon(id, draft.isSmall() ? 32 : 48);
      draft.files.put(FOLDER + file, ImageFiles.encode(icon, "png"));
      pictures.add(object("id", id, "picture", file));
    }
    return pictures;
  }

  private Map<String, Object> page(Sheet sheet) {
    Page page = sheet.page;
    if (c3 && !page.shownByHost && page.variables.isEmpty() && page.buttons.isEmpty()) {
      // This host draws everything itself.
      return object("id", sheet.id);
    }
    List<Map<String, Object>> elements = new ArrayList<>();
    elements.add(label(sheet.titleArea, sheet.title, sheet.titleArea.height() * 2 / 3));
    // The host colours elements by their ids, which must not hit a variable by chance.
    Set<Page.Element> colored = sheet.isFirst() ? page.colored : Set.of();
    Deque<Integer> ids = spare(id -> colored.stream().anyMatch(each -> each.id() == id));
    for (Sheet.Tile tile : sheet.tiles) {
      elements.add(element("box", tile.box(), "class", "tile"));
      elements.add(
          label(tile.name(), Labels.of(draft.dialect, tile.variable()), tile.name().height()));
      elements.add(
          value(page, tile.variable(), tile.value(), colored.isEmpty() ? null : ids.pollLast()));
    }
    Area speck = new Area().set(0, 0, 1, 1);
    for (Page.Element each : colored) {
      String type = each.number() ? "number" : "string";
      elements.add(
          element(
              type, speck, "id", each.id(), "variable", each.number() ? "0x08FFFE" : "0x01FF80"));
      needs.doubt("Which variables the host colours. Their stand-ins stay white.");
    }
    // C3 refuses to set an object that its frame does not have.
    page.variables.stream()
        .filter(each -> c3 && sheet.tiles.stream().noneMatch(tile -> tile.variable().equals(each)))
        .forEach(each -> elements.add(value(page, each, speck, null)));
    addButtons(sheet, elements);
    return object("id", sheet.id, "color", color(Painter.GROUND), "elements", elements);
  }

  private Map<String, Object> value(Page page, Variable variable, Area at, @Nullable Integer id) {
    String font = "sans-" + Math.max(SheetLayout.fontHeight(at.height()), 8);
    String word = variable.kind().word();
    Map<String, Object> element =
        switch (variable.kind()) {
          case TEXT -> element("string", at, "id", id, "font", font, "middle", true);
          case NUMBER, FLOAT -> element("number", at, "id", id, "font", font, "middle", true);
          case COUNTER -> element(word, at, "font", font, "middle", true);
          case GRAPH ->
              element(
                  word, at, "count", Math.min(Math.max(variable.length(), 2), 4096), "max", 1000);
          case BITMAP -> element(word, at);
          case ROTATION -> element(word, square(at), "thickness", 3);
          case SYMBOL -> element(word, square(at), "color", "green", "background", "black");
        };
    if (variable.kind() == Variable.Kind.GRAPH || variable.kind() == Variable.Kind.BITMAP) {
      needs.doubt("A graph's scale, which is 0 to 1000 here, and a bitmap's width.");
    }
    return variable.isObject()
        ? with(
            element,
            "id",
            variable.address(),
            "name",
            "frame" + page.id + "_" + word + variable.address())
        : with(
            element, "variable", isNamed(variable) ? name(variable) : address(variable.address()));
  }

  private void addButtons(Sheet sheet, List<Map<String, Object>> elements) {
    Set<Integer> used = new HashSet<>();
    sheet.buttons.keySet().stream()
        .filter(PagesProject::hasId)
        .forEach(each -> used.add(each.code));
    // From the top, where the original's keys are least likely to have had theirs.
    Deque<Integer> ids = spare(used::contains);
    Set<Integer> given = new HashSet<>();
    sheet.buttons.forEach(
        (button, at) -> {
          Integer id = hasId(button) ? Integer.valueOf(button.code) : ids.pollLast();
          if (id != null && given.add(id)) {
            Map<String, Object> key = key(at, id, Labels.of(draft.dialect, button));
            elements.add(c3 ? withMode(key, button) : withReport(key, button));
          }
        });
    for (Sheet.Link link : sheet.links) {
      elements.add(
          with(
              key(link.at(), ids.pollLast(), link.caption()),
              "background",
              color(Painter.TILE),
              "page",
              layout.target(sheet, link)));
    }
  }

  private Map<String, Object> key(Area at, @Nullable Integer id, String caption) {
    String font = "sans-" + draft.painter.captionHeight(at, caption);
    return element(
        c3 ? "button" : "key", at, "id", id, "class", "button", "text", caption, "font", font);
  }

  private Map<String, Object> withMode(Map<String, Object> key, Button button) {
    return switch (button.kind) {
      case SWITCH -> with(key, "mode", "switch");
      case JUMP ->
          needs.pages.containsKey(button.code)
              ? with(key, "mode", "jump", "page", button.code)
              : key;
      default -> key;
    };
  }

  private Map<String, Object> withReport(Map<String, Object> key, Button button) {
    if (button.kind == Button.Kind.CODE) {
      key.put("report", !button.onPress ? "release" : button.onRelease ? "both" : "press");
    }
    if (button.address == Button.NONE) {
      return key;
    }
    with(key, "do", "assign", "variable", address(button.address));
    return button.address < 0x020000
        ? with(key, "characters", new String(button.value, CODE_PAGE).replaceFirst("(?s)\0.*", ""))
        : with(key, "value", new BigInteger(button.value).longValue());
  }

  private static boolean hasId(Button button) {
    return button.kind == Button.Kind.CODE || button.kind == Button.Kind.SWITCH;
  }

  /** Returns the ids that are free, in rising order. The last of all stands for a swipe. */
  private static Deque<Integer> spare(IntPredicate used) {
    return IntStream.range(0, LAST_ID)
        .filter(used.negate())
        .boxed()
        .collect(Collectors.toCollection(ArrayDeque::new));
  }

  private static Map<String, Object> label(Area at, String text, int height) {
    return element("text", at, "class", "name", "text", text, "font", "sans-" + height);
  }

  private static Map<String, Object> element(String type, Area at, @Nullable Object... more) {
    return with(object("type", type, "at", List.of(at.x(), at.y(), at.width(), at.height())), more);
  }

  private static Area square(Area at) {
    return new Area().set(at.x(), at.y(), at.height(), at.height());
  }

  private static boolean isNamed(Variable variable) {
    return variable.kind() == Variable.Kind.NUMBER || variable.kind() == Variable.Kind.TEXT;
  }

  private static String name(Variable variable) {
    return variable.kind().word() + "_" + address(variable.address()).substring(2);
  }

  private static String address(int address) {
    return Labels.address("topway", address);
  }

  private static String color(int rgb) {
    return String.format(Locale.ROOT, "#%06X", rgb);
  }

  private static void addList(Map<String, Object> project, String name, List<?> list) {
    if (!list.isEmpty()) {
      project.put(name, list);
    }
  }
}
