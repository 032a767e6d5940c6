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
    for (TextRun run : runs) {
      List<TextRun> row = rowThrough(run, runs);
      if (whole.matcher(joined(row, false)).find() || whole.matcher(joined(row, true)).find()) {
        return null;
      }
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
  private static List<TextRun> rowThrough(TextRun run, List<TextRun> runs) {
    return runs.stream()
        .filter(other -> other.crosses(run.middleY()))
        .sorted(Comparator.comparingInt(TextRun::x))
        .toList();
  }

  /** With {@code tightly}, no space parts runs that nearly touch, as a sign and its number do. */
  private static String joined(List<TextRun> row, boolean tightly) {
    StringBuilder text = new StringBuilder();
    int end = 0;
    for (TextRun run : row) {
      boolean twoNumbers =
          !text.isEmpty()
              && Character.isDigit(text.charAt(text.length() - 1))
              && Character.isDigit(run.text().charAt(0));
      boolean near = run.x() - end < run.height() / 2;
      text.append(tightly && near && !twoNumbers ? "" : " ").append(run.text());
      end = run.x() + run.width();
    }
    return plain(text.toString());
  }

  private static String plain(String text) {
    return SavedText.composed(text).replaceAll("\\h+", " ");
  }
}
