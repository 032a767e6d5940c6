package io.paneltwin.capture.dump;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.Frames;
import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Pieces;
import io.paneltwin.capture.parse.TimeStamps;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * How a dump is written. No dump says so, so every layout is tried on its first rows, and the one
 * that its offsets and its column of text bear out wins.
 *
 * @param offsetRadix 0 if the rows have no offsets
 */
@API(status = INTERNAL)
public record DumpLayout(int offsetRadix, DumpCell cell, boolean textColumn) {
  private static final int TRIED_ROWS = 64;

  private record Trial(
      DumpLayout layout, int faults, int offsets, int columns, boolean framed, long length) {}

  private static final Comparator<Trial> BEST_FIRST =
      Comparator.comparingInt((Trial trial) -> trial.faults - trial.columns - trial.offsets)
          .thenComparing(trial -> !trial.framed);

  boolean hasOffsets() {
    return offsetRadix > 0;
  }

  /**
   * With {@code script}, the lines are valid as they stand, and need proof to be read otherwise.
   */
  public static @Nullable Supplier<Parser> detect(
      List<Line> head, boolean script, List<String> notes) {
    List<Line> rows = head.subList(0, Math.min(head.size(), TRIED_ROWS));
    if (rows.stream().anyMatch(Line::continued)) {
      return null;
    }
    DumpLayout found = withOffsets(rows, notes);
    DumpLayout layout = found != null ? found : withoutOffsets(rows, script, notes);
    return layout == null ? null : () -> new DumpParser(layout, null);
  }

  /** Detects a dump whose rows a terminal has stamped with times. */
  public static @Nullable Supplier<Parser> detectStamped(List<Line> head) {
    TimeStamps.Kind kind = TimeStamps.of(head.stream().map(Line::text).toList());
    if (kind == null) {
      return null;
    }
    TimeStamps trial = new TimeStamps(kind);
    List<Line> rows =
        head.stream()
            .limit(TRIED_ROWS)
            .map(line -> DumpParser.unstamped(line, trial, new Pieces()))
            .toList();
    DumpLayout layout =
        rows.stream().anyMatch(Line::continued) ? null : withOffsets(rows, new ArrayList<>());
    return layout == null ? null : () -> new DumpParser(layout, new TimeStamps(kind));
  }

  private static @Nullable DumpLayout withOffsets(List<Line> rows, List<String> notes) {
    Matcher first = firstOffset(rows);
    if (first == null) {
      return null;
    }
    boolean colon = first.group(2).contains(":");
    String digits = first.group(1);
    List<Trial> trials = trials(rows, List.of(16, 8, 10), !colon);
    Trial best = trials.get(0);
    int proofs = best.offsets + best.columns;
    boolean zero = digits.matches("0+");
    if ((proofs <= 0 || proofs < best.faults) && !(zero && (colon || digits.length() % 2 != 0))) {
      if (zero && digits.length() >= 6) {
        notes.add(digits + " may be an offset, but no other confirms that, so it is taken as data");
      }
      return null;
    }
    for (Trial rival : trials) {
      if (digits.length() == 7
          && !colon
          && rival.layout.cell == best.layout.cell
          && BEST_FIRST.compare(rival, best) == 0
          && rival.faults == 0
          && Math.abs(rival.length - best.length) >= Long.BYTES) {
        throw new IllegalArgumentException(
            "its offsets may be octal or hexadecimal, so it is not clear how many rows * stands"
                + " for; dump it again with -v");
      }
    }
    return best.layout;
  }

  /** Passes over a title or a command line, but not over bytes. */
  private static @Nullable Matcher firstOffset(List<Line> rows) {
    for (Line row : rows) {
      Matcher offset = DumpParser.OFFSET.matcher(row.text());
      if (offset.lookingAt()) {
        return offset;
      }
      if (!DumpParser.RULER.matcher(row.text()).matches()
          && row.text().matches("\\s*(0x)?\\p{XDigit}{2}[\\s,].*")) {
        break;
      }
    }
    return null;
  }

  private static @Nullable DumpLayout withoutOffsets(
      List<Line> rows, boolean script, List<String> notes) {
    boolean likeOd =
        rows.stream().allMatch(row -> row.text().startsWith(" ") || row.text().equals("*"));
    if (rows.isEmpty() || (script && !likeOd)) {
      return null;
    }
    boolean squeezed = rows.stream().anyMatch(row -> row.text().equals("*"));
    List<Line> full = rows.stream().filter(row -> !row.text().equals("*")).toList();
    Trial best = trials(full, List.of(0), false).get(0);
    if (best.faults == 0 && (2 * best.columns > full.size() || (likeOd && squeezed))) {
      return best.layout;
    }
    if (likeOd && best.faults == 0 && best.framed && !best.layout.textColumn) {
      if (best.layout.cell != DumpCell.HEX && script) {
        notes.add(
            "it has frames only as od's little-endian words, of which the last may be padded");
      }
      return best.layout.cell == DumpCell.HEX ? null : best.layout;
    }
    if (rows.get(0).text().matches("( [01][0-7]{5}){8}")) {
      return new DumpLayout(0, DumpCell.OCTAL_16, false);
    }
    if (script && rows.get(0).text().matches("( [0-9a-f]{4}){8}|( [0-9a-f]{8}){4}")) {
      notes.add("it is read as written, but may be od's little-endian words; od -tx1 is clear");
    }
    return null;
  }

  /** Among equals, the order of radixes and cells decides, and there xxd differs from the rest. */
  private static List<Trial> trials(List<Line> rows, List<Integer> radixes, boolean wordsFirst) {
    List<DumpCell> cells = new ArrayList<>(List.of(DumpCell.values()));
    if (!wordsFirst) {
      cells.add(0, cells.remove(1));
    }
    List<Trial> trials = new ArrayList<>();
    for (DumpCell cell : cells) {
      for (int radix : radixes) {
        trials.add(new DumpLayout(radix, cell, false).attempt(rows));
        trials.add(new DumpLayout(radix, cell, true).attempt(rows));
      }
    }
    trials.sort(BEST_FIRST);
    return trials;
  }

  private Trial attempt(List<Line> rows) {
    DumpParser parser = new DumpParser(this, null);
    Pieces out = new Pieces();
    int faults = 0;
    for (Line row : rows) {
      try {
        parser.read(row, out);
      } catch (IllegalArgumentException e) {
        faults++;
      }
    }
    parser.flush(out);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    out.found.forEach(piece -> bytes.writeBytes(piece.bytes()));
    return new Trial(
        this,
        faults + (textColumn && parser.rightColumns == 0 ? 1 : 0),
        parser.rightOffsets,
        parser.rightColumns,
        Frames.prevail(bytes.toByteArray()),
        out.found.stream().mapToLong(piece -> piece.repeats() * piece.bytes().length).sum());
  }
}
