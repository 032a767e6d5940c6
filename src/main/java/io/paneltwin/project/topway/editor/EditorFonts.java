package io.paneltwin.project.topway.editor;

import io.paneltwin.pages.format.Format;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.TextProperties;
import io.paneltwin.project.pages.PageSet;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.project.topway.ElementDraft;
import io.paneltwin.project.topway.FontCell;
import io.paneltwin.project.topway.FontSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A source project's fonts, which its elements know by names such as "24_GB2312_SONG (24x24)". */
final class EditorFonts {
  private static final String FOLDER = "Font/";
  private static final String TABLE = FOLDER + "fconfg.twf";
  private static final String SIGNATURE = "TML_EDITOR";
  private static final int MAX_TABLE = 1 << 20;
  private static final int MAX_SLOTS = 1000;
  private static final int NAME_UNITS = 128;
  private static final int FIRST_BANKED = 160;
  private static final Pattern CELL_SIZE =
      Pattern.compile("\\((\\d{1,3})[xX](\\d{1,3})\\)|^(\\d{1,3})[xX](\\d{1,3})_");

  private static final Map<String, Integer> BUILT_IN =
      Map.ofEntries(
          Map.entry("16_ASCII_Sys", 6),
          Map.entry("16_ASCII_SysBold", 7),
          Map.entry("24_ASCII_Sys", 8),
          Map.entry("24_ASCII_SysBold", 9),
          Map.entry("24_ASCII_SysComicBold", 10),
          Map.entry("32_ASCII_Sys", 11),
          Map.entry("32_ASCII_SysBold", 12),
          Map.entry("48_NUM_Sys", 13),
          Map.entry("64_NUM_Sys", 14),
          Map.entry("80_NUM_Sys", 15));

  final FontSet fonts;

  private final ResourceFiles files;
  private final Map<String, Integer> ids = new HashMap<>(BUILT_IN);
  private final Set<String> explained = new HashSet<>();

  EditorFonts(ResourceFiles files, PageSet set) throws IOException {
    this.files = files;
    fonts = new FontSet(set);
    ProjectFile table = files.take(TABLE);
    if (table != null) {
      readTable(new EditorInput(ResourceFiles.path(TABLE), table, MAX_TABLE));
    }
    fonts.complete();
  }

  /** Returns Topway's number for a font, or {@link Node#NONE}. */
  int id(String font) {
    return ids.getOrDefault(font, Node.NONE);
  }

  /** Returns what our format calls a font. */
  String name(String font, ElementDraft user) {
    if (ids.containsKey(font)) {
      return user.font(id(font));
    }
    FontCell cell = cell(font, /* banked= */ false);
    String standIn = cell == null ? TextProperties.FONT.whenLeftOut() : cell.standIn();
    if (explained.add(font)) {
      user.note(
          "the project does not list the font \""
              + font
              + "\", so the font "
              + standIn
              + " stands in for it");
    }
    return standIn;
  }

  private void readTable(EditorInput in) throws IOException {
    if (!in.utf16(SIGNATURE.length()).equals(SIGNATURE)) {
      throw in.fault(
          "it lacks the header " + SIGNATURE + ", so it is not the editor's table of fonts");
    }
    for (int left = in.count(MAX_SLOTS, "fonts"); left > 0; left--) {
      int id = in.u16();
      String file = in.utf16(NAME_UNITS);
      String name = in.utf16(NAME_UNITS);
      FontCell cell = cell(name, id >= FIRST_BANKED);
      if (cell != null && id <= Format.LAST_FONT && ids.putIfAbsent(name, id) == null) {
        add(id, cell, file);
      }
    }
  }

  /** The editor's stock fonts have no file in a project. */
  private void add(int id, FontCell cell, String fileName) throws IOException {
    fonts.describe(id, cell);
    boolean banked = cell.kind() == FontCell.Kind.BANKS;
    String ending = "_" + cell.width() + "x" + cell.height() + ".bin";
    ProjectFile file =
        cell.kind() == FontCell.Kind.OTHER_WIDE
            ? null
            : takeWhole(banked ? id + "A" + ending : fileName, cell);
    if (file != null) {
      fonts.add(id, cell, file, banked ? takeWhole(id + "B" + ending, cell) : null);
    }
    files.ignore(FOLDER + id + ".ini");
  }

  private @Nullable ProjectFile takeWhole(String name, FontCell cell) throws IOException {
    ProjectFile file = files.take(FOLDER + name);
    if (file != null && cell.isCut(file.length())) {
      throw new IOException(
          ResourceFiles.path(FOLDER + name)
              + ": at offset "
              + file.length()
              + ", "
              + cell.cutAt(file.length()));
    }
    return file;
  }

  /** A name gives the cell, or at least starts with the height. */
  private static @Nullable FontCell cell(String name, boolean banked) {
    String upper = name.toUpperCase(Locale.ROOT);
    FontCell.Kind kind =
        banked
            ? FontCell.Kind.BANKS
            : upper.contains("_NUM_")
                ? FontCell.Kind.DIGITS
                : upper.contains("_GB2312_")
                    ? FontCell.Kind.GB2312
                    : upper.contains("_GBK_")
                        ? FontCell.Kind.GBK
                        : upper.matches("\\d+_(?!ASCII_)[^_]+_.*")
                            ? FontCell.Kind.OTHER_WIDE
                            : FontCell.Kind.ASCII;
    Matcher size = CELL_SIZE.matcher(name);
    int height = References.number(name);
    int width = kind == FontCell.Kind.ASCII || kind == FontCell.Kind.DIGITS ? height / 2 : height;
    if (size.find()) {
      int first = size.group(1) != null ? 1 : 3;
      width = Integer.parseInt(size.group(first));
      height = Integer.parseInt(size.group(first + 1));
    }
    FontCell cell = new FontCell(width, height, kind);
    return cell.isDrawable() ? cell : null;
  }
}
