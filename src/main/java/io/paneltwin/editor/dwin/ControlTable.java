package io.paneltwin.editor.dwin;

import io.paneltwin.controls.format.Slot.Place;
import io.paneltwin.controls.format.TouchFile;
import io.paneltwin.controls.format.TouchKind;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.DialFields;
import io.paneltwin.controls.format.TouchLayouts.DragFields;
import io.paneltwin.controls.format.TouchLayouts.KeyValueFields;
import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Area;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * DGUS's touch controls. An element carries its whole record, so what the editor does not offer,
 * such as a keypad's limits, stays with it when it is moved or copied.
 */
final class ControlTable extends TouchTable {
  private static final String RECORD = "record";
  private static final int CODE = TouchLayouts.MODE.at();
  private static final int MAX_PLAIN_CODE = (TouchLayouts.SILENT << 8) - 1;
  private static final int MAX_WORD = 0xFFFF;

  private final byte[] tail;

  ControlTable(byte[] file) throws IOException {
    int end = 0;
    for (List<byte[]> records : TouchFile.read(file).values()) {
      for (byte[] record : records) {
        describe(record);
        end += length(record);
      }
    }
    tail = tail(file, end);
  }

  @Override
  byte[] write(List<Node> pages) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    List<String> written = new ArrayList<>();
    for (Node page :
        pages.stream().sorted(Comparator.comparingInt(each -> each.number("id", 0))).toList()) {
      for (Node area : page.list("elements")) {
        byte[] record = record(area);
        TouchLayouts.putPage(record, whole("id", page.get("id"), 0, TouchLayouts.MAX_PAGE));
        file.write(record, 0, length(record));
        written.add(digits(record));
      }
    }
    file.writeBytes(tail);
    // A record that starts with FE reads as a part of the one before, and FF FF as the end.
    Stream<byte[]> read =
        TouchFile.read(file.toByteArray()).values().stream().flatMap(List::stream);
    if (!read.map(ControlTable::digits).toList().equals(written)) {
      throw new IOException(
          "a touch file cannot hold a control with sound 15 on a page from 3584 to 3839, or on 4095");
    }
    return file.toByteArray();
  }

  private void describe(byte[] record) {
    TouchKind kind = TouchKind.of(record);
    Map<String, Object> area = add(TouchLayouts.page(record), ByteBuffer.wrap(record));
    if (kind != null && kind.hasVariable()) {
      area.put("variable", hex(TouchLayouts.VP.of(record)));
    }
    if (kind == TouchKind.PLAIN_KEY || kind == TouchKind.KEY_VALUE) {
      int at = kind == TouchKind.PLAIN_KEY ? CODE : KeyValueFields.VALUE.at();
      area.put("code", hex(ByteBuffer.wrap(record).getChar(at)));
    }
    area.put("name", (label(kind) + " " + area.getOrDefault("variable", "")).strip());
    area.put(RECORD, digits(record));
  }

  private static byte[] record(Node area) throws IOException {
    byte[] record = carried(area);
    Area before = TouchLayouts.BOX.of(record, new Area());
    place(area, ByteBuffer.wrap(record));
    TouchKind kind = TouchKind.of(record);
    if (kind == TouchKind.PLAIN_KEY || kind == TouchKind.PAGE_KEY || kind == TouchKind.KEY_VALUE) {
      return key(area, record);
    }
    boolean bound = kind != null && kind.hasVariable();
    if (area.has("code") || (!bound && area.has("variable"))) {
      throw new IOException(
          (area.has("code") ? "code" : "variable") + ": a " + label(kind) + " has none");
    }
    if (bound) {
      TouchLayouts.VP.put(record, hexWord(area, "variable", MAX_WORD));
    }
    moveTrack(kind, record, before);
    return record;
  }

  private static byte[] carried(Node area) throws IOException {
    String digits = area.text(RECORD, "");
    if (area.has(RECORD) && !digits.matches("(\\p{XDigit}{32}){1,4}")) {
      throw new IOException("record: expected 16, 32, 48 or 64 bytes in hex");
    }
    return Arrays.copyOf(
        area.has(RECORD)
            ? HexFormat.of().parseHex(digits)
            : TouchKind.PAGE_KEY.record(0, new Area()),
        TouchLayouts.MAX_SIZE);
  }

  /** Makes a key of the kind that its variable and its code call for. */
  private static byte[] key(Node area, byte[] old) throws IOException {
    TouchKind kind =
        area.has("variable")
            ? TouchKind.KEY_VALUE
            : area.has("code") ? TouchKind.PLAIN_KEY : TouchKind.PAGE_KEY;
    byte[] record = old;
    if (kind != TouchKind.of(old)) {
      record = Arrays.copyOf(kind.record(0, new Area()), TouchLayouts.MAX_SIZE);
      System.arraycopy(old, 0, record, 0, CODE);
    }
    if (kind == TouchKind.KEY_VALUE) {
      TouchLayouts.VP.put(record, hexWord(area, "variable", MAX_WORD));
      KeyValueFields.VALUE.put(record, area.has("code") ? hexWord(area, "code", MAX_WORD) : 0);
    } else if (kind == TouchKind.PLAIN_KEY) {
      ByteBuffer.wrap(record).putChar(CODE, (char) hexWord(area, "code", MAX_PLAIN_CODE));
    }
    return record;
  }

  /** A slider's track and a dial's centre keep their place within the area. */
  private static void moveTrack(@Nullable TouchKind kind, byte[] record, Area before) {
    Area now = TouchLayouts.BOX.of(record, new Area());
    int right = now.x() - before.x();
    int down = now.y() - before.y();
    int wider = now.width() - before.width();
    int taller = now.height() - before.height();
    if (kind == TouchKind.DRAG) {
      int at = DragFields.BOX.at();
      shift(record, at, right, down);
      shift(record, at + 4, right + wider, down + taller);
    } else if (kind == TouchKind.DIAL) {
      shift(record, DialFields.CENTER.at(), right + wider / 2, down + taller / 2);
    }
  }

  private static void shift(byte[] record, int at, int right, int down) {
    Place point = new Place(at);
    point.put(record, point.x(record) + right, point.y(record) + down);
  }

  private static String digits(byte[] record) {
    return HexFormat.of().formatHex(record, 0, length(record));
  }

  private static int length(byte[] record) {
    int length = TouchLayouts.BLOCK;
    while (length < record.length && record[length] == TouchLayouts.MORE) {
      length += TouchLayouts.BLOCK;
    }
    return length;
  }

  private static String label(@Nullable TouchKind kind) {
    return kind == null ? "control that is not built" : kind.label();
  }
}
