package io.paneltwin.capture.analyzer;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.Notation;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Pieces;
import io.paneltwin.capture.parse.TimeStamps;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A table with a header and a row for each byte: Saleae's Logic 1 and 2, DSView and the like. */
@API(status = INTERNAL)
public final class TableParser implements Parser {
  private static final int TITLE_LINES = 10;
  private static final String TIME = "(start[_ ]time|time(stamp)?)(_[muµn]?s| ?[\\[(].*)?";
  private static final String VALUE =
      "data|value|bytes?|hex|decoded protocol result|[rt]xd?|.*uart.*";
  private static final Pattern UNIT = Pattern.compile("[\\[(_]([muµn]?s)(?:[\\])]|$)");
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?\\d{1,20}(?:[.,]\\d{1,30})?(?:[eE][-+]?\\d\\d?)?) ?([muµn]?s)?");
  private static final Pattern FLAGGED = Pattern.compile("(?i).*(framing|parity|frame).*error.*");
  private static final Pattern NO_ERROR = Pattern.compile("(?i)|false|0|no|none|ok");
  private static final Pattern NO_BYTE = Pattern.compile("(?i)(start|stop|parity) bit");

  /** The columns' numbers; -1 for one that is absent. */
  private record Header(
      int line,
      char separator,
      List<String> names,
      int time,
      String unit,
      int channel,
      int type,
      List<Integer> values,
      List<Integer> errors) {}

  private final Header header;
  private final Notation notation;
  private final TimeStamps clock = new TimeStamps(TimeStamps.Kind.CLOCK);

  private TableParser(Header header, Notation notation) {
    this.header = header;
    this.notation = notation;
  }

  public static @Nullable Supplier<Parser> detect(List<Line> head) {
    for (int i = 0; i < Math.min(head.size(), TITLE_LINES); i++) {
      Header header = header(head.get(i));
      if (header != null) {
        List<String> values = new ArrayList<>();
        for (Line row : head.subList(i + 1, head.size())) {
          List<String> cells = cells(row.text(), header.separator);
          header.values.forEach(column -> values.add(cell(cells, column)));
        }
        Notation notation = Notation.of(values);
        return () -> new TableParser(header, notation);
      }
    }
    return null;
  }

  private static @Nullable Header header(Line line) {
    for (char separator : ",;\t|".toCharArray()) {
      List<String> names = cells(line.text(), separator);
      List<Integer> values = columns(names, VALUE);
      int time = first(names, TIME);
      if (time >= 0 && values.isEmpty() && names.size() > 1) {
        throw new IllegalArgumentException(
            "its table has no column of bytes, only "
                + String.join(", ", names)
                + "; add an Async Serial or UART analyser, and export that one's table");
      }
      if (time >= 0 && !values.isEmpty()) {
        Matcher unit = UNIT.matcher(names.get(time));
        return new Header(
            line.number(),
            separator,
            names,
            time,
            unit.find() ? unit.group(1) : "s",
            first(names, "(analyzer )?name|channel|dir(ection)?|source|port"),
            first(names, "type"),
            values,
            columns(names, ".*error.*"));
      }
    }
    return null;
  }

  @Override
  public void read(Line line, Pieces out) {
    List<String> cells = cells(line.text(), header.separator);
    if (line.number() <= header.line
        || !line.hasContent()
        || cells.equals(header.names)
        || cells.stream().allMatch(String::isEmpty)) {
      return;
    }
    setTime(cell(cells, header.time), out);
    String type = cell(cells, header.type);
    boolean faulty =
        type.equalsIgnoreCase("error")
            || header.errors.stream().anyMatch(at -> !NO_ERROR.matcher(cell(cells, at)).matches());
    for (int column : header.values) {
      String value = cell(cells, column);
      if (faulty || FLAGGED.matcher(value).matches()) {
        out.note(line, "left out a byte with a framing or parity error, as a UART does");
      } else if (value.equals("\"\n")) {
        throw new IllegalArgumentException(
            "a line break stands for a byte, and may be 0A or 0D; export the table in hexadecimal");
      } else if (!value.isEmpty() && !NO_BYTE.matcher(value).matches()) {
        boolean byColumn = header.values.size() > 1 && header.channel < 0;
        out.channel = byColumn ? header.names.get(column) : cell(cells, header.channel);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        notation.parse(value, bytes);
        out.add(bytes.toByteArray());
      }
    }
  }

  private void setTime(String time, Pieces out) {
    Matcher number = NUMBER.matcher(time.replace('\u03BC', 'µ'));
    if (number.matches()) {
      String unit = number.group(2) == null ? header.unit : number.group(2);
      out.nanos = TimeStamps.nanos(number.group(1).replace(',', '.'), unit);
    } else if (time.isEmpty() || !clock.strip(time, out).isBlank()) {
      throw new IllegalArgumentException(Line.quote(time) + " is not a time");
    }
  }

  /** A quote that is still open at the end of the line gives a quote and a line feed. */
  private static List<String> cells(String line, char separator) {
    List<String> cells = new ArrayList<>();
    for (int at = 0; at <= line.length(); ) {
      while (at < line.length() && line.charAt(at) == ' ') {
        at++;
      }
      boolean quoted = line.startsWith("\"", at);
      int close = quoted ? closingQuote(line, at, separator) : -1;
      int end = line.indexOf(separator, Math.max(at, close));
      end = end < 0 ? line.length() : end;
      if (close >= 0) {
        cells.add(line.substring(at + 1, close).replace("\"\"", "\""));
      } else {
        cells.add(quoted && at + 1 == line.length() ? "\"\n" : line.substring(at, end).strip());
      }
      at = end + 1;
    }
    return cells;
  }

  private static int closingQuote(String line, int open, char separator) {
    int close = line.indexOf("\"" + separator, open + 1);
    int last = line.stripTrailing().length() - 1;
    return close < 0 && last > open && line.charAt(last) == '"' ? last : close;
  }

  private static String cell(List<String> cells, int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  private static List<Integer> columns(List<String> names, String form) {
    return IntStream.range(0, names.size())
        .filter(at -> names.get(at).strip().toLowerCase(Locale.ROOT).matches(form))
        .boxed()
        .toList();
  }

  private static int first(List<String> names, String form) {
    return columns(names, form).stream().findFirst().orElse(-1);
  }
}
