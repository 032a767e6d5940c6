package io.paneltwin.identify.needs;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;

/**
 * Something that a host sets, and a page should show.
 *
 * @param address its address or VP, the id of C3's object, or the channel of a DGUS curve
 * @param length the bytes of a number or a text, or the points of a graph
 */
@API(status = INTERNAL)
public record Variable(Kind kind, int address, int length) {
  public enum Kind {
    NUMBER,
    FLOAT,
    TEXT,
    GRAPH,
    BITMAP,
    ROTATION,
    SYMBOL,
    COUNTER;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether it is one of C3's objects, whose ids count on each frame anew. */
  public boolean isObject() {
    return kind == Kind.ROTATION || kind == Kind.SYMBOL || kind == Kind.COUNTER;
  }
}
