package io.paneltwin.capture.analyzer;

import static io.paneltwin.device.Uart.USUAL_BAUD;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.Notation;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Piece;
import io.paneltwin.capture.parse.Pieces;
import io.paneltwin.capture.parse.TimeStamps;
import io.paneltwin.runtime.Timers;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The annotations of sigrok's UART decoder, as sigrok-cli prints and PulseView exports them. */
@API(status = INTERNAL)
public final class SigrokParser implements Parser {
  private static final int DATA_BITS = 8;
  private static final Pattern TEXT =
      Pattern.compile(
          "(?:(\\d{1,15})-(\\d{1,15}) +)?(uart-\\d+|UART(?=: [RT]X)|uart): (?:((?i:[rt]x)[^:]*): )?(.*)");
  private static final Pattern JSON =
      Pattern.compile(
          "\\{\"ph\": \"(.)\", \"ts\": ([\\d.]{1,30}), \"pid\": \"(.*)\", \"tid\": \"(.*)\", \"name\": \"(.*)\"\\},?");
  private static final Pattern NO_BYTE = Pattern.compile("(Start|Stop|Parity) bit|Break condition");
  private static final String ONE_DIRECTION =
      "give each direction a decoder of its own, as in -P uart:rx=D0 -P uart:rx=D1 -A uart=rx-data";

  /** A line's parts. {@code from} and {@code to} are sample numbers, or -1. */
  private record Annotation(long from, long to, long nanos, String channel, String value) {}

  private final Notation notation;
  private final double nanosPerSample;
  private @Nullable Annotation last;

  private SigrokParser(Notation notation, double nanosPerSample) {
    this.notation = notation;
    this.nanosPerSample = nanosPerSample;
  }

  public static @Nullable Supplier<Parser> detect(
      List<Line> head, @Nullable Integer baud, List<String> notes) {
    List<Annotation> all =
        head.stream().map(line -> annotation(line.text())).filter(Objects::nonNull).toList();
    if (2 * all.size() < head.size() - 2 || all.isEmpty()) {
      return null;
    }
    boolean bits =
        String.join(" ", all.stream().map(Annotation::value).toList())
            .matches("(?s).*Start bit( [01]){8}.*");
    List<Annotation> data =
        all.stream().filter(each -> isData(each) && !(bits && each.value.matches("[01]"))).toList();
    Notation notation = Notation.of(data.stream().map(Annotation::value).toList());
    if (bits && (notation == Notation.DECIMAL || notation == Notation.CHARACTERS)) {
      throw new IllegalArgumentException(
          "its bits cannot be told from its bytes; run sigrok-cli with -A uart=rx-data");
    }
    // The file lacks the sample rate, but the shortest annotation spans a byte's eight bits.
    long span = data.stream().mapToLong(each -> each.to - each.from).min().orElse(0);
    if (span > 0 && baud == null) {
      notes.add("its times are worked out for " + USUAL_BAUD + " baud; --baud gives another rate");
    }
    double byteNanos = (double) DATA_BITS * Timers.SECOND / (baud == null ? USUAL_BAUD : baud);
    return () -> new SigrokParser(notation, span > 0 ? byteNanos / span : 0);
  }

  @Override
  public void read(Line line, Pieces out) {
    Annotation next = annotation(line.text());
    if (next == null) {
      if (line.hasContent() && !line.text().matches("\\{\"traceEvents.*|\\]\\}|,")) {
        out.note(line, Pieces.SKIPPED);
      }
    } else if (next.value.endsWith(" error")) {
      out.note(line, "sigrok found a framing or parity error, so a byte may be wrong");
    } else if (isData(next) && !isBit(next.value)) {
      add(next, out);
    }
  }

  private void add(Annotation next, Pieces out) {
    if (last != null && last.channel.equals(next.channel) && next.from < last.to - 1) {
      throw new IllegalArgumentException(
          "two bytes overlap in time, so both directions are mixed here; " + ONE_DIRECTION);
    }
    last = next;
    out.channel = next.channel;
    out.nanos = next.from >= 0 ? Math.round(next.from * nanosPerSample) : next.nanos;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    boolean packet = notation != Notation.CHARACTERS;
    for (String value : packet ? next.value.strip().split(" +", -1) : new String[] {next.value}) {
      notation.parse(value, bytes);
    }
    out.add(bytes.toByteArray());
  }

  private boolean isBit(String value) {
    return notation != Notation.DECIMAL
        && notation != Notation.CHARACTERS
        && (value.equals("0") || value.equals("1"));
  }

  private static boolean isData(Annotation annotation) {
    return !annotation.value.isEmpty()
        && !annotation.value.endsWith(" error")
        && !NO_BYTE.matcher(annotation.value).matches();
  }

  /** A row of bits, and the end of a JSON event, get an empty value. */
  private static @Nullable Annotation annotation(String line) {
    Matcher text = TEXT.matcher(line);
    if (text.matches()) {
      boolean numbered = text.group(1) != null;
      String row = text.group(4) == null ? "" : text.group(4);
      return new Annotation(
          numbered ? Long.parseLong(text.group(1)) : -1,
          numbered ? Long.parseLong(text.group(2)) : -1,
          Piece.UNTIMED,
          channel(text.group(3), row),
          row.matches(".*bits?") ? "" : text.group(5).replaceFirst("^\"(.+)\"$", "$1"));
    }
    Matcher json = JSON.matcher(line);
    if (!json.matches()) {
      return null;
    }
    boolean counts = json.group(1).equals("B") && !json.group(4).matches(".*bits?");
    return new Annotation(
        -1,
        -1,
        TimeStamps.nanos(json.group(2), "us"),
        channel(json.group(3), json.group(4)),
        counts ? json.group(5) : "");
  }

  private static String channel(String decoder, String row) {
    return row.length() < 2 ? decoder : decoder + " " + row.substring(0, 2);
  }
}
