package io.paneltwin.capture.terminal;

import io.paneltwin.capture.dump.DumpCell;
import io.paneltwin.capture.parse.Line;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What follows the time stamp on a line of a log: perhaps a label such as "TX:", then bytes.
 *
 * @param channel empty if there is no label
 */
record LogLine(String channel, List<String> values) {
  private static final int LONGEST_LABEL = 48;
  private static final int FEWEST_DIGITS = 8;
  private static final Pattern SEPARATOR = Pattern.compile("[\\s\\h,;]+");
  private static final Pattern JOINED = Pattern.compile("\\p{XDigit}{1,2}[:-][\\p{XDigit}:-]*");
  private static final Pattern BRACKETED = Pattern.compile("[\\[{<(\"].*[\\]}>)\"][,;]?");
  private static final Pattern VALUE =
      Pattern.compile("(0[xX]|\\$)?\\p{XDigit}+|\\p{XDigit}{2}h|\\\\x[\\\\x\\p{XDigit}]+");
  private static final Pattern PAIR = Pattern.compile("(0x)?\\p{XDigit}{2}");
  private static final String DIRECTION =
      "(?i:[rt]xd?|sen[dt]|recv|received?|read|write|in|out|host|mcu|module|lcd)";
  private static final Pattern LABEL_END =
      Pattern.compile("(?:[:=<>\\])|\\P{ASCII}-]+|\\b" + DIRECTION + "\\b)\\s*");
  private static final Pattern DATA_IN_LABEL =
      Pattern.compile("^\\p{XDigit}+\\b|\\b\\p{XDigit}{2}[ ,:-]+\\p{XDigit}{2}\\b");
  private static final Pattern NOT_A_NAME =
      Pattern.compile("(?i)\\b(\\d+|bytes?|len|length)\\b|[^\\p{L}\\d]+");

  /** Returns null for a line of prose. */
  static @Nullable LogLine of(String line) {
    String text = line.strip();
    List<String> values = values(text);
    if (values != null) {
      return new LogLine("", values);
    }
    Matcher end = LABEL_END.matcher(text);
    while (end.find() && end.start() < LONGEST_LABEL) {
      String label = text.substring(0, end.end());
      values = DATA_IN_LABEL.matcher(label).find() ? null : values(text.substring(end.end()));
      if (values != null) {
        String channel = channel(label);
        // "Count: 25" is prose.
        boolean few = String.join("", values).length() < FEWEST_DIGITS;
        return few && !channel.matches("[<>]?|" + DIRECTION) ? null : new LogLine(channel, values);
      }
    }
    refuseDamagedBytes(text);
    return null;
  }

  private static @Nullable List<String> values(String text) {
    // Some terminals end a line with a sign of their own.
    String bare =
        text.endsWith("□") || text.endsWith("¡õ") ? text.replaceFirst("\\P{ASCII}+$", "") : text;
    if (JOINED.matcher(bare).matches()) {
      bare = bare.replace(':', ' ').replace('-', ' ');
    } else if (BRACKETED.matcher(bare).matches()) {
      bare = bare.replaceAll("[\\[\\]{}<>()\"]", " ");
    }
    List<String> words = words(bare);
    boolean plain = words.stream().allMatch(VALUE.asMatchPredicate());
    if (!plain || bare.contains("   ")) {
      DumpCell.Row row = DumpCell.HEX.row(bare, true);
      if (row.isEchoed()) {
        return words(bare.substring(0, bare.lastIndexOf(row.rest())));
      }
    }
    return plain ? words : null;
  }

  private static List<String> words(String text) {
    return SEPARATOR.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  private static String channel(String label) {
    String name = String.join(" ", words(NOT_A_NAME.matcher(label).replaceAll(" ")));
    if (!name.isEmpty()) {
      return name;
    }
    return label.matches(".*[<←].*") ? "<" : label.matches(".*[>→].*") ? ">" : "";
  }

  /** A line that is mostly bytes is not prose, and leaving it out would lose them. */
  private static void refuseDamagedBytes(String text) {
    List<String> words = words(text);
    long pairs = words.stream().filter(PAIR.asMatchPredicate()).count();
    if (pairs > 2 && 2 * pairs > words.size()) {
      String odd =
          words.stream()
              .dropWhile(PAIR.asMatchPredicate().negate())
              .filter(VALUE.asMatchPredicate().negate())
              .findFirst()
              .orElse(words.get(0));
      throw new IllegalArgumentException(
          Line.quote(odd) + " stands among bytes, and is not a byte, a time or a label");
    }
  }
}
