package io.paneltwin.controls.touched;

import io.paneltwin.controls.art.Paragraph;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.KeyboardFields;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.Encoding;

/** The entry of a text. */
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
    return KeyboardFields.KEYS;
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
      case BACKSPACE -> remove(position - 1);
      case DELETE -> remove(position);
      case LEFT -> position = Math.max(position - 1, 0);
      case RIGHT -> position = Math.min(position + 1, length);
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
    for (int i = 0; i < length; i++) {
      echo.text.add(KeyboardFields.HIDDEN.of(record) == 1 ? '*' : text[i] & 0xFF);
    }
    // A blank at the end gives the cursor a place there.
    echo.text.add(' ');
    int x = KeyboardFields.TOP_LEFT.x(record);
    int y = KeyboardFields.TOP_LEFT.y(record);
    echo.box.corners(
        x, y, KeyboardFields.BOTTOM_RIGHT.x(record), KeyboardFields.BOTTOM_RIGHT.y(record));
    echo.lay(pen(), x, y, 0, 0, 0, bounds);
    cursor.set(0, 0, 0, 0);
    if (echo.locate(pen(), position, cursor)) {
      bounds.include(cursor);
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    echo.draw(canvas, pen(), KeyboardFields.COLOR.signed(record));
    Rectangles.fill(
        canvas,
        cursor.x(),
        cursor.y(),
        cursor.width(),
        cursor.height(),
        KeyboardFields.WHITE_CURSOR.isSet(record) ? WHITE : BLACK);
  }

  private void insert(int code) {
    if (code > 0 && code < CANCEL && length < room()) {
      System.arraycopy(text, position, text, position + 1, length++ - position);
      text[position++] = (byte) code;
    }
  }

  private void remove(int at) {
    if (at >= 0 && at < length) {
      System.arraycopy(text, at + 1, text, at, --length - at);
      position = at;
    }
  }

  /** Writes so many bytes of the word before the text, if that is its status. */
  private void setStatus(int bytes, int value) {
    if (KeyboardFields.STATUS.of(record) == KeyboardFields.HAS_STATUS) {
      stage.memory.set(2 * (opener.vp() - 1), bytes, value);
    }
  }

  private int room() {
    return 2 * Math.min(KeyboardFields.MOST_WORDS.of(record), MAX_WORDS);
  }

  private Pen pen() {
    int font = KeyboardFields.FONT.of(record);
    return stage.lettering.text(
        Encoding.EIGHT_BIT,
        font,
        font,
        KeyboardFields.WIDTH.of(record),
        KeyboardFields.HEIGHT.of(record),
        false);
  }
}
