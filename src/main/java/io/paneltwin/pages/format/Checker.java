package io.paneltwin.pages.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.format.properties.Property;
import io.paneltwin.pages.format.properties.Rule;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds every mistake in a project file, and the files that it names. */
public final class Checker {
  /** Pictures and other files by name, each with the first line that names it. */
  public final Map<String, Integer> pictures = new LinkedHashMap<>();

  public final Map<String, Integer> files = new LinkedHashMap<>();

  /** A mistake at a value. A repeat is one more use of a file that is missing. */
  private record Found(Node where, String text, boolean repeat) {}

  private final Node project;
  private final int version;
  private final List<Found> mistakes = new ArrayList<>();
  private final Map<String, List<Node>> fileUses = new HashMap<>();
  private final Inheritance inheritance;
  private final LinkChecks links;

  /** For an object that has been given what it inherits, the one in the file. */
  private final IdentityHashMap<Node, Node> originals = new IdentityHashMap<>();

  public Checker(Node project) {
    this.project = project;
    version = Format.versionOf(project);
    inheritance = new Inheritance(project);
    links = new LinkChecks(project, this);
    check("the project", project, ProjectProperties.SHAPE);
    IdChecks.check(project, this);
    if (mistakes.isEmpty() && version >= Format.SMOOTH) {
      VariableChecks.checkGivenOut(project, this);
    }
  }

  /** Checks a file of another kind, which names nothing outside itself. */
  @API(status = INTERNAL)
  public Checker(Node root, Rule.Shape shape) {
    project = root;
    version = 1;
    inheritance = new Inheritance(Node.EMPTY);
    links = new LinkChecks(Node.EMPTY, this);
    check(shape.subject(), root, shape);
  }

  /** Adds a mistake that only the caller can see. */
  public void add(int line, String text) {
    add(new Node(line, Node.Kind.OTHER, "", Map.of(), List.of()), text);
  }

  /** Adds a mistake at one of the project's values. */
  @API(status = INTERNAL)
  public void add(Node where, String text) {
    mistakes.add(new Found(originals.getOrDefault(where, where), text, false));
  }

  /** Adds a mistake wherever the project names one of its {@link #pictures} or {@link #files}. */
  @API(status = INTERNAL)
  public void addForFile(String name, String text) {
    List<Node> uses = fileUses.getOrDefault(name, List.of());
    for (int i = 0; i < uses.size(); i++) {
      mistakes.add(new Found(uses.get(i), text, i > 0));
    }
  }

  /** Returns them in the order of their lines. */
  public List<String> mistakes() {
    return inOrder()
        .filter(found -> !found.repeat)
        .map(found -> "line " + found.where.line() + ": " + found.text)
        .distinct()
        .toList();
  }

  /** Returns them in the same order, each with the value that it concerns. */
  @API(status = INTERNAL)
  public List<Mistake> details() {
    IdentityHashMap<Node, String> pointers = Pointers.index(project);
    return inOrder()
        .map(
            found ->
                new Mistake(found.where.line(), pointers.getOrDefault(found.where, ""), found.text))
        .distinct()
        .toList();
  }

  private Stream<Found> inOrder() {
    return mistakes.stream().sorted(Comparator.comparingInt(found -> found.where.line()));
  }

  private void check(String name, Node node, Rule rule) {
    boolean good = fits(node, rule);
    if (!good) {
      add(
          node,
          name
              + ": expected "
              + describe(rule)
              + ", not "
              + describe(node)
              + links.styleHint(name, node));
    }
    if (rule instanceof Rule.Many many) {
      node.items().forEach(item -> check(name, item, many.item()));
    } else if (good && rule instanceof Rule.Whole whole) {
      links.follow(whole.link(), name, node);
    } else if (good && rule instanceof Rule.Text text) {
      links.follow(text.link(), name, node);
    } else if (good && rule instanceof Rule.Choice choice) {
      requireFormat(
          choice.since().getOrDefault(node.scalar(), Format.PLAIN),
          node,
          name + ": " + describe(node));
    } else if (good && rule instanceof Rule.Shape shape) {
      checkShape(node, shape, "");
    } else if (good && rule instanceof Rule.AnyElement) {
      checkElement(node);
    }
  }

  private void checkElement(Node element) {
    checkProperty(element, "this element", ElementType.TYPE);
    ElementType type = ElementType.find(element);
    if (type != null) {
      checkShape(element, type.shape, ElementType.TYPE.name());
    }
  }

  private void checkShape(Node written, Rule.Shape shape, String tag) {
    Node node = inheritance.complete(written, shape);
    originals.put(node, written);
    int before = mistakes.size();
    shape.properties().forEach(property -> checkProperty(node, shape.subject(), property));
    List<String> known = shape.properties().stream().map(Property::name).toList();
    node.members()
        .forEach(
            (name, value) -> {
              if (!name.equals(tag) && !known.contains(name)) {
                add(
                    value,
                    "\""
                        + name
                        + "\" is not a property of "
                        + shape.subject()
                        + ", which can have: "
                        + offered(shape)
                        + links.styleHint(name, value));
              }
            });
    if (mistakes.size() == before) {
      CombinationChecks.check(node, shape, this);
    }
  }

  private String offered(Rule.Shape shape) {
    return shape.properties().stream()
        .filter(property -> property.since() <= version)
        .map(Property::name)
        .collect(Collectors.joining(", "));
  }

  private void checkProperty(Node object, String subject, Property<?> property) {
    if (property.isIn(object) && property.since() > version) {
      requireFormat(
          property.since(), property.nodeIn(object), "\"" + property.name() + "\" in " + subject);
    } else if (property.isIn(object)) {
      check(property.name(), property.nodeIn(object), property.rule());
    } else if (property.isRequired()) {
      addMissing(object, subject, property);
    }
  }

  void addMissing(Node object, String subject, Property<?> property) {
    add(object, subject + " needs \"" + property.name() + "\": " + describe(property.rule()));
  }

  private static boolean fits(Node node, Rule rule) {
    if (rule instanceof Rule.Whole whole) {
      return isWithin(node, whole.min(), whole.max());
    } else if (rule instanceof Rule.Text text) {
      return node.kind() == Node.Kind.TEXT && node.scalar().matches(text.pattern());
    } else if (rule instanceof Rule.Choice choice) {
      return node.kind() == Node.Kind.TEXT && choice.words().contains(node.scalar());
    } else if (rule instanceof Rule.Many many) {
      return node.kind() == Node.Kind.LIST
          && node.items().size() >= many.least()
          && node.items().size() <= many.most();
    }
    return node.kind() == (rule instanceof Rule.Flag ? Node.Kind.FLAG : Node.Kind.OBJECT);
  }

  private static String describe(Rule rule) {
    if (rule instanceof Rule.Whole whole) {
      return whole.min() == whole.max()
          ? "" + whole.min()
          : "a whole number"
              + (whole.min() == Long.MIN_VALUE
                  ? ""
                  : " from " + whole.min() + " to " + whole.max());
    } else if (rule instanceof Rule.Text text) {
      return text.expected();
    } else if (rule instanceof Rule.Choice choice) {
      return "one of " + String.join(", ", choice.words());
    } else if (rule instanceof Rule.Many many) {
      return "a list of "
          + many.least()
          + (many.least() == many.most() ? "" : " to " + many.most())
          + " items in square brackets";
    }
    return rule instanceof Rule.Flag ? "true or false" : "an object in braces";
  }

  private static String describe(Node value) {
    return switch (value.kind()) {
      case OBJECT -> "an object";
      case LIST -> "a list of " + value.items().size();
      case TEXT -> '"' + value.scalar() + '"';
      case WHOLE, FLAG, OTHER -> value.scalar();
    };
  }

  void noteFile(Map<String, Integer> kind, Node node) {
    String name = Format.plainPath(node.scalar());
    kind.putIfAbsent(name, node.line());
    fileUses.computeIfAbsent(name, key -> new ArrayList<>()).add(node);
  }

  void requireFormat(int since, Node node, String what) {
    require(
        since <= version,
        node,
        what + " needs \"format\": " + since + " at the top of the project");
  }

  static boolean isWithin(Node node, long min, long max) {
    if (node.kind() != Node.Kind.WHOLE) {
      return false;
    }
    BigInteger value = new BigInteger(node.scalar());
    return value.bitLength() < Long.SIZE && value.longValue() >= min && value.longValue() <= max;
  }

  /** Adds a mistake at a value unless all is good. */
  @API(status = INTERNAL)
  public void require(boolean good, Node node, String text) {
    if (!good) {
      add(node, text);
    }
  }
}
