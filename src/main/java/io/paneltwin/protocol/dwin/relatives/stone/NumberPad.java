package io.paneltwin.protocol.dwin.relatives.stone;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.text.Lettering;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Point;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.raster.Size;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keypad that command 7C opens: a line for the digits, above five rows of keys. */
final class NumberPad {
  private static final String BACKSPACE = "Del";
  private static final String ESCAPE = "Esc";
  private static final String ENTER = "OK";

  /** Row by row. The last key takes up the rest of its row. */
  static final List<String> KEYS =
      List.of("1", "2", "3", "4", "5", "6", "7", "8", "9", ESCAPE, "0", BACKSPACE, ENTER);

  // The bits of the options.
  private static final int HIDES_DIGITS = 0x80;
  private static final int CLEARS = 0x40;

  private static final int COLUMNS = 3;
  private static final int KEY_WIDTH = 60;
  private static final int KEY_HEIGHT = 38;
  private static final int WIDTH = COLUMNS * KEY_WIDTH;
  private static final int HEIGHT = 6 * KEY_HEIGHT;
  private static final int GLYPH_WIDTH = 12;
  private static final int GLYPH_HEIGHT = 24;
  private static final short FRAME = 0x4208;
  private static final short KEY_COLOR = (short) 0xCE59;
  private static final short PAPER = (short) 0xFFFF;

  private final DwinModule module;
  private final Area whole = new Area();
  private final StringBuilder digits = new StringBuilder();

  /** What the keypad hides, if it is to be put back. */
  private @Nullable Canvas under;

  private @Nullable Consumer<String> whenDone;
  private int most;
  private boolean hidesDigits;

  NumberPad(DwinModule module) {
    this.module = module;
  }

  boolean isOpen() {
    return whenDone != null;
  }

  /** A keypad that would run off the screen is moved onto it. */
  void open(int x, int y, int mostDigits, int options, Consumer<String> done) {
    close();
    Canvas canvas = module.display.presenter.canvas();
    whole.set(
        Math.max(Math.min(x, canvas.width() - WIDTH), 0),
        Math.max(Math.min(y, canvas.height() - HEIGHT), 0),
        WIDTH,
        HEIGHT);
    if ((options & CLEARS) != 0) {
      under = canvas.spare(new Size(WIDTH, HEIGHT));
      Blits.copy(under, canvas, whole.x(), whole.y(), WIDTH, HEIGHT, 0, 0);
    }
    whenDone = done;
    most = mostDigits;
    hidesDigits = (options & HIDES_DIGITS) != 0;
    digits.setLength(0);
    KEYS.forEach(key -> drawBox(area(key), KEY_COLOR, key));
    drawDigits();
  }

  void close() {
    if (under != null) {
      Blits.copy(
          module.display.presenter.canvas(), under, 0, 0, WIDTH, HEIGHT, whole.x(), whole.y());
    }
    under = null;
    whenDone = null;
  }

  Area area(String key) {
    int index = KEYS.indexOf(key);
    return new Area()
        .set(
            whole.x() + index % COLUMNS * KEY_WIDTH,
            whole.y() + (1 + index / COLUMNS) * KEY_HEIGHT,
            key.equals(ENTER) ? WIDTH : KEY_WIDTH,
            KEY_HEIGHT);
  }

  void press(Point point) {
    KEYS.stream()
        .filter(key -> area(key).contains(point.x(), point.y()))
        .findFirst()
        .ifPresent(this::type);
  }

  private void type(String key) {
    module.parts.click(true);
    if (key.equals(ENTER) || key.equals(ESCAPE)) {
      Consumer<String> done = requireNonNull(whenDone);
      close();
      done.accept(key.equals(ENTER) ? digits.toString() : "");
    } else {
      if (key.equals(BACKSPACE)) {
        digits.setLength(Math.max(digits.length() - 1, 0));
      } else if (digits.length() < most) {
        digits.append(key);
      }
      drawDigits();
    }
    module.display.presenter.refresh();
  }

  /** Of more digits than fit, the last are shown. */
  private void drawDigits() {
    String shown = digits.substring(Math.max(digits.length() - (WIDTH / GLYPH_WIDTH - 1), 0));
    drawBox(
        new Area().set(whole.x(), whole.y(), WIDTH, KEY_HEIGHT),
        PAPER,
        hidesDigits ? "*".repeat(shown.length()) : shown);
  }

  private void drawBox(Area box, short color, String label) {
    Canvas canvas = module.display.presenter.canvas();
    Lettering lettering = module.lettering;
    Rectangles.fill(canvas, box.x(), box.y(), box.width(), box.height(), color);
    Rectangles.outline(canvas, box.x(), box.y(), box.width(), box.height(), FRAME);
    lettering
        .style(lettering.builtIn(), Encoding.EIGHT_BIT, GLYPH_WIDTH, GLYPH_HEIGHT)
        .colors(0, TextStyle.NONE);
    lettering.drawLine(
        canvas,
        box.x() + (box.width() - label.length() * GLYPH_WIDTH) / 2,
        box.y() + (box.height() - GLYPH_HEIGHT) / 2,
        label.getBytes(US_ASCII),
        0,
        label.length());
  }
}
