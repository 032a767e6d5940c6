package io.paneltwin.protocol;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/**
 * Reads bytes as people write them: {@code AA 55}, {@code aa55}, {@code 0xAA, 0x5} or {@code \xAA}.
 */
public final class HexText {
  private static final int QUOTED = 20;

  private HexText() {}

  /** Throws {@link IllegalArgumentException} with the first word that is not hex. */
  public static void parse(String line, ByteArrayOutputStream out) {
    int at = 0;
    while (at < line.length()) {
      int end = at;
      while (end < line.length()
          && !isSeparator(line.charAt(end))
          && (end == at || line.charAt(end) != '\\')) {
        end++;
      }
      parseWord(line, at, end, out);
      at = Math.max(end, at + 1);
    }
  }

  private static void parseWord(String line, int from, int to, ByteArrayOutputStream out) {
    boolean prefixed =
        to - from > 2
            && "0\\".indexOf(line.charAt(from)) >= 0
            && (line.charAt(from + 1) | 0x20) == 'x';
    int start = prefixed ? from + 2 : from;
    boolean valid = (to - start) % 2 == 0 || (prefixed && to - start == 1);
    for (int i = start; i < to; i++) {
      valid &= HexFormat.isHexDigit(line.charAt(i));
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "\""
              + line.substring(from, Math.min(to, from + QUOTED))
              + "\" is not hex pairs, such as AA 00");
    }
    for (int i = start; i < to; i += 2) {
      out.write(HexFormat.fromHexDigits(line, i, Math.min(i + 2, to)));
    }
  }

  private static boolean isSeparator(char c) {
    return c == ',' || Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
