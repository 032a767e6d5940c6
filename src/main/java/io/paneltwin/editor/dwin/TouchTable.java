package io.paneltwin.editor.dwin;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A touch file's entries as elements, and back. In every kind of set, an entry starts with seven
 * words: its picture, two corners, the next picture and the pressed picture.
 */
abstract class TouchTable {
  static final String TYPE = "area";

  /** A value from here on means "none". */
  static final int NONE = 0xFF00;

  private static final int CORNERS = 2;
  private static final int NEXT = 10;
  private static final int PRESSED = 12;
  private static final byte[] END = {(byte) 0xFF, (byte) 0xFF};

  /** Each picture's areas, in the order in which they are looked at. */
  final SortedMap<Integer, List<Map<String, Object>>> areas = new TreeMap<>();

  /** Returns the file for a project's pages. Throws if a value does not fit its word. */
  abstract byte[] write(List<Node> pages) throws IOException;

  /** Adds an entry to {@link #areas}, and returns the element with what all kinds have. */
  final Map<String, Object> add(int page, ByteBuffer entry) {
    int left = entry.getShort(CORNERS);
    int top = entry.getShort(CORNERS + 2);
    int width = entry.getShort(CORNERS + 4) - left + 1;
    int height = entry.getShort(CORNERS + 6) - top + 1;
    Map<String, Object> area = Json.object("type", TYPE, "at", List.of(left, top, width, height));
    areas.computeIfAbsent(page, unused -> new ArrayList<>()).add(area);
    return Json.with(area, "next", word(entry, NEXT), "pressed", word(entry, PRESSED));
  }

  /** Writes the corners and the two pictures into an entry. */
  static void place(Node area, ByteBuffer entry) throws IOException {
    List<Node> at = area.list("at");
    if (at.size() != 4) {
      throw new IOException("at: expected x, y, width and height");
    }
    for (int axis = 0; axis < 2; axis++) {
      int near = whole("at", at.get(axis), Short.MIN_VALUE, Short.MAX_VALUE);
      int length =
          whole("at", at.get(axis + 2), Short.MIN_VALUE - near + 1, Short.MAX_VALUE - near + 1);
      entry.putShort(CORNERS + 2 * axis, (short) near);
      entry.putShort(CORNERS + 4 + 2 * axis, (short) (near + length - 1));
    }
    putPicture(area, "next", entry, NEXT);
    putPicture(area, "pressed", entry, PRESSED);
  }

  /** Returns the end mark that lies at a place and whatever follows it, or else a new mark. */
  static byte[] tail(byte[] file, int at) {
    boolean marked = file.length - at >= END.length && file[at] == END[0];
    return marked ? Arrays.copyOfRange(file, at, file.length) : END;
  }

  static int whole(String name, Node value, int min, int max) throws IOException {
    if (value.kind() == Node.Kind.WHOLE && value.scalar().length() < 8) {
      int number = Integer.parseInt(value.scalar());
      if (number >= min && number <= max) {
        return number;
      }
    }
    throw new IOException(name + ": expected a whole number from " + min + " to " + max);
  }

  static int hexWord(Node area, String name, int max) throws IOException {
    String digits = area.get(name).scalar().replaceFirst("(?i)^0x", "");
    if (!digits.matches("\\p{XDigit}{1,4}") || Integer.parseInt(digits, 16) > max) {
      throw new IOException(name + ": expected hex from 0000 to " + hex(max));
    }
    return Integer.parseInt(digits, 16);
  }

  static String hex(int word) {
    return "%04X".formatted(word);
  }

  static @Nullable Integer word(ByteBuffer entry, int at) {
    int value = entry.getChar(at);
    return value < NONE ? value : null;
  }

  private static void putPicture(Node area, String name, ByteBuffer entry, int at)
      throws IOException {
    if (area.has(name)) {
      entry.putChar(at, (char) whole(name, area.get(name), 0, NONE - 1));
    } else if (word(entry, at) != null) {
      entry.putChar(at, (char) NONE);
    }
  }
}
