package io.paneltwin.capture.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.runtime.Timers;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Reads the times at the start of a file's lines. Dates are passed over, since 01/02 means two
 * things; midnight is told by the clock going back.
 */
@API(status = INTERNAL)
public final class TimeStamps {
  private static final long HOUR = 3600 * Timers.SECOND;
  private static final long DAY = 24 * HOUR;

  /** Beyond this, nanoseconds would overflow. */
  private static final BigDecimal LATEST = BigDecimal.valueOf(Long.MAX_VALUE / 2);

  private static final String DATE =
      "(?:[A-Z][a-z]{2},? +){0,2}(?:\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4},?[T _]+|\\d\\d? )?";

  public enum Kind {
    /** 12:30:01.023, perhaps with a date and in brackets. */
    CLOCK(
        "[\\[(\"]? *"
            + DATE
            + "(?:(?<hours>\\d\\d?):|(?=\\d\\d:\\d\\d\\.\\d))(?<minutes>\\d\\d):(?<seconds>\\d\\d)"
            + "(?:(?:\\.|[,:](?=\\d{3}(?:\\d{3})?[^\\w,:]))(?<fraction>\\d{1,9})"
            + "|(?![:.]?\\p{XDigit}))(?: ?(?<half>[AP])M)?(?:Z|[+-]\\d\\d:?\\d\\d\\b)?"
            + "(?:(?: \\d{4})? *[\\])\"])?"),
    /** 12.345, or a whole number with a unit. */
    ELAPSED(
        "[\\[(\"]? *(?<number>[-+]?\\d+(?:\\.\\d+(?:[eE][-+]?\\d\\d?)?|(?= ?[muµn]?s\\b)))"
            + "(?: ?(?<unit>[muµn]?s)\\b)?(?: +[\\d.]+(?=\\]))?(?: *[\\])\"])?(?![.\\d])"),
    /** [1234], 1234: or ESP-IDF's I (1234), with no unit. */
    COUNT(
        "(?:(?:[EWIDV] )?[\\[(] *(?=\\d+[\\])](?! *[\\[(]\\p{XDigit}+[\\])]|$))|(?=\\d+(?::\\s| ->)))(?<number>\\d+)[\\])]?"),
    /** A first column that would pass for data. */
    BARE_COUNT("(?<number>\\d{1,13})(?=[\\s,;])");

    private final Pattern form;

    Kind(String form) {
      this.form = Pattern.compile("\\s*" + form);
    }

    public boolean starts(String text) {
      return form.matcher(text).lookingAt();
    }
  }

  private final Kind kind;
  private long timeOfDay = Piece.UNTIMED;
  private long now;

  public TimeStamps(Kind kind) {
    this.kind = kind;
  }

  /** Returns the kind that most of the lines start with, if any does. */
  public static @Nullable Kind of(List<String> lines) {
    Kind best = null;
    long most = 0;
    for (Kind kind : List.of(Kind.CLOCK, Kind.ELAPSED, Kind.COUNT)) {
      // On a line of its own, 00:30:48 is three bytes.
      long count =
          lines.stream().filter(line -> kind.starts(line) && !line.matches("[\\d:]{8}")).count();
      if (count > most) {
        best = kind;
        most = count;
      }
    }
    return best;
  }

  /** Returns the nanoseconds in a number of "s", "ms", "us" or "ns". */
  public static long nanos(String number, String unit) {
    int places =
        switch (unit) {
          case "ns" -> 0;
          case "us", "µs" -> 3;
          case "ms" -> 6;
          default -> 9;
        };
    BigDecimal nanos = new BigDecimal(number).movePointRight(places);
    if (nanos.abs().compareTo(LATEST) > 0) {
      throw new IllegalArgumentException(Line.quote(number) + " is too large for a time");
    }
    return nanos.longValue();
  }

  /** Sets the time from a line's stamp, if it has one, and returns what follows. */
  public String strip(String text, Pieces out) {
    Matcher stamp = kind.form.matcher(text);
    if (!stamp.lookingAt()) {
      return text;
    }
    if (kind == Kind.CLOCK) {
      advanceTo(timeOfDay(stamp));
    } else {
      String number = stamp.group("number");
      // Ten digits are the seconds since 1970.
      String unit = kind == Kind.ELAPSED ? stamp.group("unit") : number.length() == 10 ? "s" : "ms";
      now = (number.startsWith("+") ? now : 0) + nanos(number, unit == null ? "s" : unit);
    }
    out.nanos = now;
    return text.substring(stamp.end());
  }

  private void advanceTo(long time) {
    long step = timeOfDay == Piece.UNTIMED ? 0 : time - timeOfDay;
    // A step back of up to an hour is a correction of the clock, which takes no time.
    now += step < -HOUR ? step + DAY : Math.max(step, 0);
    timeOfDay = time;
  }

  private static long timeOfDay(Matcher stamp) {
    String half = stamp.group("half");
    String fraction = stamp.group("fraction");
    long hours = stamp.group("hours") == null ? 0 : Long.parseLong(stamp.group("hours"));
    hours = half == null ? hours : hours % 12 + (half.equals("P") ? 12 : 0);
    return hours * HOUR
        + Long.parseLong(stamp.group("minutes")) * 60 * Timers.SECOND
        + nanos(stamp.group("seconds") + (fraction == null ? "" : "." + fraction), "s");
  }
}
