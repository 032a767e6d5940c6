package io.paneltwin.project.topway.compiled;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.Choices.Align;
import io.paneltwin.pages.format.properties.ElementProperties;
import io.paneltwin.project.topway.ElementDraft;
import io.paneltwin.project.topway.KeyCall;
import io.paneltwin.project.topway.ProjectDraft;
import io.paneltwin.project.topway.TextLook;
import io.paneltwin.text.CodePage;
import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the records of PAGES.BIN into pages and elements. The numbers are offsets in a record. */
final class ThmtPages {
  private static final int PAGE = 0xE001;
  private static final int KEY = 0xE002;
  private static final int STRING = 0xE003;
  private static final int NUMBER = 0xE004;
  private static final int CLOCK = 0xE005;
  private static final int ANIMATION = 0xE006;
  private static final int FIXED_TEXT = 0xE007;
  private static final int INDEXED_ICON = 0xE00C;
  private static final int POPUP = 0xE00E;
  private static final int QR_CODE = 0xE011;
  private static final int POPUP_FIELD = 0xE012;
  private static final int FUNCTION = 0xE016;
  private static final int TIMEOUT = 0xE017;

  private final ProjectDraft project;
  private final CodePage codePage;

  /** The ids of the pop-ups on each page. */
  private final Map<Integer, Set<Integer>> popups = new HashMap<>();

  ThmtPages(ProjectDraft project, CodePage codePage) {
    this.project = project;
    this.codePage = codePage;
  }

  void convert(byte[] file) throws IOException {
    List<ThmtRecord> records = ThmtRecord.split(file);
    List<ThmtRecord> pages = records.stream().filter(r -> r.type() == PAGE).toList();
    if (pages.isEmpty()) {
      throw new IOException("PAGES.BIN: at offset " + file.length + ", it ends without a page");
    }
    pages.forEach(r -> project.addPage(r.page(), r.u16(18), r.reference(16)));
    // Pop-ups go first, as keys and input fields refer to them.
    for (ThmtRecord r :
        records.stream().sorted(Comparator.comparing(each -> each.type() != POPUP)).toList()) {
      if (!project.hasPage(r.page())) {
        project.note(
            r.page(),
            "an element is left out, as the file does not have the page that it belongs to");
      } else if (r.type() != PAGE) {
        convert(r, draft(r));
      }
    }
  }

  private ElementDraft draft(ThmtRecord r) throws IOException {
    String label =
        r.type() == KEY
            ? "key " + r.id()
            : String.format(Locale.ROOT, "record %04X, id %d", r.type(), r.id());
    List<Integer> area =
        r.type() == POPUP
            ? ElementDraft.area(r.u16(28), r.u16(30), r.u16(20), r.u16(22))
            : r.area();
    return project.element(r.page(), r.id(), label, area);
  }

  private void convert(ThmtRecord r, ElementDraft element) {
    Set<Integer> popupIds = popups.computeIfAbsent(r.page(), page -> new HashSet<>());
    switch (r.type()) {
      case KEY -> ThmtKeys.add(element, r, popupIds, codePage);
      case STRING -> element.string(r.variable(28), r.u8(35), look(element, r, 33, 38, 48));
      case NUMBER -> number(element, r);
      case CLOCK -> element.clock(clockFormat(element, r.u8(27)), look(element, r, 26, 30, 36));
      case ANIMATION ->
          element.animation(
              r.reference(28), r.u16(36), r.u8(26) != 0, r.keyColor(30), r.variable(40));
      case FIXED_TEXT ->
          element.fixedText(
              KeyCall.decode(codePage, r.string(28, 128)), look(element, r, 26, 158, 164));
      case INDEXED_ICON ->
          element.indexedIcon(
              r.variable(28),
              r.reference(36),
              (int) r.i64(40),
              (int) (r.i64(40) >> Integer.SIZE),
              r.keyColor(32),
              r.variable(52));
      case POPUP -> {
        if (element.popup(r.reference(32), r.u16(16), r.u16(18))) {
          popupIds.add(r.id());
        }
      }
      case QR_CODE -> element.qrCode(r.variable(28), r.u8(34), r.u8(36), r.variable(40));
      case POPUP_FIELD -> {
        if (popupIds.contains(r.id())) {
          element
              .string(r.variable(28), r.u8(35), look(element, r, 33, 38, 48))
              .set(ElementProperties.OVER, r.id());
        }
      }
      case FUNCTION -> {
        if (r.variable(84) != Node.NONE) {
          element.note(
              "the layout of a compiled page function is not known, so it is left out; import the project's sources to keep it");
        }
      }
      case TIMEOUT -> project.setTimeout(r.page(), r.u16(18), r.reference(16));
      default -> element.note("its type is not known, so it is left out");
    }
  }

  /**
   * The alignment follows the font, and the background and its transparency follow the ink. Five
   * control variables lie in a row.
   */
  private static TextLook look(
      ElementDraft element, ThmtRecord r, int font, int ink, int controls) {
    int align = r.u8(font + 1) & 3;
    return new TextLook(
        element.font(r.u8(font)),
        r.u8(font),
        align == 1 ? Align.CENTER : align == 2 ? Align.RIGHT : Align.LEFT,
        align == 3,
        r.u16(ink),
        r.u16(ink + 2),
        r.u8(ink + 4) != 0,
        new TextLook.ControlVariables(
            r.variable(controls),
            r.variable(controls + 4),
            r.variable(controls + 8),
            r.variable(controls + 12),
            r.variable(controls + 16)));
  }

  /** Its format reads "2.1" for two digits and one decimal. */
  private static void number(ElementDraft element, ThmtRecord r) {
    Matcher format =
        Pattern.compile("(\\d\\d?)\\.(\\d\\d?)").matcher(new String(r.string(35, 8), US_ASCII));
    boolean given = format.matches();
    element.number(
        r.variable(28),
        r.u8(43),
        given ? Integer.parseInt(format.group(1)) : 0,
        given ? Integer.parseInt(format.group(2)) : 0,
        look(element, r, 33, 46, 64));
  }

  private static String clockFormat(ElementDraft element, int format) {
    if (format != 0 && format != 4) {
      element.note("the clock format " + format + " is not known, so it shows the time");
    }
    return format == 4 ? ElementDraft.DATE_AND_TIME : ElementDraft.TIME;
  }
}
