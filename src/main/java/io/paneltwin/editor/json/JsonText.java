package io.paneltwin.editor.json;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** A text of JSON under edit. All that an edit does not concern stays character for character. */
@API(status = INTERNAL)
public final class JsonText {
  private final String head;
  private final Value root;
  private final String tail;
  private final Layout layout;

  private JsonText(String text) throws IOException {
    ValueScanner scanner = new ValueScanner(text);
    head = scanner.space();
    root = scanner.value();
    tail = scanner.rest();
    layout = Layout.of(text, root);
  }

  /**
   * Returns a text with edits applied in turn. Throws if it is not JSON, or an edit leads nowhere.
   */
  public static String edited(String text, List<Edit> edits) throws IOException {
    Json.parse(text);
    JsonText json = new JsonText(text);
    for (Edit edit : edits) {
      json.apply(edit);
    }
    StringBuilder out = new StringBuilder(json.head);
    json.root.write(out, json.layout.newline());
    String result = out.append(json.tail).toString();
    // Values that are each within the limit of nesting may exceed it together.
    Json.parse(result);
    return result;
  }

  private void apply(Edit edit) throws IOException {
    Value parent = root;
    String indent = "";
    List<String> path = edit.path();
    for (String step : path.subList(0, path.size() - 1)) {
      Value.Entry entry = parent.entries.get(placeOf(parent, step, edit));
      indent = entry.indent(indent);
      parent = entry.value;
    }
    String last = path.get(path.size() - 1);
    switch (edit.kind()) {
      case SET -> {
        if (!parent.isObject()) {
          placeOf(parent, last, edit);
        }
        set(parent, last, edit.value(), indent);
      }
      case INSERT -> {
        require(parent.isList(), edit);
        int size = parent.entries.size();
        int place = last.equals(Integer.toString(size)) ? size : placeOf(parent, last, edit);
        layout.insert(parent, place, "", edit.value(), indent);
      }
      case REMOVE -> layout.remove(parent, placeOf(parent, last, edit));
      case MOVE -> {
        require(parent.isList(), edit);
        layout.move(
            parent, placeOf(parent, last, edit), placeOf(parent, edit.value().scalar(), edit));
      }
    }
  }

  /** Goes down into lists and objects, so that what is the same in both keeps its comments. */
  private void set(Value parent, String step, Node node, String outer) {
    int place = parent.find(step);
    if (place < 0) {
      layout.insert(parent, placeForNew(parent), step, node, outer);
      return;
    }
    Value.Entry entry = parent.entries.get(place);
    Value old = entry.value;
    String indent = entry.indent(outer);
    if (old.isObject() && node.kind() == Node.Kind.OBJECT) {
      for (int i = old.entries.size() - 1; i >= 0; i--) {
        if (!node.has(old.entries.get(i).name)) {
          layout.remove(old, i);
        }
      }
      for (Map.Entry<String, Node> member : node.members().entrySet()) {
        set(old, member.getKey(), member.getValue(), indent);
      }
    } else if (old.isList() && node.kind() == Node.Kind.LIST) {
      while (old.entries.size() > node.items().size()) {
        layout.remove(old, old.entries.size() - 1);
      }
      for (int i = 0; i < node.items().size(); i++) {
        set(old, Integer.toString(i), node.items().get(i), indent);
      }
    } else {
      entry.value = layout.make(node, indent);
    }
  }

  /** A new member goes last, unless a long list such as "elements" closes the object. */
  private static int placeForNew(Value parent) {
    int size = parent.entries.size();
    if (!parent.isObject() || size == 0) {
      return size;
    }
    Value last = parent.entries.get(size - 1).value;
    return last.isList() && last.entries.stream().allMatch(item -> item.value.isObject())
        ? size - 1
        : size;
  }

  private static int placeOf(Value parent, String step, Edit edit) throws IOException {
    int place = parent.find(step);
    require(place >= 0, edit);
    return place;
  }

  private static void require(boolean good, Edit edit) throws IOException {
    if (!good) {
      throw new IOException("the project has no place /" + String.join("/", edit.path()));
    }
  }
}
