package io.paneltwin.pages.format;

import io.paneltwin.text.Typefaces;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds every mistake in a project file, and the files that it names. */
public final class Checker {
  private static final Set<String> NEED_NO_VARIABLE =
      Set.of(
          "", "backlight", "clock", "append", "delete", "left", "right", "caps", "enter", "escape");

  /** Pictures and other files by name, each with the first line that names it. */
  public final Map<String, Integer> pictures = new LinkedHashMap<>();

  public final Map<String, Integer> files = new LinkedHashMap<>();

  private record Mistake(int line, String text) {}

  private final List<Mistake> mistakes = new ArrayList<>();
  private final Set<String> pageIds = new HashSet<>();
  private final Set<String> fontNames = new HashSet<>();

  public Checker(Node project) {
    for (Node page : project.list("pages")) {
      require(
          !page.has("id") || pageIds.add(page.text("id", "")),
          page,
          "there is another page " + page.text("id", ""));
    }
    for (Node font : project.list("fonts")) {
      require(
          fontNames.add(font.text("name", "")),
          font,
          "there is another font " + font.text("name", ""));
    }
    check("the project", project, Format.PROJECT);
    Ids.check(project, this);
    for (Node page : project.list("pages")) {
      Set<String> popups =
          page.list("elements").stream()
              .filter(element -> element.text("type", "").equals("popup"))
              .map(element -> element.text("id", ""))
              .collect(Collectors.toSet());
      for (Node element : page.list("elements")) {
        for (String name : List.of("popup", "over")) {
          require(
              !element.has(name) || popups.contains(element.text(name, "")),
              element,
              name + ": this page has no pop-up with the id " + element.text(name, ""));
        }
      }
    }
  }

  /** Adds a mistake that only the caller can see, such as a missing file. */
  public void add(int line, String text) {
    mistakes.add(new Mistake(line, text));
  }

  /** Returns them in the order of their lines. */
  public List<String> mistakes() {
    return mistakes.stream()
        .sorted(Comparator.comparingInt(Mistake::line))
        .map(mistake -> "line " + mistake.line + ": " + mistake.text)
        .toList();
  }

  private void check(String name, Node node, Type type) {
    if (type instanceof Type.Whole whole) {
      boolean good = node.kind() == Node.Kind.WHOLE && isWithin(node.scalar(), whole);
      String expected =
          whole.min() == whole.max()
              ? "" + whole.min()
              : "a whole number"
                  + (whole.min() == Long.MIN_VALUE
                      ? ""
                      : " from " + whole.min() + " to " + whole.max());
      expect(good, name, node, expected, whole.link());
    } else if (type instanceof Type.Text text) {
      expect(
          node.kind() == Node.Kind.TEXT && node.scalar().matches(text.pattern()),
          name,
          node,
          text.expected(),
          text.link());
    } else if (type instanceof Type.Many many) {
      boolean good =
          node.kind() == Node.Kind.LIST
              && node.items().size() >= many.least()
              && node.items().size() <= many.most();
      require(
          good,
          node,
          name
              + ": expected a list of "
              + many.least()
              + (many.least() == many.most() ? "" : " to " + many.most())
              + " items");
      node.items().forEach(item -> check(name, item, many.item()));
    } else if (type instanceof Type.Flag) {
      expect(node.kind() == Node.Kind.FLAG, name, node, "true or false", Type.Link.NOTHING);
    } else if (node.kind() != Node.Kind.OBJECT) {
      require(false, node, name + ": expected an object in braces");
    } else if (type instanceof Type.Shape shape) {
      checkShape(node, shape, "");
    } else if (type instanceof Type.OneOf any) {
      any.shapes().stream()
          .filter(shape -> shape.name().equals(node.text("type", "")))
          .findFirst()
          .ifPresentOrElse(
              shape -> checkShape(node, shape, "type"),
              () ->
                  require(
                      false,
                      node,
                      "type: expected "
                          + any.shapes().stream()
                              .map(Type.Shape::name)
                              .collect(Collectors.joining(", "))));
    }
  }

  private void checkShape(Node node, Type.Shape shape, String tag) {
    int before = mistakes.size();
    Set<String> known = new HashSet<>(Set.of(tag));
    for (Type.Property property : shape.properties()) {
      known.add(property.name());
      if (node.has(property.name())) {
        check(property.name(), node.get(property.name()), property.type());
      } else {
        require(
            !property.required(),
            node,
            "this " + shape.name() + " needs \"" + property.name() + "\"");
      }
    }
    node.members()
        .forEach(
            (name, value) ->
                require(
                    known.contains(name),
                    value,
                    "\"" + name + "\" is not a property of this " + shape.name()));
    if (mistakes.size() == before) {
      checkSense(node, shape, known);
    }
  }

  /** What the properties must be to each other. */
  private void checkSense(Node node, Type.Shape shape, Set<String> known) {
    boolean acts = known.contains("do");
    boolean needsVariable =
        acts ? !NEED_NO_VARIABLE.contains(node.text("do", "")) : known.contains("bits");
    require(
        !needsVariable || node.has("variable"),
        node,
        "this " + shape.name() + " needs \"variable\"");
    require(Integer.bitCount(node.number("bits", 8)) == 1, node, "bits: expected 8, 16, 32 or 64");
    require(
        node.numberAt("at", 2, 0) >= 0 && node.numberAt("at", 3, 0) >= 0,
        node,
        "at: the width and height cannot be negative");
    boolean scaled = Set.of("progress", "meter", "graph", "slider").contains(shape.name());
    require(
        scaled
            ? node.whole("min", 0) < node.whole("max", 100)
            : node.whole("min", Long.MIN_VALUE) <= node.whole("max", Long.MAX_VALUE),
        node,
        "min must lie below max");
    require(
        !node.text("look", "").matches("icon|crop") || node.has("picture"),
        node,
        "this look needs \"picture\"");
    require(
        !shape.name().equals("button") || node.text("mode", "").equals("jump") == node.has("page"),
        node,
        "the mode jump and \"page\" go together");
    require(node.whole("equals", 1) != 0, node, "equals: 0 would act for ever");
    require(
        Math.max(node.numberAt("cell", 0, 0), node.numberAt("cell", 1, 0)) * node.number("scale", 1)
            <= 255,
        node,
        "a scaled cell can have at most 255 pixels a side");
  }

  private void expect(boolean good, String name, Node node, String expected, Type.Link link) {
    String value = node.scalar();
    require(
        good,
        node,
        name
            + ": expected "
            + expected
            + ", not "
            + (node.kind() == Node.Kind.TEXT ? '"' + value + '"' : value));
    if (good) {
      switch (link) {
        case PAGE -> require(pageIds.contains(value), node, name + ": there is no page " + value);
        case FONT ->
            require(
                fontNames.contains(value) || value.matches(Typefaces.NAMES),
                node,
                name
                    + ": there is no font \""
                    + value
                    + "\"; built in are sans-, bold-, digits- and mono- with a height from 8 to 200");
        case PICTURE -> pictures.putIfAbsent(value, node.line());
        case FILE -> files.putIfAbsent(value, node.line());
        case NOTHING -> {}
      }
    }
  }

  static boolean isWithin(String digits, Type.Whole range) {
    BigInteger value = new BigInteger(digits);
    return value.bitLength() < Long.SIZE
        && value.longValue() >= range.min()
        && value.longValue() <= range.max();
  }

  void require(boolean good, Node node, String text) {
    if (!good) {
      add(node.line(), text);
    }
  }
}
