package io.paneltwin.capture.dump;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.capture.parse.Escapes;
import io.paneltwin.capture.parse.Line;
import io.paneltwin.capture.parse.Parser;
import io.paneltwin.capture.parse.Pieces;
import io.paneltwin.capture.parse.TimeStamps;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Arrays and strings in C, Python and their like, with or without the declarations around them. */
@API(status = INTERNAL)
public final class ArrayParser implements Parser {
  private static final Pattern DECLARATION =
      Pattern.compile(
          "=\\s*(new \\w+ ?\\[\\d*\\]\\s*|(byte\\w+|new Uint8Array|Buffer\\.from)\\(|vec!|&)?"
              + "([{\\[]|b?[\"']\\\\x)");
  private static final Pattern LITERALS =
      Pattern.compile(
          "(?m)\\A\\s*[{\\[]?\\s*0[xX]\\p{XDigit}+\\s*,|^\\s*b?[\"'].*\\\\x|^b'(?!\\p{XDigit}{8,}')");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>/\\*)|(?<rest>//|#)|(?<quote>b?[\"'])"
              + "|\\((?:unsigned )?(?:byte|char|u?int8_t|u8)\\)|\\b(?:bytes|bytearray)\\b"
              + "|\\[[\\d.]*\\](?:byte|uint8)"
              + "|(?<number>-?\\d[\\w.]*)|(?<name>\\w+)(?:\\s*\\[[^\\]]*\\])*+|\\S");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)(-?)(?:0x(\\p{XDigit}{1,8})|0b([01]{1,8})|(0[0-7]{0,3})|([1-9]\\d{0,8}))[ul]*");

  /** Whether only what follows an = counts. */
  private final boolean declared;

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private boolean inComment;
  private boolean inLineComment;
  private boolean assigned;
  private int depth;

  /** The quote that will close the string that is open, or 0. */
  private char quote;

  private ArrayParser(boolean declared) {
    this.declared = declared;
  }

  public static @Nullable Supplier<Parser> detect(List<Line> head) {
    if (2 * head.stream().filter(line -> TimeStamps.Kind.CLOCK.starts(line.text())).count()
        > head.size()) {
      return null;
    }
    String code =
        head.stream()
            .map(Line::text)
            .collect(Collectors.joining("\n"))
            .replaceAll("(?s)/\\*.*?(\\*/|\\z)|//[^\n]*", "");
    boolean declared = DECLARATION.matcher(code).find();
    return declared || LITERALS.matcher(code).find() ? () -> new ArrayParser(declared) : null;
  }

  @Override
  public void read(Line line, Pieces out) {
    String text = line.text();
    inLineComment &= line.continued();
    if (quote != 0 && !line.continued()) {
      throw new IllegalArgumentException("the string on the line before is not closed");
    }
    Matcher token = TOKEN.matcher(text);
    for (int at = 0; at < text.length() && !inLineComment; ) {
      if (inComment) {
        int end = text.indexOf("*/", at);
        inComment = end < 0;
        at = inComment ? text.length() : end + 2;
      } else if (quote != 0) {
        at = readString(text, at);
      } else if (token.find(at)) {
        take(token);
        at = token.end();
      } else {
        break;
      }
    }
    // Python has no semicolon, so there an assignment ends with its line.
    assigned &= depth > 0 || quote != 0 || bytes.size() == 0 || text.stripTrailing().endsWith("\"");
    out.add(bytes.toByteArray());
    bytes.reset();
  }

  private void take(Matcher token) {
    String text = token.group();
    boolean inArray = !declared || depth > 0;
    if (token.group("comment") != null) {
      inComment = true;
    } else if (token.group("rest") != null) {
      inLineComment = true;
    } else if (token.group("quote") != null) {
      quote = text.charAt(text.length() - 1);
    } else if (token.group("number") != null && inArray) {
      bytes.write(number(text));
    } else if (text.equals("{") || text.equals("[")) {
      depth += assigned ? 1 : 0;
    } else if (text.equals("}") || text.equals("]")) {
      depth = Math.max(depth - 1, 0);
      assigned &= depth > 0;
    } else if (text.equals(";") || (text.equals("=") && !inArray)) {
      assigned = text.equals("=");
    } else if (inArray && (token.group("name") != null || text.matches("[^,()]"))) {
      throw new IllegalArgumentException(
          Line.quote(text) + " is not a number; an array can hold only plain values");
    }
  }

  private int readString(String text, int from) {
    Matcher next = Escapes.CHARACTER.matcher(text).region(from, text.length());
    while (next.find()) {
      char first = next.group().charAt(0);
      if (first == quote) {
        quote = 0;
        return next.end();
      }
      if (assigned || !declared) {
        bytes.write(Escapes.value(next));
      }
    }
    return text.length();
  }

  private static int number(String text) {
    Matcher number = NUMBER.matcher(text);
    int[] radixes = {16, 2, 8, 10};
    for (int i = 0; i < radixes.length && number.matches(); i++) {
      String digits = number.group(2 + i);
      long value =
          digits == null ? Long.MAX_VALUE : Long.parseLong(number.group(1) + digits, radixes[i]);
      if (value >= Byte.MIN_VALUE && value <= 0xFF) {
        return (int) value;
      }
    }
    throw new IllegalArgumentException(
        Line.quote(text) + " is not a byte; in an array of wider values, their order is not known");
  }
}
