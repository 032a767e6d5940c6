package io.paneltwin.editor.json;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;

/**
 * One change to a text of JSON.
 *
 * @param path the names and indices that lead to a value; never empty
 * @param value the new value, or for a move the new index
 */
@API(status = INTERNAL)
public record Edit(Kind kind, List<String> path, Node value) {
  /** What is done at the path. */
  public enum Kind {
    SET,
    INSERT,
    REMOVE,
    MOVE
  }

  /** Reads a list such as {@code [{"op": "set", "path": ["pages", 0, "id"], "value": 1}]}. */
  public static List<Edit> parse(String json) throws IOException {
    Node list = Json.parse(json);
    if (list.kind() != Node.Kind.LIST) {
      throw new IOException("expected a list of edits");
    }
    List<Edit> edits = new ArrayList<>();
    for (Node edit : list.items()) {
      String word = edit.text("op", "");
      List<String> path = edit.list("path").stream().map(Node::scalar).toList();
      if (!word.matches("set|insert|remove|move")
          || path.isEmpty()
          || !(word.equals("remove") || edit.has("value"))) {
        throw new IOException(
            "an edit needs \"op\" (set, insert, remove or move), \"path\" and, unless it removes, \"value\"");
      }
      edits.add(new Edit(Kind.valueOf(word.toUpperCase(Locale.ROOT)), path, edit.get("value")));
    }
    return edits;
  }
}
