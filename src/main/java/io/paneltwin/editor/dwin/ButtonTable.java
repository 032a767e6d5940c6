package io.paneltwin.editor.dwin;

import io.paneltwin.pages.format.Node;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;

/** The touch file of a classic or TA set. Each entry has eight words, and the last is a code. */
final class ButtonTable extends TouchTable {
  private static final int ENTRY = 16;
  private static final int CODE = 14;
  private static final int MAX_ENTRIES = 8192;

  private final byte[] tail;

  ButtonTable(byte[] file) {
    ByteBuffer in = ByteBuffer.wrap(file);
    int at = 0;
    for (; at + ENTRY <= file.length && in.getChar(at) < NONE; at += ENTRY) {
      Map<String, Object> area = add(in.getChar(at), in.slice(at, ENTRY));
      Integer code = word(in, at + CODE);
      if (code != null) {
        area.put("code", hex(code));
      }
    }
    tail = tail(file, at);
  }

  @Override
  byte[] write(List<Node> pages) throws IOException {
    int count = pages.stream().mapToInt(page -> page.list("elements").size()).sum();
    if (count > MAX_ENTRIES) {
      throw new IOException("a touch file can have up to " + MAX_ENTRIES + " areas");
    }
    ByteBuffer out =
        ByteBuffer.allocate(Math.min(count * ENTRY + tail.length, MAX_ENTRIES * ENTRY));
    for (Node page : pages) {
      for (Node area : page.list("elements")) {
        ByteBuffer entry = ByteBuffer.allocate(ENTRY);
        entry.putChar(0, (char) whole("id", page.get("id"), 0, NONE - 1));
        place(area, entry);
        entry.putChar(CODE, (char) (area.has("code") ? hexWord(area, "code", NONE - 1) : NONE));
        out.put(entry);
      }
    }
    return out.put(tail, 0, out.remaining()).array();
  }
}
