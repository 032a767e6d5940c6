package io.paneltwin.capture.terminal;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.Notation;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Pieces;
import io.paneltwin.capture.parse.TimeStamps;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A terminal's log: bytes in some notation, with or without time stamps, labels and prose. */
@API(status = INTERNAL)
public final class LogParser implements Parser {
  private static final Pattern COMMENT = Pattern.compile("(?<!\\])#|//|/\\*.*\\*/\\s*$");
  private static final Pattern LEADING_LABEL =
      Pattern.compile("\\s*([<>]+|\\[?[RT]X\\]?:?) +(?=[\\[(]?\\d+[-/.:]\\d+[-/.:])");
  private static final Pattern SOCAT = Pattern.compile("(?:\\.000(\\d{6}))? +length=\\d+ from=.*");

  /** What follows the time on a line that only says whose bytes come next, or on which port. */
  private static final Pattern HEADING =
      Pattern.compile("[#:]? *(?:(SEND|RECV) HEX\\b.*|(Written|Read) data\\b.*|/dev/(\\S+)) *");

  /** What miniterm says of itself, and the fences of a forum's post. */
  private static final Pattern DECORATION = Pattern.compile("---+ [A-Za-z].*|```\\w*\\s*");

  private static final Pattern DATE = Pattern.compile("\\s*\\d{1,4}-\\d\\d-\\d{4}\\s*");
  private static final Pattern COUNTED = Pattern.compile("\\s*(\\d{1,13})[\\s,;]+(\\S.*)");

  private final @Nullable TimeStamps stamps;
  private final Notation notation;
  private boolean inComment;

  private LogParser(TimeStamps.@Nullable Kind kind, Notation notation) {
    stamps = kind == null ? null : new TimeStamps(kind);
    this.notation = notation;
  }

  /**
   * With {@code script}, the lines are valid as they stand, and need proof to be read otherwise.
   */
  public static @Nullable Supplier<Parser> detect(
      List<Line> head, boolean script, List<String> notes) {
    List<String> texts =
        head.stream().map(line -> LEADING_LABEL.matcher(line.text()).replaceFirst("")).toList();
    TimeStamps.Kind kind =
        startWithCounts(texts, script)
            ? TimeStamps.Kind.BARE_COUNT
            : script ? null : TimeStamps.of(texts);
    if (script && kind == null) {
      return null;
    }
    LogParser trial = new LogParser(kind, Notation.HEX_PAIRS);
    List<String> values = new ArrayList<>();
    int labelled = 0;
    for (Line line : head) {
      try {
        LogLine parts = trial.split(line, new Pieces());
        values.addAll(parts == null ? List.of() : parts.values());
        labelled += parts == null || parts.channel().isEmpty() ? 0 : 1;
      } catch (IllegalArgumentException e) {
        labelled += kind == null ? 0 : 1; // The fault is reported when its line is read.
      }
    }
    if (values.isEmpty() && labelled == 0) {
      return null;
    }
    Notation notation = Notation.of(values);
    if (kind == null
        && 2 * labelled < head.size()
        && !new LogParser(null, notation).accepts(head)) {
      return null;
    }
    if (kind == TimeStamps.Kind.COUNT || kind == TimeStamps.Kind.BARE_COUNT) {
      notes.add(
          "the number that starts each line has no unit, and is taken as a time in milliseconds,"
              + " or in seconds if it has ten digits");
    }
    return () -> new LogParser(kind, notation);
  }

  /** Says whether every line starts with a number that only rises, and soon outgrows a byte. */
  private static boolean startWithCounts(List<String> lines, boolean script) {
    long last = -1;
    int rises = -1;
    boolean framed = true;
    for (String line : lines) {
      Matcher counted = COUNTED.matcher(line);
      if (!counted.matches() || Long.parseLong(counted.group(1)) < last) {
        return false;
      }
      rises += Long.parseLong(counted.group(1)) > last ? 1 : 0;
      last = Long.parseLong(counted.group(1));
      framed &= counted.group(2).matches("(?i)(0x)?(AA|5A|A5).*");
    }
    boolean since1970 = last > 0 && lines.get(0).matches("1[4-9]\\d{8}(\\d{3})?[,; \t].*");
    return since1970 || (last > 0xFF && (framed ? rises > 0 : rises > 1 && !script));
  }

  @Override
  public void read(Line line, Pieces out) {
    LogLine parts = split(line, out);
    if (parts == null) {
      out.note(line, Pieces.SKIPPED);
      return;
    }
    out.channel = parts.channel().isEmpty() ? out.channel : parts.channel();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    parts.values().forEach(value -> notation.parse(value, bytes));
    out.add(bytes.toByteArray());
  }

  private @Nullable LogLine split(Line line, Pieces out) {
    if (line.continued() ? inComment : DECORATION.matcher(line.text()).matches()) {
      return LogLine.of("");
    }
    String text = line.text();
    String label = "";
    if (stamps != null && !line.continued()) {
      Matcher leading = LEADING_LABEL.matcher(text);
      if (leading.lookingAt()) {
        label = leading.group(1) + " ";
        // socat 1.7 writes microseconds with nine digits.
        text =
            SOCAT
                .matcher(text.substring(leading.end()))
                .replaceFirst(match -> match.group(1) == null ? "" : ".$1");
      }
      text = stamps.strip(text, out);
      Matcher heading = HEADING.matcher(text);
      if (heading.matches()) {
        return new LogLine(heading.replaceFirst("$1$2$3"), List.of());
      }
    }
    Matcher comment = COMMENT.matcher(text);
    inComment = comment.find() && !LogValues.showsCharacters(text);
    text = inComment ? text.substring(0, comment.start()) : text;
    // A date on a line of its own would pass for bytes.
    return DATE.matcher(text).matches() ? null : LogLine.of(label + text);
  }
}
