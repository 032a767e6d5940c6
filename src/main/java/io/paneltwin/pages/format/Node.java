package io.paneltwin.pages.format;

import io.paneltwin.pages.format.properties.Property;
import io.paneltwin.raster.Rgb565;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSON value and its line. The getters expect a member of the right kind. A project of pages is
 * read through its {@link Property} constants instead, so that the compiler checks names and types.
 *
 * @param scalar the text of a string, number or constant
 */
public record Node(
    int line, Kind kind, String scalar, Map<String, Node> members, List<Node> items) {
  /** As a colour, variable or page: there is none. */
  public static final int NONE = -1;

  public static final Node EMPTY = new Node(0, Kind.OTHER, "", Map.of(), List.of());

  /** What sort of value it is. */
  public enum Kind {
    OBJECT,
    LIST,
    TEXT,
    WHOLE,
    FLAG,
    OTHER
  }

  public boolean has(String name) {
    return members.containsKey(name);
  }

  /** Returns a member; an empty node if there is none. */
  public Node get(String name) {
    return members.getOrDefault(name, EMPTY);
  }

  /** Returns this object with a default for a member that it lacks. */
  public Node or(String name, String fallback) {
    Map<String, Node> more = new LinkedHashMap<>(members);
    more.putIfAbsent(name, new Node(line, Kind.OTHER, fallback, Map.of(), List.of()));
    return new Node(line, kind, scalar, more, items);
  }

  public List<Node> list(String name) {
    return get(name).items;
  }

  public String text(String name, String fallback) {
    return has(name) ? get(name).scalar : fallback;
  }

  public long whole(String name, long fallback) {
    return has(name) ? Long.parseLong(get(name).scalar) : fallback;
  }

  public int number(String name, int fallback) {
    return (int) whole(name, fallback);
  }

  /** Returns one number of a list, such as a rectangle. */
  public int numberAt(String name, int index, int fallback) {
    return has(name) ? Integer.parseInt(list(name).get(index).scalar) : fallback;
  }

  public boolean flag(String name, boolean fallback) {
    return has(name) ? get(name).scalar.equals("true") : fallback;
  }

  /** Returns RGB565 from 0 to 65,535. */
  public int color(String name, int fallback) {
    return has(name) ? Rgb565.fromRgb(Integer.decode(get(name).scalar)) & 0xFFFF : fallback;
  }

  public int address(String name) {
    return has(name) ? Integer.decode(get(name).scalar) : NONE;
  }
}
