package io.paneltwin.identify.readers;

import io.paneltwin.identify.needs.Button;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.identify.needs.Variable.Kind;
import io.paneltwin.protocol.Decoded;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.hints.Verdict;
import io.paneltwin.runtime.Timers;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads Topway's packets: the pages, the variables that the host uses, and the keys' reports. */
final class TopwayReader extends LinkReader {
  private static final int READ_PAGE = 0x32;
  private static final int READ_N16 = 0x3E;
  private static final int VALUE = 0x77;
  private static final int KEY_UP = 0x78;
  private static final int KEY_DOWN = 0x79;
  private static final int LAST_PAGE = 999;
  private static final int STRING = 128;

  /** The timers, which report by themselves when they end. */
  private static final int TIMERS = 0x02FFE0;

  /** Of a longer run of variables that one command fills, only so many are shown. */
  private static final int MOST_FILLED = 255;

  /** A key's value follows the report of its release at once. */
  private static final long AT_ONCE = 100 * Timers.MILLISECOND;

  /** What the 16-bit variables are known to hold. */
  private final Map<Integer, Integer> words = new HashMap<>();

  /** The one whose value the module has been asked for, or -1. */
  private int asked = -1;

  private @Nullable Button lastKey;
  private boolean lastWasPress;
  private long lastKeyAt;
  private int lastByte;
  private long commands;

  TopwayReader(Dialect dialect, Verdict verdict) {
    super(dialect, verdict);
  }

  @Override
  void command(Decoded frame, byte[] body) {
    commands++;
    int address = frame.get("address");
    if (frame.name().equals("read-n16")) {
      asked = address;
    } else if (frame.name().equals("write-n16")) {
      words.put(address, frame.get("value"));
    }
    if (frame.name().contains("string")) {
      needs.longestString = Math.max(needs.longestString, frame.rest().length);
    }
    switch (frame.name()) {
      case "page" -> show(frame.get("page"), true);
      case "project" -> needs.projects.add(frame.get("project"));
      case "text-color", "text-background" ->
          needs
              .page(frame.get("page"))
              .colored
              .add(new Page.Element(frame.get("kind") == 1, frame.get("element")));
      case "graph", "graph-append" -> graph(address, frame.get("count"));
      case "bitmap", "packed-bitmap" ->
          needs.variable(page(), new Variable(Kind.BITMAP, address, 0));
      case "read-file" -> needs.doubt("The host reads the project's usr.bin, which is lost.");
      case "write-flash", "read-flash" -> {}
      default -> {
        int count = Math.min(Math.max(frame.get("count"), 1), MOST_FILLED);
        for (int i = 0; i < count; i++) {
          variable(address + i * sizeAt(address));
        }
      }
    }
  }

  @Override
  boolean isReport(byte[] body) {
    int opcode = body[0] & 0xFF;
    return opcode == VALUE
        ? body.length > 5
        : (opcode == KEY_UP || opcode == KEY_DOWN) && body.length == 4;
  }

  @Override
  public void module(byte[] bytes) {
    super.module(bytes);
    for (byte value : bytes) {
      if (lastByte == ':' && value == '>') {
        needs.acknowledges = true;
      }
      lastByte = value;
    }
  }

  @Override
  void message(byte[] body) {
    int opcode = body[0] & 0xFF;
    if (opcode == VALUE && isReport(body)) {
      value(ByteBuffer.wrap(body).getInt(1), Arrays.copyOfRange(body, 5, body.length));
    } else if (isReport(body) && u16(body, 1) <= LAST_PAGE) {
      key(u16(body, 1), body[3] & 0xFF, opcode == KEY_DOWN);
    } else if (opcode == READ_PAGE && body.length == 3 && u16(body, 1) <= LAST_PAGE) {
      show(u16(body, 1), false);
    } else if (opcode == READ_N16 && body.length == 3 && asked % 2 == 0) {
      answered(body);
    } else if ((opcode == 0x72 || opcode == 0x73) && body.length == 5) {
      needs.size.holds(u16(body, 1), u16(body, 3));
    }
  }

  @Override
  void finish() {
    page();
    if (needs.acknowledges == null && lastByte != 0 && commands > 0) {
      needs.acknowledges = false;
    }
  }

  /** A value that the host has not written was there from the start, or comes from a key. */
  private void answered(byte[] body) {
    Integer before = words.put(asked, u16(body, 1));
    if (before == null) {
      needs.startValues.put(asked, u16(body, 1));
    } else if (before != u16(body, 1)) {
      page().add(Button.setting(Button.Kind.POLLED, asked, Arrays.copyOfRange(body, 1, 3)));
    }
    asked = -1;
  }

  private void key(int pageId, int id, boolean down) {
    Button key = needs.page(pageId).add(new Button(Button.Kind.CODE, id));
    // The host may already have left the page on which the key went down.
    if (down || !lastWasPress || !key.equals(lastKey)) {
      show(pageId, false);
    }
    key.onPress |= down;
    key.onRelease |= !down;
    lastKey = key;
    lastWasPress = down;
    lastKeyAt = now;
  }

  private void value(int address, byte[] value) {
    int size = sizeAt(address);
    Button key = lastKey;
    lastKey = null;
    if (size == 0
        || address % size != 0
        || (size == STRING ? value.length > STRING : value.length != size)
        || (address >= TIMERS && size == Integer.BYTES)) {
      return;
    }
    variable(address);
    if (size == Short.BYTES) {
      words.put(address, u16(value, 0));
    }
    boolean ofKey = key != null && (lastWasPress || now - lastKeyAt < AT_ONCE);
    if (key != null && ofKey && key.address == Button.NONE) {
      key.address = address;
      key.value = value;
    } else if (key == null
        || !ofKey
        || key.address != address
        || !Arrays.equals(key.value, value)) {
      page().add(Button.setting(Button.Kind.VALUE, address, value));
    }
  }

  private void graph(int address, int count) {
    Variable known =
        needs.variables.stream()
            .filter(each -> each.kind() == Kind.GRAPH && each.address() == address)
            .findFirst()
            .orElse(new Variable(Kind.GRAPH, address, count));
    if (address % 2 == 0 && address + 2 * count <= 0x080000) {
      needs.variable(page(), known);
    }
  }

  private void variable(int address) {
    int size = sizeAt(address);
    if (size > 0 && address % size == 0) {
      needs.variable(page(), new Variable(size == STRING ? Kind.TEXT : Kind.NUMBER, address, size));
    }
  }

  /** Returns the bytes of the string or number at an address; 0 if neither can lie there. */
  private static int sizeAt(int address) {
    return switch (address >> 16) {
      case 0, 1 -> STRING;
      case 2 -> Integer.BYTES;
      case 3 -> Long.BYTES;
      case 8 -> Short.BYTES;
      default -> 0;
    };
  }
}
