package io.paneltwin.project.topway;

import static io.paneltwin.pages.format.properties.FontProperties.CELL;
import static io.paneltwin.pages.format.properties.FontProperties.FILE;
import static io.paneltwin.pages.format.properties.FontProperties.FIRST;
import static io.paneltwin.pages.format.properties.FontProperties.NAME;
import static io.paneltwin.pages.format.properties.FontProperties.NARROW;
import static io.paneltwin.pages.format.properties.FontProperties.ORDER;
import static io.paneltwin.pages.format.properties.FontProperties.SCALE;
import static io.paneltwin.pages.format.properties.FontProperties.THIN;
import static io.paneltwin.pages.format.properties.FontProperties.THIN_WIDTH;
import static io.paneltwin.pages.format.properties.FontProperties.UPPER;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.FontOrder;
import io.paneltwin.pages.format.properties.NodeBuilder;
import io.paneltwin.pages.format.properties.ProjectProperties.NumberedFont;
import io.paneltwin.pages.format.properties.TextProperties;
import io.paneltwin.project.pages.PageSet;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.text.Glyph;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A Topway project's fonts by their ids, and our stand-ins for those that have no file. */
@API(status = INTERNAL)
public final class FontSet {
  /** The fonts that a module has built in. */
  private static final Map<Integer, String> BUILT_IN =
      Map.ofEntries(
          Map.entry(2, "digits-120x200"),
          Map.entry(3, "mono-8"),
          Map.entry(4, "mono-8x8"),
          Map.entry(5, "mono-16"),
          Map.entry(6, "sans-16"),
          Map.entry(7, "bold-16"),
          Map.entry(8, "sans-24"),
          Map.entry(9, "bold-24"),
          Map.entry(10, "bold-24"),
          Map.entry(11, "sans-32"),
          Map.entry(12, "bold-32"),
          Map.entry(13, "digits-35x48"),
          Map.entry(14, "digits-46x64"),
          Map.entry(15, "digits-58x80"));

  /** By height, the font that supplies a two-byte font's ASCII. */
  private static final Map<Integer, Integer> NARROW_PARTNERS =
      Map.of(16, 31, 24, 51, 32, 35, 48, 37);

  /** Without a file of its own, this font is font 0 at twice the size. */
  private static final int DOUBLED = 1;

  private static final String THIN_CHARACTERS = "'(),.:;";
  private static final char FIRST_DIGIT_CODE = '\'';

  private final PageSet set;
  private final Map<Integer, FontCell> cells = new TreeMap<>();
  private final Map<Integer, NodeBuilder> files = new TreeMap<>();
  private final Set<Integer> explained = new HashSet<>();

  public FontSet(PageSet set) {
    this.set = set;
  }

  /** Says what cell a font has, whether or not its file is at hand. */
  public void describe(int id, FontCell cell) {
    cells.put(id, cell);
  }

  /** Adds a font's file, and for banks perhaps the file of its upper codes. */
  public void add(int id, FontCell cell, ProjectFile file, @Nullable ProjectFile upper)
      throws IOException {
    describe(id, cell);
    NodeBuilder font =
        declare(id, name(id) + (cell.kind() == FontCell.Kind.BANKS ? "A.bin" : ".bin"), cell);
    set.addFile(FILE.of(font.build()), file, "font");
    if (upper != null) {
      set.addFile(name(id) + "B.bin", upper, "font");
      font.set(UPPER, name(id) + "B.bin");
    }
    if (cell.kind() == FontCell.Kind.DIGITS && file.length() < 128L * cell.bytes()) {
      font.set(FIRST, (int) FIRST_DIGIT_CODE)
          .set(THIN, THIN_CHARACTERS)
          .set(THIN_WIDTH, thinWidth(file, cell));
    }
  }

  /** Call it once all files have been added, as some fonts are made from others. */
  public void complete() {
    FontCell base = cells.get(0);
    if (base != null
        && files.containsKey(0)
        && !files.containsKey(DOUBLED)
        && 2 * Math.max(base.width(), base.height()) <= Glyph.MAX_SIDE) {
      describe(DOUBLED, new FontCell(2 * base.width(), 2 * base.height(), base.kind()));
      declare(DOUBLED, name(0) + ".bin", base).set(SCALE, 2);
    }
    files.forEach((id, font) -> font.set(NARROW, narrowPartner(id)));
  }

  /** Returns what our format calls a font. The first time that it has no file, says so. */
  public String name(int id, Consumer<String> notes) {
    String name = bestFor(id);
    if (!files.containsKey(id) && !BUILT_IN.containsKey(id) && explained.add(id)) {
      notes.accept(
          "font " + id + " is not part of the project, so the font " + name + " stands in for it");
    }
    return name;
  }

  /** Those that others fall back on come first. */
  List<Node> declarations() {
    return files.entrySet().stream()
        .sorted(Comparator.comparing(font -> requireNonNull(cells.get(font.getKey())).isWide()))
        .map(font -> font.getValue().build())
        .toList();
  }

  /** Lists every font that a variable could choose. */
  List<Node> numbered() {
    return IntStream.rangeClosed(0, Format.LAST_FONT)
        .filter(id -> cells.containsKey(id) || BUILT_IN.containsKey(id))
        .mapToObj(
            id ->
                new NodeBuilder()
                    .set(NumberedFont.ID, id)
                    .set(NumberedFont.FONT, bestFor(id))
                    .build())
        .toList();
  }

  /** Returns the name of a font's compiled file, without its ending. */
  public static String name(int id) {
    return String.format(Locale.ROOT, "f%04d", id);
  }

  private String bestFor(int id) {
    if (files.containsKey(id)) {
      return name(id);
    }
    FontCell cell = cells.get(id);
    if (cell == null) {
      return BUILT_IN.getOrDefault(id, TextProperties.FONT.whenLeftOut());
    }
    return Objects.requireNonNullElse(narrowPartner(id), cell.standIn());
  }

  private @Nullable String narrowPartner(int id) {
    FontCell cell = requireNonNull(cells.get(id));
    Integer partner = cell.isWide() ? NARROW_PARTNERS.get(cell.height()) : null;
    return partner != null && partner != id && files.containsKey(partner) ? name(partner) : null;
  }

  private NodeBuilder declare(int id, String file, FontCell cell) {
    FontOrder order =
        switch (cell.kind()) {
          case BANKS -> FontOrder.BANKS;
          case GB2312 -> FontOrder.GB2312;
          case GBK -> FontOrder.GBK;
          default -> null;
        };
    NodeBuilder font =
        new NodeBuilder()
            .set(NAME, name(id))
            .set(FILE, file)
            .set(CELL, List.of(cell.width(), cell.height()))
            .set(ORDER, order);
    files.put(id, font);
    return font;
  }

  /**
   * A digit font stores its punctuation in shorter rows, and nothing says how short. Strokes run
   * downwards, so a row is as long as the distance at which the bytes resemble each other most.
   */
  private static int thinWidth(ProjectFile file, FontCell cell) throws IOException {
    byte[] bytes =
        file.head(
            (THIN_CHARACTERS.charAt(THIN_CHARACTERS.length() - 1) - FIRST_DIGIT_CODE + 1)
                * cell.bytes());
    int best = cell.width();
    int mostAlike = 0;
    for (int row = 1; row <= (cell.width() + 7) / 8; row++) {
      int alike = 0;
      for (int i = 0; i + row < bytes.length; i++) {
        boolean thin = THIN_CHARACTERS.indexOf(FIRST_DIGIT_CODE + i / cell.bytes()) >= 0;
        alike += thin ? Integer.bitCount(bytes[i] & bytes[i + row] & 0xFF) : 0;
      }
      if (alike > mostAlike) {
        mostAlike = alike;
        best = Math.min(8 * row, cell.width());
      }
    }
    return best;
  }
}
