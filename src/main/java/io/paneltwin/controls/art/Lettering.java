package io.paneltwin.controls.art;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.text.BuiltInFont;
import io.paneltwin.text.CellPainter;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.Font;
import io.paneltwin.text.Glyph;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The fonts of a project. Each call sets up the one pen of its sort anew, and returns it. */
@API(status = INTERNAL)
public final class Lettering {
  private final LibrarySlots libraries;
  private final Diagnostics diagnostics;
  private final Font builtIn = new BuiltInFont();
  private final @Nullable Font[] fonts = new Font[LibrarySlots.COUNT];
  private final CellPainter cells = new CellPainter();
  private final CellPen pen = new CellPen();
  private @Nullable GreyPen greyPen;

  public Lettering(LibrarySlots libraries, Diagnostics diagnostics) {
    this.libraries = libraries;
    this.diagnostics = diagnostics;
  }

  /** Returns the pen of numbers and clocks, whose cells are twice as high as they are wide. */
  public Pen digits(int font, int width) {
    return text(Encoding.EIGHT_BIT, font, font, width, 2 * width, false);
  }

  /**
   * Returns the pen of a text.
   *
   * @param ascii the font of one-byte characters, in an encoding that has longer ones too
   * @param proportional whether glyphs are cut to their ink, in an encoding that has one length
   */
  public Pen text(
      Encoding encoding, int ascii, int other, int width, int height, boolean proportional) {
    pen.encoding = encoding;
    pen.ascii = ascii;
    pen.other = other;
    pen.width = width;
    pen.height = Math.min(height, Glyph.MAX_SIDE);
    pen.proportional = proportional && !encoding.mixesWidths();
    return pen;
  }

  /** The same, for the fonts that a record names. */
  public Pen text(ShowLayouts.TextFonts fields, byte[] record, boolean proportional) {
    return text(
        fields.encoding(record),
        fields.ascii().of(record),
        fields.other().of(record),
        fields.width().of(record),
        fields.height().of(record),
        proportional);
  }

  /** Returns the pen of a grey font, scaled by so many sixteenths. */
  public Pen grey(int font, int sixteenths) {
    if (greyPen == null) {
      greyPen = new GreyPen(libraries, diagnostics);
    }
    return greyPen.choose(font, sixteenths);
  }

  /** Call it after a library has changed in flash. */
  public void forget() {
    cells.forgetGlyphs();
    greyPen = null;
  }

  private Font font(int library) {
    Font font = fonts[library];
    if (font == null) {
      font = new LibraryFont(libraries, library, library == 0 ? builtIn : font(0), diagnostics);
      fonts[library] = font;
    }
    return font;
  }

  private final class CellPen implements Pen {
    private Encoding encoding = Encoding.EIGHT_BIT;
    private int ascii;
    private int other;
    private int width;
    private int height;
    private boolean proportional;

    @Override
    public Encoding encoding() {
      return encoding;
    }

    @Override
    public int height() {
      return height;
    }

    @Override
    public int advance(int code) {
      if (!proportional || !choose(code)) {
        return cellWidth(code);
      }
      int ink = cells.inkRight() - cells.inkLeft();
      return ink > 0 ? ink + 1 : cellWidth(code) / 2;
    }

    @Override
    public void draw(Canvas canvas, int code, int x, int y, short color) {
      boolean visible =
          x < canvas.clipRight()
              && x + cellWidth(code) > canvas.clipLeft()
              && y < canvas.clipBottom()
              && y + height > canvas.clipTop();
      if (visible && choose(code)) {
        cells.draw(canvas, proportional ? x - cells.inkLeft() : x, y, color);
      }
    }

    private boolean isNarrow(int code) {
      return encoding.mixesWidths() && code <= 0xFF;
    }

    /** Font 0 has one size for each height, whatever width a record gives. */
    private boolean isInFontZero(int code) {
      return code <= 0xFF && (isNarrow(code) ? ascii : other) == 0;
    }

    private int cellWidth(int code) {
      return isInFontZero(code) ? height / 2 : isNarrow(code) ? width / 2 : width;
    }

    private boolean choose(int code) {
      int rows = isInFontZero(code) ? height & ~1 : height;
      if (cellWidth(code) == 0 || rows == 0) {
        return false;
      }
      boolean narrow = isNarrow(code);
      cells.choose(
          font(narrow ? ascii : other),
          narrow ? Encoding.EIGHT_BIT : encoding,
          code,
          cellWidth(code),
          rows);
      return true;
    }
  }
}
