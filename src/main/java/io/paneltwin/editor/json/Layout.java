package io.paneltwin.editor.json;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;

/** Puts entries into lists and objects, and takes them out, in the style that the file has. */
record Layout(String newline, String unit) {
  /** Takes the line ends of a text, and the indent of its first member. */
  static Layout of(String text, Value root) {
    String unit = root.entries.isEmpty() ? "" : root.entries.get(0).indent("");
    return new Layout(text.contains("\r\n") ? "\r\n" : "\n", unit.isEmpty() ? "  " : unit);
  }

  /** Writes a new value for a line with this indent. Only a list of objects takes further lines. */
  Value make(Node node, String indent) {
    boolean object = node.kind() == Node.Kind.OBJECT;
    Value value = new Value(object ? "{" : node.kind() == Node.Kind.LIST ? "[" : Json.line(node));
    node.members().forEach((name, each) -> insert(value, value.entries.size(), name, each, indent));
    node.items().forEach(item -> insert(value, value.entries.size(), "", item, indent));
    return value;
  }

  /** Adds an entry. A list of objects that is on one line gets a line for each. */
  void insert(Value into, int place, String name, Node node, String indent) {
    if (into.isList()
        && node.kind() == Node.Kind.OBJECT
        && into.entries.stream().noneMatch(each -> each.startsLine() || each.value.spansLines())) {
      into.entries.forEach(each -> each.above = newline + indent + unit + each.above.strip());
      into.beforeClosing = into.beforeClosing.stripTrailing() + newline + indent;
    }
    boolean ownLine =
        into.entries.isEmpty()
            ? Value.lineStart(into.beforeClosing) > 0
            : into.entries.get(Math.min(place, into.entries.size() - 1)).startsLine();
    String own =
        into.entries.stream()
            .filter(Value.Entry::startsLine)
            .map(each -> each.indent(indent))
            .findFirst()
            .orElse(ownLine ? indent + unit : indent);
    Value.Entry entry = new Value.Entry(make(node, own));
    entry.above = ownLine ? newline + own : " ";
    entry.name = name;
    entry.label = into.isObject() ? Json.line(name) + ": " : "";
    rearrange(into, () -> into.entries.add(place, entry));
  }

  /** Removes an entry. Comments above it stay, as they may be the heading of those that follow. */
  void remove(Value from, int place) {
    String above = from.entries.get(place).above;
    rearrange(from, () -> from.entries.remove(place));
    if (place < from.entries.size()) {
      Value.Entry next = from.entries.get(place);
      next.above = keeping(above, next.above);
    } else {
      from.beforeClosing = keeping(above, from.beforeClosing);
    }
    if (from.entries.isEmpty()) {
      from.trailingComma = false;
      from.beforeClosing = from.beforeClosing.isBlank() ? "" : from.beforeClosing;
    }
  }

  /** Moves an entry with its comments. */
  void move(Value within, int from, int to) {
    rearrange(within, () -> within.entries.add(to, within.entries.remove(from)));
  }

  private String keeping(String comments, String space) {
    if (comments.isBlank()) {
      return space;
    }
    boolean endsLine = space.startsWith("\n") || space.startsWith("\r");
    return (endsLine ? comments.stripTrailing() : comments) + space;
  }

  /** On one line, the first entry keeps its distance from the bracket, and the others a space. */
  private static void rearrange(Value value, Runnable change) {
    Value.Entry first = value.entries.isEmpty() ? null : value.entries.get(0);
    String gap = first != null && isGap(first) ? first.above : "";
    change.run();
    if (!value.entries.isEmpty() && !value.entries.get(0).equals(first)) {
      if (first != null && isGap(first)) {
        first.above = " ";
      }
      if (isGap(value.entries.get(0))) {
        value.entries.get(0).above = gap;
      }
    }
  }

  private static boolean isGap(Value.Entry entry) {
    return entry.above.isBlank() && !entry.startsLine();
  }
}
