package io.paneltwin.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.paneltwin.text.opentype.OpenTypeFile;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes the shipped font files from their sources. Run it through src/tools/convert-fonts. */
final class FontConverter {
  static final FontRenderContext EXACT = new FontRenderContext(null, true, true);

  /** The monospaced outline font's advance, and its baseline within a cell twice as high. */
  private static final double MONO_ADVANCE = 1233 / 2048.0;

  private static final double MONO_BASELINE = 0.79;
  private static final double CJK_BASELINE = 0.86;

  private static final double SANS_EM = FontFileWriter.EM / FontFileWriter.GRID;
  private static final double SANS_BASELINE = FontFileWriter.BASELINE / FontFileWriter.GRID;
  private static final int ICON_GRID = 512;
  private static final int ICON_BASELINE = 448;

  private FontConverter() {}

  /** Takes the folder of BDF and TrueType sources, and the folder to write to. */
  public static void main(String[] args) throws Exception {
    Path in = Path.of(args[0]);
    Path out = Path.of(args[1]);
    proportional(in, out);
    icons(in, out);
    Font thai = Font.createFonts(in.resolve("NotoSansThai-Regular.ttf").toFile())[0];
    write(out.resolve("thai-outline.font"), 1024, outlines(thai, 800, 800, 0xE01, 0xE5C));
    for (String cell : List.of("6x8", "8x8", "8x10", "8x12")) {
      write(out.resolve("latin-" + cell + ".font"), 0, bdf(in.resolve("clR" + cell + ".bdf")));
    }
    for (int height : List.of(12, 16, 24, 32)) {
      // At 24 pixels the regular weight is a hairline, far thinner than the modules' font.
      Path source = in.resolve("ter-u" + height + (height == 24 ? "b" : "n") + "_unicode.bdf");
      write(out.resolve("latin-" + height / 2 + "x" + height + ".font"), 0, bdf(source));
    }
    for (int height : List.of(12, 16, 24)) {
      write(out.resolve("cjk-" + height + ".font"), 0, bdf(in.resolve("b" + height + ".bdf")));
    }
    Font mono = Font.createFonts(in.resolve("DejaVuSansMono.ttf").toFile())[0];
    for (int height : List.of(40, 48, 56, 64)) {
      Font sized = mono.deriveFont((float) Math.floor(height / 2.0 / MONO_ADVANCE));
      write(
          out.resolve("latin-" + height / 2 + "x" + height + ".font"),
          0,
          hinted(sized, height, MONO_BASELINE, c -> c == ' ' ? 0 : height / 2));
    }
    write(
        out.resolve("latin-outline.font"),
        1024,
        outlines(mono, 512 / MONO_ADVANCE, 1024 * MONO_BASELINE, 0x21, 0x2E80));
    Font cjk = Font.createFonts(in.resolve("wqy-microhei.ttc").toFile())[0];
    write(
        out.resolve("cjk-outline.font"),
        256,
        outlines(cjk, 256, Math.rint(256 * CJK_BASELINE), 0x21, 0xFFFD));
    Font sans = Font.createFonts(in.resolve("DejaVuSans.ttf").toFile())[0];
    Font arabic = Font.createFonts(in.resolve("NotoSansArabic-Regular.ttf").toFile())[0];
    write(
        out.resolve("spare-outline.font"),
        1024,
        new SpareGlyphs(512 / MONO_ADVANCE, 1024 * MONO_BASELINE).gather(mono, cjk, sans, arabic));
  }

  /** Makes the faces of pages. Digits fill their whole height. */
  private static void proportional(Path in, Path out) throws Exception {
    for (String family : List.of("sans", "bold")) {
      Path source =
          in.resolve("LiberationSans-" + (family.equals("sans") ? "Regular" : "Bold") + ".ttf");
      Font font = Font.createFonts(source.toFile())[0];
      OpenTypeFile kerned = new OpenTypeFile(Files.readAllBytes(source));
      write(
          out.resolve(family + "-outline.font"),
          FontFileWriter.GRID,
          outlines(
              font, FontFileWriter.EM, FontFileWriter.BASELINE, 0x20, 0x2300, kerned::kerning));
      for (int height : Typefaces.STRIKES) {
        Font sized = font.deriveFont((float) Math.round(height * SANS_EM));
        write(
            out.resolve(family + "-" + height + ".font"),
            0,
            hinted(
                sized,
                height,
                SANS_BASELINE,
                c -> blank(1, 1).createGraphics().getFontMetrics(sized).charWidth(c)));
      }
      if (family.equals("sans")) {
        write(out.resolve("digits-outline.font"), 1024, outlines(font, 1420, 1008, 0x20, 0x3B));
      }
    }
  }

  /** Takes the icons that icons.txt names, which the font's style sheet gives the codes of. */
  private static void icons(Path in, Path out) throws Exception {
    Font font =
        Font.createFonts(in.resolve("materialdesignicons-webfont.ttf").toFile())[0].deriveFont(
            (float) ICON_GRID);
    String sheet = Files.readString(in.resolve("materialdesignicons.css"));
    Map<Integer, byte[]> glyphs = new HashMap<>();
    for (String name : IconNames.all()) {
      Matcher rule =
          Pattern.compile("\\." + name.replace(':', '-') + "::before \\{\\s*content: \".(\\w+)")
              .matcher(sheet);
      if (!rule.find()) {
        throw new IOException("the font has no icon " + name);
      }
      GlyphVector glyph =
          font.createGlyphVector(EXACT, Character.toString(Integer.parseInt(rule.group(1), 16)));
      glyphs.put(
          (int) IconNames.find(name),
          encode(ICON_GRID, glyph.getOutline(0, ICON_BASELINE).getPathIterator(null)));
    }
    write(out.resolve("icons-outline.font"), ICON_GRID, glyphs);
  }

  private static Map<Integer, byte[]> bdf(Path file) throws IOException {
    Map<Integer, byte[]> glyphs = new HashMap<>();
    Map<String, int[]> values = new HashMap<>();
    Iterator<String> lines = Files.readAllLines(file, ISO_8859_1).iterator();
    while (lines.hasNext()) {
      String[] words = lines.next().trim().split(" +", -1);
      if (Set.of("FONT_ASCENT", "FONT_DESCENT", "ENCODING", "DWIDTH", "BBX").contains(words[0])) {
        values.put(words[0], Stream.of(words).skip(1).mapToInt(Integer::parseInt).toArray());
      } else if (words[0].equals("BITMAP") && values.get("DWIDTH")[0] > 0) {
        int ascent = values.get("FONT_ASCENT")[0];
        int[] box = values.get("BBX");
        BufferedImage cell = blank(values.get("DWIDTH")[0], ascent + values.get("FONT_DESCENT")[0]);
        Graphics2D pen = cell.createGraphics();
        for (int y = 0; y < box[1]; y++) {
          byte[] row = HexFormat.of().parseHex(lines.next().trim());
          for (int x = 0; x < box[0]; x++) {
            if ((row[x / 8] & (0x80 >> (x % 8))) != 0) {
              pen.fillRect(box[2] + x, ascent - box[3] - box[1] + y, 1, 1);
            }
          }
        }
        glyphs.put(values.get("ENCODING")[0], record(cell));
      }
    }
    return glyphs;
  }

  /** Renders Latin, Greek and Cyrillic with the font's own hinting, which keeps stems even. */
  private static Map<Integer, byte[]> hinted(
      Font font, int height, double baseline, IntUnaryOperator width) {
    Map<Integer, byte[]> glyphs = new HashMap<>();
    for (int c = 0x20; c < 0x460; c++) {
      if ((c < 0x180 || c >= 0x386) && font.canDisplay(c) && width.applyAsInt(c) > 0) {
        BufferedImage cell = blank(width.applyAsInt(c), height);
        Graphics2D pen = cell.createGraphics();
        pen.setFont(font);
        pen.drawString(Character.toString(c), 0, (int) Math.round(height * baseline));
        glyphs.put(c, record(cell));
      }
    }
    return glyphs;
  }

  private static BufferedImage blank(int width, int height) {
    return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY);
  }

  private static byte[] record(BufferedImage cell) {
    byte[] rows = ((DataBufferByte) cell.getRaster().getDataBuffer()).getData();
    return ByteBuffer.allocate(1 + rows.length).put((byte) cell.getWidth()).put(rows).array();
  }

  private static Map<Integer, byte[]> outlines(
      Font font, double em, double baseline, int first, int end) {
    return outlines(font, em, baseline, first, end, c -> new TreeMap<>());
  }

  private static Map<Integer, byte[]> outlines(
      Font font,
      double em,
      double baseline,
      int first,
      int end,
      Function<Character, SortedMap<Character, Integer>> kerning) {
    Map<Integer, byte[]> glyphs = new HashMap<>();
    Font large = font.deriveFont(2048f);
    AffineTransform toGrid = new AffineTransform(em / 2048, 0, 0, em / 2048, 0, baseline);
    for (int c = first; c < end; c++) {
      if (font.canDisplay(c)) {
        GlyphVector glyph = large.createGlyphVector(EXACT, Character.toString(c));
        int advance = (int) Math.round(glyph.getGlyphMetrics(0).getAdvance() * em / 2048);
        // A Thai mark lies over the letter before it, but on a module every byte has its own cell.
        boolean mark = advance == 0 && first == 0xE01;
        advance = mark ? (int) (0.7 * em) : advance;
        if (advance > 0) {
          glyphs.put(
              c,
              FontFileWriter.outline(
                  advance,
                  glyph.getOutline(mark ? 0.7f * 2048 : 0, 0).getPathIterator(toGrid),
                  kerning.apply((char) c)));
        }
      }
    }
    return glyphs;
  }

  static byte[] encode(int advance, PathIterator outline) {
    return FontFileWriter.outline(advance, outline, new TreeMap<>());
  }

  private static void write(Path file, int grid, Map<Integer, byte[]> glyphs) throws IOException {
    Files.write(file, FontFileWriter.write(grid, c -> glyphs.getOrDefault((int) c, new byte[0])));
  }
}
