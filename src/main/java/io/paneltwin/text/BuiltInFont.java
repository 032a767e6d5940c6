package io.paneltwin.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The shipped fonts as one: a bitmap drawn for the size where there is one, else an outline. A file
 * is read only when a character needs it.
 */
public final class BuiltInFont implements Font {
  /** The Latin fonts end below here, so CJK text never loads them. */
  private static final char FIRST_CJK = '\u2E80';

  /** A bitmap font, and the width of its narrowest glyphs. */
  private record Strike(int width, int height, FontFile file) {}

  private final List<Strike> latin = new ArrayList<>();
  private final List<Strike> cjk = new ArrayList<>();
  private final FontFile latinOutlines = new FontFile("latin-outline");
  private final FontFile cjkOutlines = new FontFile("cjk-outline");
  private final FontFile thaiOutlines = new FontFile("thai-outline");
  private final FontFile spareOutlines = new FontFile("spare-outline");
  private final CodeTables codes = new CodeTables();
  private @Nullable OutlineRasterizer rasterizer;

  public BuiltInFont() {
    // Of two strikes of one height, the wider comes first.
    int[] cells = {
      8, 8, 6, 8, 8, 10, 8, 12, 6, 12, 8, 16, 12, 24, 16, 32, 20, 40, 24, 48, 28, 56, 32, 64
    };
    for (int i = 0; i < cells.length; i += 2) {
      latin.add(
          new Strike(
              cells[i], cells[i + 1], new FontFile("latin-" + cells[i] + "x" + cells[i + 1])));
    }
    for (int height : new int[] {12, 16, 24}) {
      cjk.add(new Strike(height / 2, height, new FontFile("cjk-" + height)));
    }
  }

  @Override
  public int id() {
    return 0;
  }

  @Override
  public boolean draw(Encoding encoding, int code, Glyph glyph) {
    char character = BoxGlyphs.forControlCode(codes.toUnicode(encoding, code));
    if (Character.isISOControl(character) || Character.isSpaceChar(character)) {
      return true;
    }
    boolean maybeLatin = character < FIRST_CJK;
    boolean found =
        character != Encoding.INVALID
            && (BoxGlyphs.draw(character, glyph)
                || (isThai(character) && drawOutline(thaiOutlines, character, glyph))
                || (maybeLatin && drawBitmap(latin, character, glyph))
                || drawBitmap(cjk, character, glyph)
                || (maybeLatin && drawOutline(latinOutlines, character, glyph))
                || drawOutline(spareOutlines, character, glyph)
                || drawOutline(cjkOutlines, character, glyph)
                // Joiners and marks of direction have no shape.
                || Character.getType(character) == Character.FORMAT);
    if (!found) {
      BoxGlyphs.drawMissing(glyph);
    }
    return found;
  }

  /** Returns the file in which {@link #draw} would find a character's outline, if it has one. */
  @Nullable FontFile outlinesOf(char character) {
    if (character == Encoding.INVALID
        || Character.isISOControl(character)
        || Character.isSpaceChar(character)
        || BoxGlyphs.has(character)) {
      return null;
    }
    if (isThai(character) && thaiOutlines.find(character) >= 0) {
      return thaiOutlines;
    }
    if (character < FIRST_CJK && latinOutlines.find(character) >= 0) {
      return latinOutlines;
    }
    return spareOutlines.find(character) >= 0
        ? spareOutlines
        : cjkOutlines.find(character) >= 0 ? cjkOutlines : null;
  }

  /** Counts the font files in memory. */
  long filesLoaded() {
    return Stream.concat(
            Stream.of(latinOutlines, cjkOutlines, thaiOutlines, spareOutlines),
            Stream.concat(latin.stream(), cjk.stream()).map(Strike::file))
        .filter(FontFile::isLoaded)
        .count();
  }

  private static boolean isThai(char character) {
    return character >= 0x0E00 && character < 0x0E80;
  }

  private static boolean drawBitmap(List<Strike> strikes, char character, Glyph glyph) {
    for (int i = 0; i < strikes.size(); i++) {
      Strike strike = strikes.get(i);
      int at =
          strike.height == glyph.height() && strike.width <= glyph.width()
              ? strike.file.find(character)
              : -1;
      if (at >= 0 && strike.file.page()[at] <= glyph.width()) {
        int width = strike.file.page()[at];
        glyph.unpack(strike.file.page(), at + 1, (glyph.width() - width) / 2, width);
        return true;
      }
    }
    return false;
  }

  private boolean drawOutline(FontFile file, char character, Glyph glyph) {
    int at = file.find(character);
    if (at >= 0) {
      if (rasterizer == null) {
        rasterizer = new OutlineRasterizer();
      }
      rasterizer.draw(file.page(), at, file.grid(), glyph);
    }
    return at >= 0;
  }
}
