package io.paneltwin.pages;

import static java.util.Objects.requireNonNull;

import io.paneltwin.pages.format.Json;
import io.paneltwin.pages.format.Node;
import io.paneltwin.raster.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays out the built-in keyboards and dialogs, as pages of the ordinary elements. */
final class Dialogs {
  private static final List<String> LOWER =
      List.of("1234567890-=", "qwertyuiop[]", "asdfghjkl;'\\", "zxcvbnm,./`");
  private static final List<String> UPPER =
      List.of("!@#$%^&*()_+", "QWERTYUIOP{}", "ASDFGHJKL:\"|", "ZXCVBNM<>?~");
  private static final String PANEL = "#18202C";
  private static final String KEY = "#38465A";
  private static final String ACCENT = "#1878C8";

  private final Size screen;
  private final List<Object> elements = new ArrayList<>();

  // The grid of the dialog that is being laid out.
  private int left;
  private int top;
  private int cellWidth;
  private int cellHeight;

  Dialogs(Size screen) {
    this.screen = screen;
  }

  Node page(String name, boolean caps, @Nullable Action asking) {
    elements.clear();
    switch (name) {
      case "keyboard" -> keyboard(caps);
      case "keypad" -> keypad(requireNonNull(asking));
      case "backlight" -> backlight();
      default -> clock();
    }
    return Json.node(Json.object("id", Node.NONE, "elements", elements));
  }

  private void keyboard(boolean caps) {
    grid(12, 6);
    field(12);
    for (int row = 0; row < LOWER.size(); row++) {
      for (int column = 0; column < LOWER.get(row).length(); column++) {
        character(column, row + 1, (caps ? UPPER : LOWER).get(row).substring(column, column + 1));
      }
    }
    key(11, 4, 1, "Del", "do", "delete", "repeat", true);
    key(0, 5, 2, "Esc", "do", "escape");
    key(2, 5, 2, "Caps", "do", "caps", "background", caps ? ACCENT : KEY);
    key(4, 5, 4, "", "do", "append", "characters", " ");
    key(8, 5, 1, "<", "do", "left");
    key(9, 5, 1, ">", "do", "right");
    key(10, 5, 2, "Enter", "do", "enter", "background", ACCENT);
  }

  private void keypad(Action asking) {
    grid(5, 6);
    add(
        "text",
        0,
        0,
        5,
        "text",
        asking.target().size() == 0
            ? ""
            : limit(asking, asking.target().min()) + " to " + limit(asking, asking.target().max()),
        "align",
        "center",
        "middle",
        true);
    top += cellHeight;
    field(5);
    for (int i = 0; i < 12; i++) {
      character(i % 3, 1 + i / 3, "789456123-0.".substring(i, i + 1));
    }
    key(3, 1, 2, "Del", "do", "delete", "repeat", true);
    key(3, 2, 2, "Esc", "do", "escape");
    key(3, 3, 1, "<", "do", "left");
    key(4, 3, 1, ">", "do", "right");
    key(3, 4, 2, "Enter", "do", "enter", "background", ACCENT);
  }

  private static String limit(Action asking, long value) {
    return BigDecimal.valueOf(value, asking.decimals()).toPlainString();
  }

  private void backlight() {
    grid(8, 3);
    add("text", 0, 0, 8, "text", "Backlight", "align", "center", "middle", true);
    // It stops short of 0, at which nobody could find it again.
    add(
        "slider",
        0,
        1,
        8,
        "variable",
        address(Registers.BACKLIGHT),
        "min",
        1,
        "max",
        63,
        "color",
        ACCENT,
        "background",
        KEY,
        "radius",
        cellHeight / 8);
    key(3, 2, 2, "OK", "do", "escape", "background", ACCENT);
  }

  private void clock() {
    grid(12, 5);
    List<String> names = List.of("Year", "Month", "Day", "Hour", "Minute", "Second");
    int[] most = {99, 12, 31, 23, 59, 59};
    for (int i = 0; i < most.length; i++) {
      String register = address(Registers.YEAR + i);
      int least = i == 1 || i == 2 ? 1 : 0;
      add("text", 2 * i, 0, 2, "text", names.get(i), "align", "center", "middle", true);
      key(
          2 * i,
          1,
          2,
          "+",
          "do",
          "add-wrap",
          "variable",
          register,
          "min",
          least,
          "max",
          most[i],
          "repeat",
          true);
      add(
          "number",
          2 * i,
          2,
          2,
          "variable",
          register,
          "digits",
          2,
          "align",
          "center",
          "middle",
          true);
      key(
          2 * i,
          3,
          2,
          "-",
          "do",
          "add-wrap",
          "value",
          -1,
          "variable",
          register,
          "min",
          least,
          "max",
          most[i],
          "repeat",
          true);
    }
    key(0, 4, 4, "Cancel", "do", "escape");
    key(
        8,
        4,
        4,
        "OK",
        "do",
        "assign",
        "variable",
        address(Registers.SET_CLOCK),
        "background",
        ACCENT);
  }

  /** Centres so many cells of a keyboard's size, on a panel. */
  private void grid(int columns, int rows) {
    cellWidth = screen.width() * 2 / 25;
    cellHeight = screen.height() * 2 / 15;
    left = (screen.width() - columns * cellWidth) / 2;
    top = (screen.height() - rows * cellHeight) / 2;
    int rim = cellHeight / 8;
    elements.add(
        Json.object(
            "type",
            "box",
            "at",
            List.of(
                left - rim, top - rim, columns * cellWidth + 2 * rim, rows * cellHeight + 2 * rim),
            "background",
            PANEL,
            "radius",
            2 * rim));
  }

  private void field(int columns) {
    add(
        "string",
        0,
        0,
        columns,
        "variable",
        address(Variables.BUFFER),
        "color",
        "#000000",
        "background",
        "#FFFFFF",
        "middle",
        true);
  }

  private void character(int column, int row, String character) {
    key(column, row, 1, character, "do", "append", "characters", character);
  }

  private void key(int column, int row, int span, String caption, Object... more) {
    Json.with(
        add(
            "key",
            column,
            row,
            span,
            "text",
            caption,
            "background",
            KEY,
            "radius",
            cellHeight / 8,
            "look",
            "invert"),
        more);
  }

  private Map<String, Object> add(String type, int column, int row, int span, Object... more) {
    int gap = Math.max(cellHeight / 20, 1);
    int height = Math.max(8, Math.min(Math.min(cellHeight, cellWidth) / 16 * 8, 200));
    Map<String, Object> element =
        Json.object(
            "type",
            type,
            "at",
            List.of(
                left + column * cellWidth + gap,
                top + row * cellHeight + gap,
                span * cellWidth - 2 * gap,
                cellHeight - 2 * gap),
            "font",
            "sans-" + (height == 8 ? 16 : height));
    elements.add(Json.with(element, more));
    return element;
  }

  private static String address(int address) {
    return "0x" + Integer.toHexString(address);
  }
}
