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

  /** Returns a line for each kind of control that is not built, with its pages. */
  List<String> unbuilt() {
    Map<String, SortedSet<Integer>> kinds = new TreeMap<>();
    shown.forEach(
        (page, records) ->
            records.stream()
                .filter(record -> ShowKind.of(record) == null)
                .forEach(
                    record ->
                        kinds
                            .computeIfAbsent(
                                name("display", ShowLayouts.KIND.of(record)),
                                key -> new TreeSet<>())
                            .add(page)));
    touched.forEach(
        (page, records) ->
            records.stream()
                .filter(record -> TouchKind.of(record) == null)
                .forEach(
                    record ->
                        kinds
                            .computeIfAbsent(
                                name("touch", TouchLayouts.FUNCTION.of(record)),
                                key -> new TreeSet<>())
                            .add(page)));
    return kinds.entrySet().stream()
        .map(kind -> kind.getKey() + " is not built, and is left out of " + pages(kind.getValue()))
        .toList();
  }

  private static String name(String sort, int code) {
    String name = String.format(Locale.ROOT, "%s control %02X", sort, code);
    return name
        + switch (name) {
          case "display control 22" -> " (table)";
          case "touch control 06" -> " (Chinese input)";
          case "touch control 07" -> " (settings)";
          case "touch control 0C" -> " (gesture)";
          default -> "";
        };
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
