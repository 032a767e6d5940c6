package io.paneltwin.project.dgus;

import io.paneltwin.controls.format.ShowKind;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.TouchKind;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Size;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a project's controls tell of it: how it fits a screen, and what of it is not built. */
final class ControlSurvey {
  private static final int FIRST_FREE_VP = 0x1000;
  private static final int MAX_PAGES_LISTED = 20;

  SortedMap<Integer, List<byte[]>> shown = new TreeMap<>();
  SortedMap<Integer, List<byte[]>> touched = new TreeMap<>();

  static int count(Map<Integer, List<byte[]>> pages) {
    return pages.values().stream().mapToInt(List::size).sum();
  }

  /** Whether it has variables, and all lie where those of DGUS II do. */
  boolean usesOnlyHighVps() {
    int[] vps =
        IntStream.concat(
                all(shown).filter(ControlSurvey::showsVariable).mapToInt(ShowLayouts.VP::of),
                all(touched).filter(ControlSurvey::writesVariable).mapToInt(TouchLayouts.VP::of))
            .toArray();
    return vps.length > 0 && IntStream.of(vps).allMatch(vp -> vp >= FIRST_FREE_VP);
  }

  /** Counts the touch areas that lie on such a screen. They may reach a pixel past it. */
  long fit(Size screen) {
    return all(touched)
        .filter(record -> TouchLayouts.keyCode(record) < 0)
        .map(record -> TouchLayouts.BOX.of(record, new Area()))
        .filter(
            box ->
                box.x() + box.width() <= screen.width() + 1
                    && box.y() + box.height() <= screen.height() + 1)
        .count();
  }

  /** Returns a line for each kind of control that is not built, or not wholly, with its pages. */
  List<String> unbuilt() {
    Map<String, SortedSet<Integer>> kinds = new TreeMap<>();
    collect(shown, ControlSurvey::shortfallOfShown, kinds);
    collect(touched, ControlSurvey::shortfallOfTouched, kinds);
    return kinds.entrySet().stream()
        .map(kind -> kind.getKey() + " " + pages(kind.getValue()))
        .toList();
  }

  private static void collect(
      Map<Integer, List<byte[]>> pages,
      Function<byte[], String> shortfall,
      Map<String, SortedSet<Integer>> kinds) {
    pages.forEach(
        (page, records) ->
            records.stream()
                .map(shortfall)
                .filter(line -> !line.isEmpty())
                .forEach(line -> kinds.computeIfAbsent(line, key -> new TreeSet<>()).add(page)));
  }

  private static String shortfallOfShown(byte[] record) {
    ShowKind kind = ShowKind.of(record);
    if (kind == ShowKind.TABLE) {
      return "display control 22 (table) has cells whose size we had to choose; check";
    }
    return kind == null ? leftOut("display", ShowLayouts.KIND.of(record)) : "";
  }

  private static String shortfallOfTouched(byte[] record) {
    TouchKind kind = TouchKind.of(record);
    if (kind == TouchKind.KEYBOARD
        && TouchLayouts.KeyboardStyle.of(record).encoding().mixesWidths()) {
      return "touch control 06 (Chinese input) has no pinyin, and types only Latin letters on";
    }
    return kind == null ? leftOut("touch", TouchLayouts.FUNCTION.of(record)) : "";
  }

  private static String leftOut(String sort, int code) {
    String name = String.format(Locale.ROOT, "%s control %02X", sort, code);
    return name
        + switch (name) {
          case "display control 09" -> " (batch of icons)";
          case "display control 17" -> " (roller)";
          case "display control 18" -> " (GTF text)";
          case "display control 30" -> " (data transfer)";
          case "display control 31" -> " (video)";
          case "touch control 07" -> " (printing and sending)";
          default -> "";
        }
        + " is not built, and is left out of";
  }

  private static String pages(SortedSet<Integer> pages) {
    return (pages.size() == 1 ? "page " : "pages ")
        + pages.stream()
            .limit(MAX_PAGES_LISTED)
            .map(String::valueOf)
            .collect(Collectors.joining(", "))
        + (pages.size() > MAX_PAGES_LISTED
            ? " and " + (pages.size() - MAX_PAGES_LISTED) + " more"
            : "");
  }

  private static boolean showsVariable(byte[] record) {
    ShowKind kind = ShowKind.of(record);
    return kind != null && kind.hasVariable();
  }

  private static boolean writesVariable(byte[] record) {
    TouchKind kind = TouchKind.of(record);
    return kind != null && kind.hasVariable();
  }

  private static Stream<byte[]> all(Map<Integer, List<byte[]>> pages) {
    return pages.values().stream().flatMap(List::stream);
  }
}
