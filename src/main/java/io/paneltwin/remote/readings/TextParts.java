package io.paneltwin.remote.readings;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.runtime.ValueText;
import io.paneltwin.screentext.TextRun;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Finds the numbers and phrases in a screen's text. */
@API(status = INTERNAL)
public final class TextParts {
  /** A sign is no dash between digits. It stands apart only at the start, or of a padded field. */
  private static final String SIGN = "(?:(?<!\\d)[-+−]|(?:^|(?<=[:=]|[:= ] ))[-+−] +)?";

  private static final Pattern NUMBER =
      Pattern.compile(SIGN + "(?:\\d+(?:[.,]\\d+)*|(?<![\\p{L}\\d.])\\.\\d+)");

  /** Two spaces or a piece of a frame end a phrase. */
  private static final Pattern PHRASE =
      Pattern.compile("[^ \\u2500-\\u257F]+(?: [^ \\u2500-\\u257F]+)*");

  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");

  private TextParts() {}

  public static List<TextRun> phrases(TextRun run) {
    return run.find(PHRASE);
  }

  public static List<TextRun> numbers(TextRun run) {
    return run.find(NUMBER);
  }

  /**
   * Returns one of the {@link #numbers} as MQTT publishes it; null if it is none after all, as a
   * version or a date is.
   *
   * @param screen all the runs, as one of them may be its sign
   */
  public static @Nullable String value(TextRun number, List<TextRun> screen, boolean decimalComma) {
    String text = number.text().replace(" ", "").replace('−', '-');
    if (!decimalComma && GROUPED_BY_COMMAS.matcher(text).matches()) {
      text = text.replace(",", "");
    } else if (decimalComma || text.lastIndexOf(',') > text.lastIndexOf('.')) {
      text = text.replace(".", "").replace(',', '.');
    }
    BigDecimal value = ValueText.number(text);
    if (value == null) {
      return null;
    }
    return (hasLoneMinus(number, screen) ? value.abs().negate() : value).toPlainString();
  }

  /** Marlin, for one, draws a minus by itself, in another size and a little to the left. */
  private static boolean hasLoneMinus(TextRun number, List<TextRun> screen) {
    TextRun sign = before(number, screen);
    if (sign == null || !sign.text().matches("[-−]") || gap(sign, number) > 2 * number.height()) {
      return false;
    }
    TextRun earlier = before(sign, screen);
    return earlier == null
        || gap(earlier, sign) > number.height()
        || !earlier.text().matches(".*\\d");
  }

  /** Returns the nearest run that starts to the left in the same row. */
  private static @Nullable TextRun before(TextRun run, List<TextRun> screen) {
    return screen.stream()
        .filter(other -> other.x() < run.x() && other.crosses(run.middleY()))
        .max(Comparator.comparingInt(TextRun::x))
        .orElse(null);
  }

  private static int gap(TextRun left, TextRun right) {
    return right.x() - left.x() - left.width();
  }
}
