package io.paneltwin.controls.shown.labels;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowLayouts.TableFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Rectangles;
import io.paneltwin.text.Encoding;
import org.apiguardian.api.API;

/** Rows of texts or numbers in a grid. A cell is as wide as the characters that its words hold. */
@API(status = INTERNAL)
public final class Table extends Shown {
  private static final int NO_LINES = 0x20;

  /** Each cell starts with a type, its whole digits and decimals, and a colour. */
  private static final int FORMATTED = 0x40;

  private static final int FORMAT_WORDS = 2;
  private static final int LAST_NUMBER_TYPE = 6;

  private final Line text = new Line();
  private int table;
  private int cells;
  private int rowWords;

  public Table(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void lay(int vp) {
    int columns = TableFields.COLUMNS.of(record);
    table = vp;
    cells = vp + (TableFields.CELL_WORDS.isSet(record) ? 0 : (columns + 1) / 2);
    rowWords = wordsBefore(columns);
    watch(vp, Math.min(cells - vp + TableFields.ROWS.of(record) * rowWords, Memory.WORDS));
    if (pen().advance(' ') > 0 && pen().height() > 0) {
      TableFields.BOX.of(record, bounds);
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    int pitch = pen().height() + 1;
    int left = bounds.x();
    int first = TableFields.FIRST_COLUMN.of(record);
    for (int column = TableFields.KEEPS_COLUMN_0.isSet(record) ? 0 : first;
        column < TableFields.COLUMNS.of(record) && left < canvas.clipRight();
        column = Math.max(column + 1, first)) {
      int width = width(words(column));
      if (left + width + 2 > bounds.x() + bounds.width()) {
        return;
      }
      if (width > 0 && left + width + 2 > canvas.clipLeft()) {
        paintColumn(canvas, column, left, width, pitch);
      }
      left += width > 0 ? width + 1 : 0;
    }
  }

  private void paintColumn(Canvas canvas, int column, int left, int width, int pitch) {
    int first = TableFields.FIRST_ROW.of(record);
    int start = cells + wordsBefore(column);
    int top = bounds.y();
    for (int row = TableFields.KEEPS_ROW_0.isSet(record) ? 0 : first;
        row < TableFields.ROWS.of(record) && top + pitch < bounds.y() + bounds.height();
        row = Math.max(row + 1, first), top += pitch) {
      if (top < canvas.clipBottom() && top + pitch >= canvas.clipTop()) {
        if (!has(NO_LINES)) {
          Rectangles.outline(
              canvas, left, top, width + 2, pitch + 1, TableFields.LINE_COLOR.signed(record));
        }
        short color = compose(start + row * rowWords, words(column));
        int fitting = 0;
        for (int used = 0;
            fitting < text.length() && used + pen().advance(text.at(fitting)) <= width;
            fitting++) {
          used += pen().advance(text.at(fitting));
        }
        text.draw(canvas, pen(), 0, 0, fitting, left + 1, top + 1, color);
      }
    }
  }

  /** Sets the text of a cell, and returns its colour. */
  private short compose(int cell, int words) {
    int skipped = has(FORMATTED) ? FORMAT_WORDS : 0;
    int type = memory.u8(2 * cell);
    if (skipped > 0 && type <= LAST_NUMBER_TYPE) {
      int digits = memory.u8(2 * cell + 1);
      text.clear()
          .addNumber(
              memory.number(cell + skipped, NumberType.of(type), 0),
              digits >> 4,
              digits & 0x0F,
              false);
    } else {
      Encoding encoding = TableFields.FONTS.encoding(record);
      text.clear()
          .addText(
              memory,
              cell + skipped,
              memory.textLength(cell + skipped, 2 * (words - skipped), encoding),
              encoding);
    }
    return skipped > 0 ? (short) memory.word(cell + 1) : TableFields.TEXT_COLOR.signed(record);
  }

  private int width(int words) {
    boolean wide = TableFields.FONTS.encoding(record) == Encoding.UNICODE;
    return has(FORMATTED) && words <= FORMAT_WORDS
        ? 0
        : (wide ? words : 2 * words) * pen().advance(' ');
  }

  private int words(int column) {
    return TableFields.CELL_WORDS.isSet(record)
        ? TableFields.CELL_WORDS.of(record)
        : memory.u8(2 * table + column);
  }

  private int wordsBefore(int column) {
    int words = 0;
    for (int i = 0; i < column; i++) {
      words += words(i);
    }
    return words;
  }

  private boolean has(int flag) {
    return (TableFields.FONTS.flags().of(record) & flag) != 0;
  }

  private Pen pen() {
    return stage.lettering.text(TableFields.FONTS, record, /* proportional= */ false);
  }
}
