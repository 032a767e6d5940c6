package io.paneltwin.pages;

import static io.paneltwin.pages.format.properties.ElementProperties.ID;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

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
    for (Node page : ProjectProperties.PAGES.of(project)) {
      for (Node element : PageProperties.ELEMENTS.of(page)) {
        ElementType type = ElementType.TYPE.of(element);
        if (type.isObject()) {
          found.add(key(type.word(), PageProperties.ID.of(page), ID.of(element)));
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

  /** Returns an element with its type's defaults and, if it is an object, with its variable. */
  @API(status = INTERNAL)
  public Node complete(Node element, int page) {
    ElementType type = ElementType.TYPE.of(element);
    NodeBuilder complete = new NodeBuilder(element);
    if (type.isObject()) {
      complete.set(VARIABLE, address(type.word(), page, ID.of(element)));
    }
    type.fillInDefaults(complete);
    return complete.build();
  }

  private static long key(String type, int page, int id) {
    return ((long) TYPES.indexOf(type) << 32) | ((long) page << 16) | id;
  }
}
