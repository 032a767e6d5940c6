package io.paneltwin.remote.mqtt;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Colors;
import io.paneltwin.text.IconNames;
import io.paneltwin.text.SavedText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object from a user. Each mistake throws {@link IllegalArgumentException} with the member's
 * name.
 */
final class JsonMembers {
  private final Node node;
  private final Set<String> known = new LinkedHashSet<>();

  JsonMembers(Node node) {
    if (node.kind() != Node.Kind.OBJECT) {
      throw new IllegalArgumentException("expected a JSON object, in braces");
    }
    this.node = node;
  }

  boolean has(String name) {
    known.add(name);
    return node.has(name);
  }

  Node node(String name) {
    known.add(name);
    return node.get(name);
  }

  /** Without a fallback, the member is required. */
  String text(String name, @Nullable String fallback) {
    boolean compound =
        node.get(name).kind() == Node.Kind.OBJECT || node.get(name).kind() == Node.Kind.LIST;
    if (has(name) ? compound : fallback == null) {
      throw new IllegalArgumentException(
          name + (compound ? ": expected a single value, not a list or an object" : " is missing"));
    }
    return SavedText.composed(node.text(name, String.valueOf(fallback)));
  }

  int number(String name, @Nullable Integer fallback, int min, int max) {
    String text = text(name, fallback == null ? null : fallback.toString());
    double value =
        text.matches("-?\\d{1,9}(\\.\\d+)?") ? Math.rint(Double.parseDouble(text)) : Double.NaN;
    if (!(value >= min && value <= max)) {
      throw new IllegalArgumentException(name + ": expected a number from " + min + " to " + max);
    }
    return (int) value;
  }

  boolean flag(String name, boolean fallback) {
    String text = text(name, String.valueOf(fallback)).toLowerCase(Locale.ROOT);
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(name + ": expected true or false");
    }
    return text.equals("true");
  }

  /** Returns the character of a built-in icon, whose name may lack its prefix. */
  char icon(String name) {
    String text = text(name, null);
    String full = text.startsWith(IconNames.PREFIX) ? text : IconNames.PREFIX + text;
    if (IconNames.find(full) == 0) {
      throw new IllegalArgumentException(name + ": " + IconNames.explainMissing(full));
    }
    return IconNames.find(full);
  }

  /** Returns one of the choices; the first if it is left out. */
  String choice(String name, String... choices) {
    String choice = text(name, choices[0]);
    if (!List.of(choices).contains(choice)) {
      throw new IllegalArgumentException(name + ": expected " + String.join(", ", choices));
    }
    return choice;
  }

  short color(String name, String fallback) {
    String text = text(name, fallback);
    if (!text.matches(Colors.PATTERN)) {
      throw new IllegalArgumentException(name + ": expected " + Colors.EXPECTED);
    }
    return Colors.parse(text);
  }

  /** Refuses any member that nobody has asked for. */
  void finish() {
    for (String name : node.members().keySet()) {
      if (!known.contains(name)) {
        throw new IllegalArgumentException(
            "\"" + name + "\" is not one of " + String.join(", ", known));
      }
    }
  }
}
