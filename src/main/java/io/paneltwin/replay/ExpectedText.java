package io.paneltwin.replay;

import io.paneltwin.screentext.TextRun;
import io.paneltwin.text.SavedText;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Looks for the text of an {@code @expect text} line on the screen. */
final class ExpectedText {
  private static final int SHOWN = 600;

  private ExpectedText() {}

  /** Returns what is wrong, or null. */
  static @Nullable String check(String expected, List<TextRun> runs) {
    String wanted = plain(expected);
    // 1.5 is not on a screen that shows 21.5.
    Pattern whole =
        Pattern.compile(
            (Character.isDigit(wanted.charAt(0)) ? "(?<!\\d)" : "")
                + Pattern.quote(wanted)
                + (Character.isDigit(wanted.charAt(wanted.length() - 1)) ? "(?!\\d)" : ""));
    if (runs.stream().anyMatch(run -> whole.matcher(plain(rowThrough(run, runs))).find())) {
      return null;
    }
    String all =
        runs.stream().map(run -> '"' + plain(run.text()) + '"').collect(Collectors.joining(", "));
    return "expected the screen to show \""
        + expected
        + "\", but it shows "
        + (runs.isEmpty()
            ? "no text"
            : all.length() > SHOWN ? all.substring(0, SHOWN) + " ..." : all);
  }

  /** A value and its unit may be two runs, of different heights. */
  private static String rowThrough(TextRun run, List<TextRun> runs) {
    return runs.stream()
        .filter(other -> other.crosses(run.middleY()))
        .sorted(Comparator.comparingInt(TextRun::x))
        .map(TextRun::text)
        .collect(Collectors.joining(" "));
  }

  private static String plain(String text) {
    return SavedText.composed(text).replaceAll("\\h+", " ");
  }
}
