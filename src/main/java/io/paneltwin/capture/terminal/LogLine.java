package io.paneltwin.capture.terminal;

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
  private static final Pattern PAIR = Pattern.compile("(0x)?\\p{XDigit}{2}");
  private static final String DIRECTION =
      "(?i:[rt]xd?|sen[dt]|recv|received?|read|write|in|out|host|mcu|module|lcd)";
  private static final Pattern LABEL_END =
      Pattern.compile("(?:[:=<>\\])|\\P{ASCII}-]+|\\b" + DIRECTION + "\\b)\\s*");
  private static final Pattern DATA_IN_LABEL =
      Pattern.compile("^\\p{XDigit}+\\b|\\b\\p{XDigit}{2}[ ,:-]+\\p{XDigit}{2}\\b");
  private static final Pattern NAMED_DIRECTION = Pattern.compile("\\b" + DIRECTION + "\\b");
  private static final Pattern LAST_ARROW = Pattern.compile("[\\s:\\])]-*([<>])\\1*-*\\s*$");
  private static final Pattern NOT_A_NAME =
      Pattern.compile("(?i)\\b(\\d+|bytes?|len|length)\\b|[^\\p{L}\\d]+");

  /** Returns null for a line of prose. */
  static @Nullable LogLine of(String line) {
    String text = line.strip();
    List<String> values = LogValues.of(text);
    if (values != null) {
      return new LogLine("", values);
    }
    Matcher end = LABEL_END.matcher(text);
    while (end.find() && end.start() < LONGEST_LABEL) {
      String label = text.substring(0, end.end());
      values = DATA_IN_LABEL.matcher(label).find() ? null : LogValues.of(text.substring(end.end()));
      if (values != null) {
        String channel = channel(label);
        // "Count: 25" is prose.
        boolean few = String.join("", values).length() < FEWEST_DIGITS;
        return few && !isDirection(channel, label) ? null : new LogLine(channel, values);
      }
    }
    refuseDamagedBytes(text);
    return null;
  }

  private static boolean isDirection(String channel, String label) {
    return channel.matches("[<>]?|" + DIRECTION) || label.matches(".*(<<<|>>>) *");
  }

  /** A label such as "uart: >>>" has its direction only in the arrows at its end. */
  private static String channel(String label) {
    String name = String.join(" ", LogValues.words(NOT_A_NAME.matcher(label).replaceAll(" ")));
    if (name.isEmpty()) {
      return label.matches(".*[<←].*") ? "<" : label.matches(".*[>→].*") ? ">" : "";
    }
    Matcher last = LAST_ARROW.matcher(label);
    return last.find() && !NAMED_DIRECTION.matcher(name).find() ? name + " " + last.group(1) : name;
  }

  /** A line that is mostly bytes is not prose, and leaving it out would lose them. */
  private static void refuseDamagedBytes(String text) {
    List<String> words = LogValues.words(text);
    long pairs = words.stream().filter(PAIR.asMatchPredicate()).count();
    if (pairs > 2 && 2 * pairs > words.size()) {
      String odd =
          words.stream()
              .dropWhile(PAIR.asMatchPredicate().negate())
              .filter(LogValues.VALUE.asMatchPredicate().negate())
              .findFirst()
              .orElse(words.get(0));
      throw new IllegalArgumentException(
          Line.quote(odd) + " stands among bytes, and is not a byte, a time or a label");
    }
  }
}
