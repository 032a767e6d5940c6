package io.paneltwin.identify;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.Generation;
import io.paneltwin.identify.needs.Needs;
import io.paneltwin.identify.needs.Page;
import io.paneltwin.identify.needs.Variable;
import io.paneltwin.protocol.hints.Envelope;
import io.paneltwin.protocol.hints.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.apiguardian.api.API;

/** Puts an {@link Identification} into words. */
@API(status = INTERNAL)
public final class Summary {
  /** Of a longer list, runs are shortened to their ends. */
  private static final int SPELT_OUT = 64;

  private final Identification found;
  private final Needs needs;
  private final List<String> lines = new ArrayList<>();

  private Summary(Identification found) {
    this.found = found;
    needs = found.needs();
  }

  /** Returns all but the settings. The first line is for scripts too. */
  public static List<String> of(Identification found) {
    Summary summary = new Summary(found);
    summary.lines.add("dialect=" + found.dialect());
    summary.describeLink();
    summary.describeNeeds();
    return summary.lines;
  }

  /** Returns the line of flags for a module without a project. */
  public static String settings(Identification found) {
    Needs needs = found.needs();
    boolean dgus = found.dialect().equals("dgus");
    return row(
        "settings",
        "--dialect "
            + found.dialect()
            + " --size "
            + found.panel()
            + (found.baud() == null ? "" : " --baud " + found.baud())
            + (dgus ? " --dgus-generation " + needs.generation.word() : "")
            + found.verdict().framingFlags()
            + (found.verdict().envelope() == Envelope.TOPWAY_CRC ? " --framing crc" : "")
            + (needs.acknowledges == null ? "" : needs.acknowledges ? " --ack on" : " --ack off"));
  }

  public static String row(String name, String text) {
    return String.format(Locale.ROOT, "%-12s%s", name + ":", text);
  }

  private static String numbers(Collection<Integer> sorted) {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
    List<Integer> all = List.copyOf(sorted);
    for (int from = 0, to = 0; from < all.size(); from = ++to) {
      while (all.size() > SPELT_OUT && to + 1 < all.size() && all.get(to + 1) == all.get(to) + 1) {
        to++;
      }
      text.add(all.get(from) + (to > from ? "-" + all.get(to) : ""));
    }
    return text.toString();
  }

  private void describeLink() {
    Verdict verdict = found.verdict();
    add(
        "understood",
        verdict.percent() + "% (" + verdict.understood() + " of " + verdict.frames() + " frames)");
    List<String> others = verdict.dialects().subList(1, verdict.dialects().size());
    if (!others.isEmpty()) {
      add(
          "also fits",
          String.join(", ", others)
              + (found.dialect().equals(needs.greetedAs)
                  ? ", but the module's greeting is " + found.dialect() + "'s"
                  : ", equally well; " + found.dialect() + " is only the likeliest"));
    }
    add("framing", verdict.envelope().remark());
    if (found.dialect().equals("dgus")) {
      add("module", needs.generation == Generation.DGUS1 ? "DGUS I" : "DGUS II, on a T5 or a T5L");
    }
    add(
        "size",
        found.panel()
            + ", "
            + found.sizeSource()
            + (found.quarters() % 2 == 1 ? "; the host sees it turned, as " + found.viewed() : ""));
  }

  private void describeNeeds() {
    String dialect = found.dialect();
    String page = Labels.pageWord(dialect);
    add(page + "s", numbers(needs.pages.keySet()));
    if (dialect.equals("c3")) {
      add("pictures", numbers(needs.smallPictures));
      add("fonts", numbers(needs.fonts));
    } else if (page.equals("picture")) {
      add("fonts", (needs.fonts.isEmpty() ? "" : "library ") + numbers(needs.fonts));
      add("icons", needs.icons.isEmpty() ? "none" : "");
      needs.icons.forEach(
          (library, ids) -> add("icons", "library " + library + ": " + numbers(ids)));
      add("cuts", needs.smallPictures.isEmpty() ? "" : numbers(needs.smallPictures));
    }
    add("sounds", needs.sounds.isEmpty() ? "" : numbers(needs.sounds));
    for (Variable.Kind kind : Variable.Kind.values()) {
      add(
          kind.word() + "s",
          needs.variables.stream()
              .filter(variable -> variable.kind() == kind)
              .sorted(Comparator.comparingInt(Variable::address))
              .map(each -> each.isObject() ? "" + each.address() : Labels.of(dialect, each))
              .distinct()
              .collect(Collectors.joining(", ")));
    }
    for (Page each : needs.pages.values()) {
      if (!each.buttons.isEmpty()) {
        add(
            "touched",
            each.buttons.stream()
                .map(button -> Labels.of(dialect, button))
                .collect(Collectors.joining("; ", page + " " + each.id + ": ", "")));
      }
    }
  }

  private void add(String name, String text) {
    if (!text.isEmpty()) {
      lines.add(row(name, text));
    }
  }
}
