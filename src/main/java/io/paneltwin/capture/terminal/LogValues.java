package io.paneltwin.capture.terminal;

import io.paneltwin.capture.dump.DumpCell;
import io.paneltwin.capture.parse.Escapes;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Takes the bytes of a log's line out of what programs print around them. */
final class LogValues {
  static final Pattern VALUE =
      Pattern.compile("(0[xX]|\\$)?\\p{XDigit}+|\\p{XDigit}{2}h|\\\\x[\\\\x\\p{XDigit}]+");

  /** By far the commonest form, which needs none of the other patterns. */
  private static final Pattern PAIRS = Pattern.compile("\\p{XDigit}{2}(?: \\p{XDigit}{2})*+");

  private static final Pattern SEPARATOR = Pattern.compile("[\\s\\h,;]+");
  private static final Pattern JOINED = Pattern.compile("\\p{XDigit}{1,2}[:-][\\p{XDigit}:-]*");
  private static final Pattern BRACKETED =
      Pattern.compile("(\\[.*\\]|\\{.*\\}|<.*>|\\(.*\\)|\".*\")[,;]?");
  private static final Pattern PYTHON =
      Pattern.compile("\\b(?:bytearray\\()?b([\"'])(.*)\\1\\)?\\s*$");

  /** A comma after the time, a count of the bytes, or the offset of a dump's row. */
  private static final Pattern BEFORE =
      Pattern.compile(
          "^(?:[,;]\\s*|len(?:gth)?=\\d+[,:]?\\s+"
              + "|0(?:x\\p{XDigit}{4,16}|\\p{XDigit}{3,15})(?::\\s+|\\s\\s+)(?=\\p{XDigit}{2}\\b))");

  /** A count of the bytes, the sign with which SSCOM ends a line, or interceptty's character. */
  private static final Pattern AFTER =
      Pattern.compile("(?: \\(\\d+ bytes?\\)|□|¡õ|(?<=^0x\\p{XDigit}{2}) \\((?:.|\\[\\w+\\])\\))$");

  private static final Pattern FIRST_PAIR = Pattern.compile("(?<!\\S)\\p{XDigit}{2} ");

  private LogValues() {}

  /** Returns the values as they are written; null if there is anything else among them. */
  static @Nullable List<String> of(String text) {
    if (PAIRS.matcher(text).matches()) {
      return List.of(text.split(" ", -1));
    }
    String bare = AFTER.matcher(BEFORE.matcher(text).replaceFirst("")).replaceFirst("");
    Matcher python = PYTHON.matcher(bare);
    if (python.matches()) {
      return ofPython(python.group(2));
    }
    if (JOINED.matcher(bare).matches()) {
      bare = bare.replace(':', ' ').replace('-', ' ');
    } else if (BRACKETED.matcher(bare).matches()) {
      bare = bare.replaceAll("^<Buffer|[\\[\\]{}<>()\"']", " ");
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

  /** Whether a line shows bytes as characters, among which a # starts no comment. */
  static boolean showsCharacters(String line) {
    Matcher pair = FIRST_PAIR.matcher(line);
    return PYTHON.matcher(line).find()
        || line.endsWith("0x23 (#)")
        || DumpCell.HEX.row(line, true).isEchoed()
        || (pair.find() && DumpCell.HEX.row(line.substring(pair.start()), true).isEchoed());
  }

  static List<String> words(String text) {
    return SEPARATOR.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
  }

  /** Bytes that are all hex digits have been through {@code hexlify}. */
  private static List<String> ofPython(String string) {
    if (string.length() % 2 == 0 && string.matches("\\p{XDigit}{8,}")) {
      return List.of(string);
    }
    return Escapes.CHARACTER
        .matcher(string)
        .results()
        .map(character -> "0x" + Integer.toHexString(Escapes.value(character)))
        .toList();
  }
}
