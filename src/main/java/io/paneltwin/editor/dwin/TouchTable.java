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
 * A touch file's entries as elements, and back. An entry has eight words: its picture, two corners,
 * the next picture, the pressed picture and a code.
 */
final class TouchTable {
  static final String TYPE = "area";

  /** A value from here on means "none". */
  static final int NONE = 0xFF00;

  private static final int ENTRY = 16;
  private static final int MAX_ENTRIES = 8192;
  private static final byte[] END = {(byte) 0xFF, (byte) 0xFF};

  /** Each picture's areas, in the order in which they are looked at. */
  final SortedMap<Integer, List<Map<String, Object>>> areas = new TreeMap<>();

  /** The end mark and whatever follows it. */
  private final byte[] tail;

  TouchTable(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    while (in.remaining() >= ENTRY && in.getChar(in.position()) < NONE) {
      int page = in.getChar();
      int left = in.getShort();
      int top = in.getShort();
      List<Integer> at = List.of(left, top, in.getShort() - left + 1, in.getShort() - top + 1);
      Map<String, Object> area =
          Json.object("type", TYPE, "at", at, "next", word(in), "pressed", word(in));
      Integer code = word(in);
      Json.with(area, "code", code == null ? null : "%04X".formatted(code));
      areas.computeIfAbsent(page, unused -> new ArrayList<>()).add(area);
    }
    boolean marked = in.remaining() >= END.length && in.getChar(in.position()) >= NONE;
    tail = marked ? Arrays.copyOfRange(file, in.position(), file.length) : END;
  }

  /** Returns the file for a project's pages. Throws if a value does not fit its word. */
  byte[] write(List<Node> pages) throws IOException {
    int count = pages.stream().mapToInt(page -> page.list("elements").size()).sum();
    if (count > MAX_ENTRIES) {
      throw new IOException("a touch file can have up to " + MAX_ENTRIES + " areas");
    }
    ByteBuffer out =
        ByteBuffer.allocate(Math.min(count * ENTRY + tail.length, MAX_ENTRIES * ENTRY));
    for (Node page : pages) {
      for (Node area : page.list("elements")) {
        out.putChar((char) whole("id", page.get("id"), 0, NONE - 1));
        writeCorners(out, area.list("at"));
        for (String name : List.of("next", "pressed")) {
          out.putChar((char) (area.has(name) ? whole(name, area.get(name), 0, NONE - 1) : NONE));
        }
        out.putChar((char) (area.has("code") ? code(area.get("code")) : NONE));
      }
    }
    return out.put(tail, 0, out.remaining()).array();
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

  private static void writeCorners(ByteBuffer out, List<Node> at) throws IOException {
    if (at.size() != 4) {
      throw new IOException("at: expected x, y, width and height");
    }
    int left = whole("at", at.get(0), Short.MIN_VALUE, Short.MAX_VALUE);
    int top = whole("at", at.get(1), Short.MIN_VALUE, Short.MAX_VALUE);
    out.putShort((short) left).putShort((short) top);
    out.putShort((short) farEdge(left, at.get(2))).putShort((short) farEdge(top, at.get(3)));
  }

  private static int farEdge(int near, Node length) throws IOException {
    return near - 1 + whole("at", length, Short.MIN_VALUE - near + 1, Short.MAX_VALUE - near + 1);
  }

  private static int code(Node code) throws IOException {
    String digits = code.scalar().replaceFirst("(?i)^0x", "");
    if (!digits.matches("\\p{XDigit}{1,4}") || Integer.parseInt(digits, 16) >= NONE) {
      throw new IOException("code: expected hex from 0000 to FEFF");
    }
    return Integer.parseInt(digits, 16);
  }

  private static @Nullable Integer word(ByteBuffer in) {
    int value = in.getChar();
    return value < NONE ? value : null;
  }
}
