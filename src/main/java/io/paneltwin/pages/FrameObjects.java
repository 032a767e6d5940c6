package io.paneltwin.pages;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The elements that a host sets by their page and id. Each gets a 32-bit variable of its own, and
 * is then shown by an ordinary element.
 */
public final class FrameObjects {
  /** The element types. A button has a variable for its state as a switch. */
  public static final List<String> TYPES = Format.OBJECT_TYPES;

  private static final int FIRST = Variables.N32 + 0x8000;

  /** In order: the type's index, the page and the id, 16 bits each. */
  private final long[] keys;

  FrameObjects(Node project) {
    List<Long> found = new ArrayList<>();
    for (Node page : project.list("pages")) {
      for (Node element : page.list("elements")) {
        if (TYPES.contains(element.text("type", ""))) {
          found.add(key(element.text("type", ""), page.number("id", 0), element.number("id", 0)));
        }
      }
    }
    keys = new long[found.size()];
    Arrays.setAll(keys, found::get);
    Arrays.sort(keys);
  }

  /** Returns an object's variable, or {@link Node#NONE}. */
  public int address(String type, int page, int id) {
    int index = Arrays.binarySearch(keys, key(type, page, id));
    return index < 0 ? Node.NONE : FIRST + 4 * index;
  }

  /** Returns an element with the properties that its type implies; any other as it is. */
  Node complete(Node element, int page) {
    String type = element.text("type", "");
    if (!TYPES.contains(type)) {
      return element;
    }
    Node bound =
        element
            .or(
                "variable",
                "0x" + Integer.toHexString(address(type, page, element.number("id", 0))))
            .or("signed", "false");
    return type.equals("rotation")
        ? bound.or("start", "0").or("sweep", "360").or("max", "360")
        : bound.or("look", "invert");
  }

  private static long key(String type, int page, int id) {
    return ((long) TYPES.indexOf(type) << 32) | ((long) page << 16) | id;
  }
}
