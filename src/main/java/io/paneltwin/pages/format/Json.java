package io.paneltwin.pages.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Reads JSON with line numbers, and writes it as a person would. */
public final class Json {
  /** Far more than any project or command needs. */
  private static final int MAX_DEPTH = 100;

  private Json() {}

  /** Throws with a message that starts with the line. */
  public static Node parse(String text) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      if (parser.nextToken() == null) {
        throw new IOException("line 1: the file is empty");
      }
      Node root = read(parser, 0);
      if (parser.nextToken() != null) {
        throw new IOException(
            "line "
                + parser.currentTokenLocation().getLineNr()
                + ": more follows the closing brace");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      throw new IOException(
          "line "
              + (where == null ? 1 : where.getLineNr())
              + ": "
              + e.getOriginalMessage()
                  .replaceFirst("(?s) \\((start marker|for \\w+ starting) at .*", "")
                  .replaceFirst(", from `[^`]*`|: enable `.*", ""),
          e);
    }
  }

  /** Returns what {@link #write} takes as a node. */
  public static Node node(Object value) {
    try {
      return parse(write(value));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Makes an object of names and values in turn. A null value is left out. */
  public static Map<String, Object> object(@Nullable Object... pairs) {
    return with(new LinkedHashMap<>(), pairs);
  }

  public static Map<String, Object> with(Map<String, Object> object, @Nullable Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      Object value = pairs[i + 1];
      if (value != null) {
        object.put(String.valueOf(pairs[i]), value);
      }
    }
    return object;
  }

  /**
   * Writes maps, lists, strings, numbers, booleans and nodes. What holds no object takes one line.
   */
  public static String write(Object value) {
    return text(value, "\n") + "\n";
  }

  /**
   * Writes the same piece by piece, for a text that is too long to hold. An iterator stands for a
   * list of objects, which need then not be held either.
   */
  @API(status = INTERNAL)
  public static void write(Object value, Appendable out) throws IOException {
    append(value, "\n", out);
    out.append('\n');
  }

  /** Writes it on one line. */
  public static String line(Object value) {
    return text(value, "");
  }

  private static String text(Object value, String margin) {
    StringBuilder text = new StringBuilder();
    try {
      append(value, margin, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** The margin is a line feed and the indent, or "" to stay on one line. */
  private static void append(Object given, String margin, Appendable out) throws IOException {
    Object value = unwrap(given);
    if (value instanceof Map<?, ?> map) {
      appendAll('{', map.entrySet().iterator(), '}', isFlat(map.values()) ? "" : margin, out);
    } else if (value instanceof List<?> list) {
      appendAll('[', list.iterator(), ']', isFlat(list) ? "" : margin, out);
    } else if (value instanceof Iterator<?> items) {
      appendAll('[', items, ']', items.hasNext() ? margin : "", out);
    } else if (value instanceof Map.Entry<?, ?> member) {
      append(member.getKey(), margin, out);
      append(member.getValue(), margin, out.append(": "));
    } else if (value instanceof String text) {
      char[] quoted = JsonStringEncoder.getInstance().quoteAsString(text);
      out.append('"').append(new String(quoted)).append('"');
    } else {
      out.append(value instanceof Node literal ? literal.scalar() : value.toString());
    }
  }

  private static void appendAll(
      char open, Iterator<?> parts, char close, String margin, Appendable out) throws IOException {
    String inner = margin.isEmpty() ? "" : margin + "  ";
    out.append(open);
    while (parts.hasNext()) {
      append(parts.next(), inner, out.append(inner));
      if (parts.hasNext()) {
        out.append(margin.isEmpty() ? ", " : ",");
      }
    }
    out.append(margin).append(close);
  }

  private static boolean isFlat(Collection<?> values) {
    return values.stream()
        .map(Json::unwrap)
        .noneMatch(
            value ->
                value instanceof Map<?, ?>
                    || value instanceof Iterator<?>
                    || (value instanceof List<?> list && !isFlat(list)));
  }

  /** A number or constant stays a node, so that it is written as it was read. */
  private static Object unwrap(Object value) {
    if (!(value instanceof Node node)) {
      return value;
    }
    return switch (node.kind()) {
      case OBJECT -> node.members();
      case LIST -> node.items();
      case TEXT -> node.scalar();
      case WHOLE, FLAG, OTHER -> node;
    };
  }

  private static Node read(JsonParser parser, int depth) throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    if (depth > MAX_DEPTH) {
      throw new IOException(
          "line "
              + line
              + ": it is nested too deeply; the limit is "
              + MAX_DEPTH
              + " levels of brackets and braces");
    }
    Map<String, Node> members = new LinkedHashMap<>();
    List<Node> items = new ArrayList<>();
    Node.Kind kind =
        switch (parser.currentToken()) {
          case START_OBJECT -> Node.Kind.OBJECT;
          case START_ARRAY -> Node.Kind.LIST;
          case VALUE_STRING -> Node.Kind.TEXT;
          case VALUE_NUMBER_INT -> Node.Kind.WHOLE;
          case VALUE_TRUE, VALUE_FALSE -> Node.Kind.FLAG;
          default -> Node.Kind.OTHER;
        };
    String scalar = parser.getText();
    while (kind == Node.Kind.OBJECT && parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      parser.nextToken();
      members.put(name, read(parser, depth + 1));
    }
    while (kind == Node.Kind.LIST && parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(read(parser, depth + 1));
    }
    return new Node(line, kind, scalar, members, items);
  }
}
