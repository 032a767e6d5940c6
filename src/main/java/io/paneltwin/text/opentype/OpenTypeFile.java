package io.paneltwin.text.opentype;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.text.FontFileWriter;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.GlyphSubstitutionTable;
import org.apache.fontbox.ttf.KerningSubtable;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFTable;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One TTF or OTF file, or the first font of a TTC. */
@API(status = INTERNAL)
public final class OpenTypeFile {
  /**
   * The first and last characters of the ranges that are kerned: Latin, Greek, Cyrillic, quotes.
   */
  private static final String KERNED = " ~\u00A1\u017F\u0386\u03CE\u0400\u045F\u2013\u201E";

  private static final String EXTREMES = "08Hdgpy";

  /** Less kerning than this, in the grid's units, would not be seen. */
  private static final int LEAST_KERNING = 3;

  /** FontBox keeps every outline that it has made, so a large font is opened again now and then. */
  private static final int GLYPHS_AT_ONCE = 3000;

  /** A symbol font has its first 256 characters here. */
  private static final int SYMBOLS = 0xF000;

  private final byte[] bytes;
  private final double scale;
  private final CmapLookup codes;
  private final IntBinaryOperator pairs;
  private final int[] figures = new int[10];
  private @Nullable OpenTypeFont opened;
  private int converted;

  /** FontBox throws all kinds of things for a damaged file; {@link #convert} explains them. */
  public OpenTypeFile(byte[] file) throws IOException {
    bytes = file;
    OpenTypeFont font = font();
    codes = font.getUnicodeCmapLookup(false);
    scale = Math.min(FontFileWriter.EM / Math.max(font.getUnitsPerEm(), 1), largestScale());
    GlyphSubstitutionTable variants = font.getGsub();
    for (int figure = 0; figure < figures.length; figure++) {
      int glyph = plainGlyph((char) ('0' + figure));
      // Figures of one width, if the font has them, keep a changing number from jumping about.
      figures[figure] =
          variants == null || glyph == 0
              ? glyph
              : variants.getSubstitution(glyph, new String[] {"latn", "DFLT"}, List.of("tnum"));
    }
    TTFTable positions = font.getTableMap().get("GPOS");
    KerningSubtable older =
        font.getKerning() == null ? null : font.getKerning().getHorizontalKerningSubtable();
    PairKerning newer = positions == null ? null : new PairKerning(font.getTableBytes(positions));
    pairs =
        newer != null && !newer.isEmpty()
            ? newer::between
            : older != null ? older::getKerning : (first, second) -> 0;
  }

  /**
   * Returns a font in our own format. Whatever goes wrong, the exception's message is for users.
   */
  public static byte[] convert(byte[] file) throws IOException {
    String tag = new String(file, 0, Math.min(file.length, 4), ISO_8859_1);
    if (tag.startsWith("wOF")) {
      throw new IOException("it is a web font (WOFF); use the font's TTF or OTF file");
    }
    if (!List.of("\0\1\0\0", "true", "OTTO", "ttcf").contains(tag)) {
      throw new IOException("it is not a TTF or OTF font; a font of bitmaps needs \"cell\"");
    }
    byte[] result;
    OpenTypeFile font;
    try {
      font = new OpenTypeFile(file);
      result = FontFileWriter.write(FontFileWriter.GRID, font::record);
    } catch (OutOfMemoryError e) {
      throw new IOException(
          "the font is too large for this machine's memory; use a part of it, with only the characters that you need",
          e);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw new IOException(
          "the font is damaged or of a kind that cannot be read"
              + (e instanceof IOException && e.getMessage() != null
                  ? " ("
                      + e.getMessage()
                          .replaceFirst("'(loca|glyf)' table is mandatory", "it has no outlines")
                      + ")"
                  : ""),
          e);
    }
    if (font.converted == 0) {
      throw new IOException("the font has no characters below U+10000");
    }
    return result;
  }

  /** Returns by how many of the grid's units a character's advance changes before others. */
  public SortedMap<Character, Integer> kerning(char character) {
    SortedMap<Character, Integer> kerning = new TreeMap<>();
    int range = rangeOf(character);
    for (char next = ' '; range >= 0 && next <= KERNED.charAt(KERNED.length() - 1); next++) {
      int other = rangeOf(next);
      if (other >= 0
          && (other == range || isShared(range) || isShared(other))
          && glyph(next) != 0) {
        int change = (int) Math.round(scale * pairs.applyAsInt(glyph(character), glyph(next)));
        if (Math.abs(change) >= LEAST_KERNING) {
          kerning.put(next, change);
        }
      }
    }
    return kerning;
  }

  /** Figures are in no range, so that they keep their places. */
  private static int rangeOf(char character) {
    for (int i = 0; i < KERNED.length() && !isFigure(character); i += 2) {
      if (character >= KERNED.charAt(i) && character <= KERNED.charAt(i + 1)) {
        return i;
      }
    }
    return -1;
  }

  /** Whether a range has the punctuation that all scripts use. */
  private static boolean isShared(int range) {
    return range == 0 || range == KERNED.length() - 2;
  }

  private byte[] record(char character) throws IOException {
    int glyph =
        Character.isISOControl(character) || Character.isSurrogate(character)
            ? 0
            : glyph(character);
    if (glyph == 0) {
      return new byte[0];
    }
    if (++converted % GLYPHS_AT_ONCE == 0) {
      opened = null;
    }
    return FontFileWriter.outline(
        (int) Math.round(scale * font().getAdvanceWidth(glyph)),
        path(glyph)
            .getPathIterator(new AffineTransform(scale, 0, 0, -scale, 0, FontFileWriter.BASELINE)),
        kerning(character));
  }

  /** Returns the scale at which tall and hanging letters just fit a line. Most fonts fit anyway. */
  private double largestScale() throws IOException {
    double above = 1;
    double below = 1;
    for (int i = 0; i < EXTREMES.length(); i++) {
      int glyph = plainGlyph(EXTREMES.charAt(i));
      if (glyph != 0) {
        Rectangle2D ink = path(glyph).getBounds2D();
        above = Math.max(above, ink.getMaxY());
        below = Math.max(below, -ink.getMinY());
      }
    }
    return Math.min(
        FontFileWriter.BASELINE / above, (FontFileWriter.GRID - FontFileWriter.BASELINE) / below);
  }

  private Path2D path(int glyph) throws IOException {
    OpenTypeFont font = font();
    if (font.isPostScript()) {
      return font.getCFF().getFont().getType2CharString(glyph).getPath();
    }
    GlyphData data = font.getGlyph().getGlyph(glyph);
    return data == null ? new Path2D.Float() : data.getPath();
  }

  private int glyph(char character) {
    return isFigure(character) ? figures[character - '0'] : plainGlyph(character);
  }

  private int plainGlyph(char character) {
    int glyph = codes.getGlyphId(character);
    return glyph == 0 && character <= 0xFF && codes.getGlyphId('A') == 0
        ? codes.getGlyphId(SYMBOLS + character)
        : glyph;
  }

  private static boolean isFigure(char character) {
    return character >= '0' && character <= '9';
  }

  private OpenTypeFont font() throws IOException {
    if (opened == null) {
      opened = parse();
    }
    return opened;
  }

  /**
   * A collection's tables count from the start of the file, so its first directory can stand there.
   */
  private OpenTypeFont parse() throws IOException {
    byte[] single = bytes;
    if (bytes[0] == 't' && bytes[1] == 't') {
      int first = ByteBuffer.wrap(bytes).getInt(12);
      single = bytes.clone();
      System.arraycopy(
          bytes, first, single, 0, 12 + 16 * ByteBuffer.wrap(bytes).getChar(first + 4));
    }
    return new OTFParser(true).parse(new RandomAccessReadBuffer(single));
  }
}
