package io.paneltwin.editor.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.paneltwin.fuzz.Parser;
import io.paneltwin.fuzz.Share;
import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes random edits to a text, and the same to plain maps and lists, which must then agree. */
public final class RandomEdits {
  public static final String SAMPLE =
      """
      /* head */ { // beside the brace
        "a" /* before the colon */ : [1, /* two */ 2 /* before the comma */ , "]\\"//",], // a's
        // above b
        "b": [{"c": {}, "d": [ /* empty */ ]}, // first
          {"e": null} // last
          // below
        ],\r
        "f": -1.5e3/**/}// tail""";

  private static final List<String> VALUES =
      List.of("7", "\"/*\\n\"", "[]", "[1, 2, 3]", "{\"c\": 1}", "{\"d\": [{\"a\": [0]}, {}]}");

  private final Random random;

  private RandomEdits(long seed) {
    random = new Random(seed);
  }

  /** The fuzzer's way in: the input is a file, and a list of edits to try on the sample. */
  public static void checkBytes(byte[] input) throws IOException {
    String text = new String(input, UTF_8);
    try {
      JsonText.edited(SAMPLE, Edit.parse(text));
    } catch (IOException e) {
      Parser.requireCause(e);
    }
    if (isJson(text) && !JsonText.edited(text, List.of()).equals(text)) {
      throw new AssertionError("it has changed without an edit");
    }
    // Deeper ones could not take the values that are added.
    if (Share.oneIn(8) && isJson("[".repeat(30) + text + "\n" + "]".repeat(30)) && isJson(text)) {
      check(text, Arrays.hashCode(input));
    }
  }

  static void check(String start, long seed) throws IOException {
    assertThat(JsonText.edited(start, List.of())).isEqualTo(start);
    RandomEdits edits = new RandomEdits(seed);
    String text = start;
    Node model = mutable(Json.parse(start));
    for (int round = 0; round < 3 && isContainer(model); round++) {
      text =
          JsonText.edited(
              text, List.of(edits.next(model, List.of()), edits.next(model, List.of())));
      assertThat(mutable(Json.parse(text))).as(text).isEqualTo(model);
    }
  }

  private static boolean isJson(String text) {
    try {
      return Json.parse(text).line() > 0;
    } catch (IOException e) {
      return false;
    }
  }

  private Edit next(Node parent, List<String> above) throws IOException {
    boolean object = parent.kind() == Node.Kind.OBJECT;
    List<Node> items = parent.items();
    List<String> names = List.copyOf(parent.members().keySet());
    int size = object ? names.size() : items.size();
    int place = random.nextInt(size + 1);
    String step = !object ? "" + place : place < size ? names.get(place) : "new \"" + size;
    List<String> path = Stream.concat(above.stream(), Stream.of(step)).toList();
    Node value = mutable(Json.parse(VALUES.get(random.nextInt(VALUES.size()))));
    int choice = place == size ? (object ? 0 : 1) : random.nextInt(7);
    if (choice > 3 && isContainer(object ? parent.get(step) : items.get(place))) {
      return next(object ? parent.get(step) : items.get(place), path);
    } else if (choice == 1 && !object) {
      items.add(place, mutable(value));
      return new Edit(Edit.Kind.INSERT, path, value);
    } else if (choice == 2 && !object) {
      int to = random.nextInt(size);
      items.add(to, items.remove(place));
      return new Edit(Edit.Kind.MOVE, path, Json.node(to));
    } else if (choice == 3) {
      assertThat(object ? parent.members().remove(step) : items.remove(place)).isNotNull();
      return new Edit(Edit.Kind.REMOVE, path, value);
    } else if (object) {
      parent.members().put(step, mutable(value));
    } else {
      items.set(place, mutable(value));
    }
    return new Edit(Edit.Kind.SET, path, value);
  }

  private static boolean isContainer(Node node) {
    return node.kind() == Node.Kind.OBJECT || node.kind() == Node.Kind.LIST;
  }

  /** Returns a copy without line numbers. */
  private static Node mutable(Node node) {
    Map<String, Node> members = new TreeMap<>();
    node.members().forEach((name, member) -> members.put(name, mutable(member)));
    List<Node> items = new ArrayList<>(node.items().stream().map(RandomEdits::mutable).toList());
    return new Node(0, node.kind(), node.scalar(), members, items);
  }
}
