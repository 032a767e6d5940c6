package io.paneltwin.controls.touched;

import io.paneltwin.controls.art.Paragraph;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.KeyboardFields;
import io.paneltwin.controls.format.TouchLayouts.KeyboardStyle;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.Encoding;

/**
 * The entry of a text. The Chinese input keeps the characters that it finds, and adds Latin ones.
 */
final class Keyboard extends Entry {
  /** With its end mark, that is all that one upload holds. */
  private static final int MAX_WORDS = 0x7B;

  private static final int DONE = 0x5A;

  private final byte[] text = new byte[2 * MAX_WORDS];
  private final Paragraph echo = new Paragraph();
  private final Area cursor = new Area();
  private int length;
  private int position;

  Keyboard(Press press) {
    super(press);
  }

  @Override
  TouchLayouts.KeysPlace keys() {
    return style().keys();
  }

  @Override
  void begin() {
    length =
        KeyboardFields.EDITS.isSet(record)
            ? stage.memory.textLength(opener.vp(), room(), Encoding.GBK)
            : 0;
    stage.memory.read(2 * opener.vp(), text, 0, length);
    position = length;
    setStatus(1, 0);
  }

  @Override
  Outcome take(int code) {
    switch (code) {
      case ENTER -> {
        return Outcome.ACCEPTED;
      }
      case CANCEL -> {
        return Outcome.CANCELLED;
      }
      case BACKSPACE -> remove(before(position), position);
      case DELETE -> remove(position, after(position));
      case LEFT -> position = before(position);
      case RIGHT -> position = after(position);
      case '\r' -> {
        if (length + 2 <= room()) {
          insert('\r');
          insert('\n');
        }
      }
      default -> insert(code);
    }
    return Outcome.OPEN;
  }

  @Override
  void store() {
    int address = 2 * opener.vp();
    stage.memory.write(address, text, 0, length);
    stage.memory.set(address + length, 2 + length % 2, -1);
    setStatus(2, (DONE << 8) | length);
    press.report(opener, opener.vp(), (length + 3) / 2);
  }

  @Override
  protected void lay() {
    if (!open) {
      return;
    }
    echo.text.clear();
    KeyboardStyle style = style();
    int typed = 0;
    for (int at = 0; at < length; at = after(at)) {
      int code =
          after(at) - at == 1 ? text[at] & 0xFF : ((text[at] & 0xFF) << 8) | (text[at + 1] & 0xFF);
      echo.text.add(style.hidden().of(record) == 1 ? '*' : code);
      typed += at < position ? 1 : 0;
    }
    // A blank at the end gives the cursor a place there.
    echo.text.add(' ');
    int x = style.topLeft().x(record);
    int y = style.topLeft().y(record);
    echo.box.corners(x, y, style.bottomRight().x(record), style.bottomRight().y(record));
    echo.lay(pen(), x, y, 0, 0, 0, bounds);
    cursor.set(0, 0, 0, 0);
    if (echo.locate(pen(), typed, cursor)) {
      bounds.include(cursor);
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    echo.draw(canvas, pen(), style().color().signed(record));
    Rectangles.fill(
        canvas,
        cursor.x(),
        cursor.y(),
        cursor.width(),
        cursor.height(),
        style().whiteCursor().isSet(record) ? WHITE : BLACK);
  }

  private void insert(int code) {
    if (code > 0 && code < CANCEL && length < room()) {
      System.arraycopy(text, position, text, position + 1, length++ - position);
      text[position++] = (byte) code;
    }
  }

  private void remove(int from, int to) {
    System.arraycopy(text, to, text, from, length - to);
    length -= to - from;
    position = from;
  }

  /** Returns where the character that starts there ends. */
  private int after(int at) {
    return at == length
        ? at
        : Math.min(at + (style().encoding().mixesWidths() && text[at] < 0 ? 2 : 1), length);
  }

  /** Returns where the character that ends there starts. */
  private int before(int end) {
    int at = 0;
    while (after(at) < end) {
      at = after(at);
    }
    return at;
  }

  private KeyboardStyle style() {
    return KeyboardStyle.of(record);
  }

  /** Writes so many bytes of the word before the text, if that is its status. */
  private void setStatus(int bytes, int value) {
    if (KeyboardFields.STATUS.of(record) == style().hasStatus()) {
      stage.memory.set(2 * (opener.vp() - 1), bytes, value);
    }
  }

  private int room() {
    return 2 * Math.min(KeyboardFields.MOST_WORDS.of(record), MAX_WORDS);
  }

  private Pen pen() {
    int font = KeyboardFields.FONT.of(record);
    return stage.lettering.text(
        style().encoding(),
        0,
        font,
        style().width().of(record),
        style().height().of(record),
        false);
  }
}
