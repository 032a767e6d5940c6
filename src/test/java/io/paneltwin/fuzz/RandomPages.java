package io.paneltwin.fuzz;

import static io.paneltwin.Bytes.hex;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.project.topway.editor.EditorFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes a pages.json from bytes, each of which is one choice among what the schema allows. Changing
 * a text at random seldom leaves it valid, and this reaches what happens after the checks.
 */
public final class RandomPages {
  private static final Node SCHEMA = schema();
  private static final Node PAGE = SCHEMA.get("properties").get("pages").get("items");
  private static final List<Node> ELEMENTS =
      PAGE.get("properties").get("elements").get("items").list("oneOf");
  private static final byte[] PICTURE = EditorFiles.bmp(0xFF8000);
  private static final byte[] FONT = hex("A5".repeat(600));
  private static final List<Long> NUMBERS =
      List.of(0L, 1L, 2L, 3L, 8L, 16L, 32L, 64L, 90L, -1L, 255L, 65_535L, 1L << 31, 1L << 32);

  /** The texts for a property, by a part of its pattern. */
  private static final List<List<String>> TEXTS =
      List.of(
          List.of("#[0-9", "#102030", "white"),
          List.of(
              "{2})|[A",
              "0x080000",
              "n",
              "0x000080",
              "s",
              "0x020000",
              "0x030000",
              "0x060000",
              "0x040000",
              "0xFFFF20",
              "0x08FFFE"),
          List.of("0[xX]", "0x080002", "0x000100", "0x020004", "0x030008", "0x060100"),
          List.of("mdi:", "a.bmp", "mdi:wrench"),
          List.of("{1,200}", "a.bmp", "a.bin"),
          List.of("[A-Za-z]", "a", "b", "n"),
          List.of("[a-z_0-9]", "temperature", "energy"),
          List.of("measurement", "total", "none"),
          List.of("{40}", "0".repeat(40)),
          List.of("(.{1,40}", "sans-8", "bold-24", "mono-17", "digits-40", "own", "sans-200"),
          List.of("", "A", "", "a b\nc 温度 ж", "HH:mm:ss yyyy-MMM-dd EEE", "'%", "\t\ud83d"));

  private final ByteBuffer choices;

  private RandomPages(byte[] input) {
    choices = ByteBuffer.wrap(input);
  }

  /** Returns each type of element in each format, with none and with a few more properties. */
  static List<byte[]> seeds() {
    Random random = new Random(1);
    List<byte[]> seeds = new ArrayList<>();
    for (int i = 0; i < 4 * ELEMENTS.size(); i++) {
      byte[] seed = new byte[i < 2 * ELEMENTS.size() ? 2 : 24];
      random.nextBytes(seed);
      seed[0] = (byte) (i / ELEMENTS.size() % 2 | (i % 2) << 1);
      seed[1] = (byte) (i % ELEMENTS.size());
      seeds.add(seed);
    }
    return seeds;
  }

  /** Returns a project file, with the files that it may name. */
  public static Map<String, byte[]> folder(byte[] json) {
    return Map.of("pages.json", json, "a.bmp", PICTURE, "a.bin", FONT);
  }

  public static byte[] json(byte[] input) {
    return Json.line(new RandomPages(input).project()).getBytes(UTF_8);
  }

  private Map<String, Object> project() {
    int options = next();
    List<Object> elements = new ArrayList<>();
    do {
      elements.add(object(ELEMENTS.get(next() % ELEMENTS.size()), 7));
    } while (elements.size() < 4 && next() % 4 == 1);
    Map<String, Object> page = (options & 4) == 0 ? Json.object() : object(PAGE, 3);
    Map<String, Object> project =
        Json.object(
            "size", List.of(64, 48),
            "dialect", (options & 2) == 0 ? "topway" : "c3",
            "variables",
                List.of(
                    Json.object("name", "n", "variable", "0x080000"),
                    Json.object("name", "s", "variable", "0x000080")));
    if ((options & 8) != 0) {
      project.put(
          "fonts", List.of(Json.object("name", "own", "file", "a.bin", "cell", List.of(8, 2))));
    }
    if ((options & 16) != 0) {
      project.putAll(properties(SCHEMA, 3));
    }
    return Json.with(
        project,
        "format",
        2 - (options & 1),
        "pages",
        List.of(Json.with(page, "id", 0, "elements", elements), Json.object("id", 1)));
  }

  private Map<String, Object> object(Node schema, int most) {
    Map<String, Object> object = new LinkedHashMap<>();
    Node properties = schema.get("properties");
    if (properties.get("type").has("const")) {
      object.put("type", properties.get("type").text("const", ""));
    }
    for (Node name : schema.list("required")) {
      object.put(name.scalar(), value(properties.get(name.scalar())));
    }
    // Most of those that take a variable or an id need it.
    for (String name : List.of("variable", "id")) {
      if (properties.has(name) && !object.containsKey(name) && next() % 4 != 3) {
        object.put(name, name.equals("id") ? 1 + next() % 3 : value(properties.get(name)));
      }
    }
    object.putAll(properties(schema, most));
    return object;
  }

  private Map<String, Object> properties(Node schema, int most) {
    Map<String, Object> chosen = new LinkedHashMap<>();
    List<String> names = List.copyOf(schema.get("properties").members().keySet());
    for (int count = next() % (most + 1); count > 0; count--) {
      String name = pick(names);
      if (!name.equals("pages") && !name.equals("elements")) {
        chosen.put(name, value(schema.get("properties").get(name)));
      }
    }
    return chosen;
  }

  private Object value(Node schema) {
    if (schema.has("$ref")) {
      String name = schema.text("$ref", "").substring("#/$defs/".length());
      return name.equals("at") && next() < 0xC0
          ? List.of(next() % 8, next() % 8, 48 - next() % 48, 40 - next() % 40)
          : value(SCHEMA.get("$defs").get(name));
    } else if (schema.has("const")) {
      return schema.text("const", "");
    } else if (schema.has("anyOf")) {
      return value(schema.list("anyOf").get(1));
    } else if (schema.has("enum")) {
      return pick(schema.list("enum")).scalar();
    }
    return switch (schema.text("type", "")) {
      case "boolean" -> next() % 2 == 0;
      case "integer" -> number(schema);
      case "object" -> object(schema, 5);
      case "array" ->
          Stream.generate(() -> value(schema.get("items")))
              .limit(
                  Math.min(schema.whole("minItems", 0) + next() % 3, schema.whole("maxItems", 9)))
              .toList();
      default ->
          pick(
              TEXTS.stream()
                  .filter(texts -> schema.text("pattern", "").contains(texts.get(0)))
                  .map(texts -> texts.subList(1, texts.size()))
                  .findFirst()
                  .orElseThrow());
    };
  }

  private long number(Node schema) {
    long least = schema.whole("minimum", Long.MIN_VALUE);
    long most = schema.whole("maximum", Long.MAX_VALUE);
    int choice = next();
    long value =
        choice < 0x80
            ? NUMBERS.get(choice % NUMBERS.size())
            : choice < 0xC0 ? next() : choice < 0xE0 ? least : most;
    return Math.max(least, Math.min(most, value));
  }

  private <T> T pick(List<T> list) {
    return list.get(next() % list.size());
  }

  private int next() {
    return choices.hasRemaining() ? choices.get() & 0xFF : 0;
  }

  private static Node schema() {
    try {
      return Json.parse(Files.readString(Path.of("docs/pages.schema.json")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
