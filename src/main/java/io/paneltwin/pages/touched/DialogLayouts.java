package io.paneltwin.pages.touched;

import static io.paneltwin.pages.format.properties.ActionProperties.CHARACTERS;
import static io.paneltwin.pages.format.properties.ActionProperties.DO;
import static io.paneltwin.pages.format.properties.ActionProperties.LOOK;
import static io.paneltwin.pages.format.properties.ActionProperties.REPEAT;
import static io.paneltwin.pages.format.properties.ActionProperties.VALUE;
import static io.paneltwin.pages.format.properties.ColorProperties.BACKGROUND;
import static io.paneltwin.pages.format.properties.ColorProperties.COLOR;
import static io.paneltwin.pages.format.properties.ColorProperties.OPACITY;
import static io.paneltwin.pages.format.properties.ColorProperties.RADIUS;
import static io.paneltwin.pages.format.properties.ElementProperties.AT;
import static io.paneltwin.pages.format.properties.ElementProperties.MAX;
import static io.paneltwin.pages.format.properties.ElementProperties.MIN;
import static io.paneltwin.pages.format.properties.ElementProperties.VARIABLE;
import static io.paneltwin.pages.format.properties.TextProperties.ALIGN;
import static io.paneltwin.pages.format.properties.TextProperties.DIGITS;
import static io.paneltwin.pages.format.properties.TextProperties.FONT;
import static io.paneltwin.pages.format.properties.TextProperties.MIDDLE;
import static io.paneltwin.pages.format.properties.TextProperties.PADDING;
import static io.paneltwin.pages.format.properties.TextProperties.TEXT;
import static java.util.Objects.requireNonNull;

import io.paneltwin.pages.Binding;
import io.paneltwin.pages.Registers;
import io.paneltwin.pages.Variables;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Align;
import io.paneltwin.pages.format.properties.Choices.Look;
import io.paneltwin.pages.format.properties.ElementType;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.format.properties.Operation;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.raster.Rgb565;
import io.paneltwin.raster.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lays out the built-in keyboards and dialogs, as pages of the ordinary elements. */
final class DialogLayouts {
  private static final List<String> LOWER =
      List.of("1234567890-=", "qwertyuiop[]", "asdfghjkl;'\\", "zxcvbnm,./`");
  private static final List<String> UPPER =
      List.of("!@#$%^&*()_+", "QWERTYUIOP{}", "ASDFGHJKL:\"|", "ZXCVBNM<>?~");

  private static final int PANEL = rgb(0x18202C);
  private static final int KEY = rgb(0x38465A);
  private static final int ACCENT = rgb(0x1878C8);

  /** How far smooth pages are darkened behind a dialog, in percent. */
  private static final int VEIL = 60;

  private final Size screen;
  private final boolean smooth;
  private final List<NodeBuilder> elements = new ArrayList<>();

  // The grid of the dialog that is being laid out.
  private int left;
  private int top;
  private int cellWidth;
  private int cellHeight;

  DialogLayouts(Size screen, boolean smooth) {
    this.screen = screen;
    this.smooth = smooth;
  }

  /** Returns the dialog that an operation opens. Its page has no id. */
  Node page(Operation opener, boolean caps, @Nullable Action asking) {
    elements.clear();
    if (smooth) {
      add(ElementType.BOX, 0, 0, screen.width(), screen.height(), 0)
          .set(BACKGROUND, 0)
          .set(OPACITY, VEIL);
    }
    switch (opener) {
      case KEYBOARD -> keyboard(caps);
      case KEYPAD -> keypad(requireNonNull(asking));
      case BACKLIGHT -> backlight();
      default -> clock();
    }
    return new NodeBuilder()
        .set(PageProperties.ID, Node.NONE)
        .set(PageProperties.ELEMENTS, elements.stream().map(NodeBuilder::build).toList())
        .build();
  }

  private void keyboard(boolean caps) {
    grid(12, 6);
    field(12);
    for (int row = 0; row < LOWER.size(); row++) {
      for (int column = 0; column < LOWER.get(row).length(); column++) {
        character(column, row + 1, (caps ? UPPER : LOWER).get(row).substring(column, column + 1));
      }
    }
    key(11, 4, 1, "Del", Operation.DELETE).set(REPEAT, true);
    key(0, 5, 2, "Esc", Operation.ESCAPE);
    key(2, 5, 2, "Caps", Operation.CAPS).set(BACKGROUND, caps ? ACCENT : KEY);
    key(4, 5, 4, "", Operation.APPEND).set(CHARACTERS, " ");
    key(8, 5, 1, "<", Operation.LEFT);
    key(9, 5, 1, ">", Operation.RIGHT);
    key(10, 5, 2, "Enter", Operation.ENTER).set(BACKGROUND, ACCENT);
  }

  private void keypad(Action asking) {
    grid(5, 6);
    Binding target = asking.target();
    String range =
        target.size() == 0
            ? ""
            : limit(asking, target.min()) + " to " + limit(asking, target.max());
    centred(ElementType.TEXT, 0, 0, 5).set(TEXT, range);
    top += cellHeight;
    field(5);
    for (int i = 0; i < 12; i++) {
      character(i % 3, 1 + i / 3, "789456123-0.".substring(i, i + 1));
    }
    key(3, 1, 2, "Del", Operation.DELETE).set(REPEAT, true);
    key(3, 2, 2, "Esc", Operation.ESCAPE);
    key(3, 3, 1, "<", Operation.LEFT);
    key(4, 3, 1, ">", Operation.RIGHT);
    key(3, 4, 2, "Enter", Operation.ENTER).set(BACKGROUND, ACCENT);
  }

  private static String limit(Action asking, long value) {
    return BigDecimal.valueOf(value, asking.decimals()).toPlainString();
  }

  private void backlight() {
    grid(8, 3);
    centred(ElementType.TEXT, 0, 0, 8).set(TEXT, "Backlight");
    // It stops short of 0, at which nobody could find it again.
    add(ElementType.SLIDER, 0, 1, 8)
        .set(VARIABLE, Registers.BACKLIGHT)
        .set(MIN, 1L)
        .set(MAX, 63L)
        .set(COLOR, ACCENT)
        .set(BACKGROUND, KEY)
        .set(RADIUS, cellHeight / 8);
    key(3, 2, 2, "OK", Operation.ESCAPE).set(BACKGROUND, ACCENT);
  }

  private void clock() {
    grid(12, 5);
    clockColumn(0, "Year", 0, 99);
    clockColumn(1, "Month", 1, 12);
    clockColumn(2, "Day", 1, 31);
    clockColumn(3, "Hour", 0, 23);
    clockColumn(4, "Minute", 0, 59);
    clockColumn(5, "Second", 0, 59);
    key(0, 4, 4, "Cancel", Operation.ESCAPE);
    key(8, 4, 4, "OK", Operation.ASSIGN).set(VARIABLE, Registers.SET_CLOCK).set(BACKGROUND, ACCENT);
  }

  private void clockColumn(int index, String name, long least, long most) {
    int register = Registers.YEAR + index;
    centred(ElementType.TEXT, 2 * index, 0, 2).set(TEXT, name);
    NodeBuilder up = key(2 * index, 1, 2, "+", Operation.ADD_WRAP);
    centred(ElementType.NUMBER, 2 * index, 2, 2).set(VARIABLE, register).set(DIGITS, 2);
    NodeBuilder down = key(2 * index, 3, 2, "-", Operation.ADD_WRAP).set(VALUE, -1L);
    for (NodeBuilder step : List.of(up, down)) {
      step.set(VARIABLE, register).set(MIN, least).set(MAX, most).set(REPEAT, true);
    }
  }

  /** Centres so many cells of a keyboard's size, on a panel. */
  private void grid(int columns, int rows) {
    cellWidth = screen.width() * 2 / 25;
    cellHeight = screen.height() * 2 / 15;
    left = (screen.width() - columns * cellWidth) / 2;
    top = (screen.height() - rows * cellHeight) / 2;
    int rim = cellHeight / 8;
    add(ElementType.BOX, left, top, columns * cellWidth, rows * cellHeight, -rim)
        .set(BACKGROUND, PANEL)
        .set(RADIUS, 2 * rim);
  }

  private void field(int columns) {
    add(ElementType.STRING, 0, 0, columns)
        .set(VARIABLE, Variables.BUFFER)
        .set(COLOR, rgb(0x000000))
        .set(BACKGROUND, rgb(0xFFFFFF))
        .set(RADIUS, smooth ? cellHeight / 8 : 0)
        .set(PADDING, smooth ? cellHeight / 5 : 0)
        .set(MIDDLE, true);
  }

  private void character(int column, int row, String character) {
    key(column, row, 1, character, Operation.APPEND).set(CHARACTERS, character);
  }

  private NodeBuilder key(int column, int row, int span, String caption, Operation operation) {
    return add(ElementType.KEY, column, row, span)
        .set(TEXT, caption)
        .set(DO, operation)
        .set(BACKGROUND, KEY)
        .set(RADIUS, cellHeight / 8)
        .set(LOOK, smooth ? Look.HIGHLIGHT : Look.INVERT);
  }

  private NodeBuilder centred(ElementType type, int column, int row, int span) {
    return add(type, column, row, span).set(ALIGN, Align.CENTER).set(MIDDLE, true);
  }

  private NodeBuilder add(ElementType type, int column, int row, int span) {
    int gap = Math.max(cellHeight / 20, 1);
    int height = Math.max(8, Math.min(Math.min(cellHeight, cellWidth) / 16 * 8, 200));
    return add(
            type,
            left + column * cellWidth,
            top + row * cellHeight,
            span * cellWidth,
            cellHeight,
            gap)
        .set(FONT, "sans-" + (height == 8 ? 16 : height));
  }

  private NodeBuilder add(ElementType type, int x, int y, int width, int height, int inset) {
    NodeBuilder element =
        new NodeBuilder()
            .set(ElementType.TYPE, type)
            .set(AT, List.of(x + inset, y + inset, width - 2 * inset, height - 2 * inset));
    elements.add(element);
    return element;
  }

  private static int rgb(int color) {
    return Rgb565.fromRgb(color) & 0xFFFF;
  }
}
