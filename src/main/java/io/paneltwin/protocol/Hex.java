package io.paneltwin.protocol;

import java.util.HexFormat;

/** Bytes as people read them. */
public final class Hex {
  private static final HexFormat PAIRS = HexFormat.ofDelimiter(" ").withUpperCase();

  private Hex() {}

  public static String of(int value) {
    return PAIRS.toHexDigits((byte) value);
  }

  /** Formats a range as upper-case pairs with spaces between. */
  public static String of(byte[] bytes, int from, int to) {
    return PAIRS.formatHex(bytes, from, to);
  }

  /** The same, with all past {@code limit} bytes left out and counted. */
  public static String brief(byte[] bytes, int from, int to, int limit) {
    return to - from <= limit
        ? of(bytes, from, to)
        : of(bytes, from, from + limit) + " ... (" + (to - from) + " bytes)";
  }

  /** Quotes a host's text, escaping whatever a terminal or a log might act on. */
  public static String quoted(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = from; i < to; i++) {
      if (bytes[i] >= ' ' && bytes[i] <= '~' && bytes[i] != '"' && bytes[i] != '\\') {
        text.append((char) bytes[i]);
      } else {
        text.append("\\x").append(of(bytes[i]));
      }
    }
    return text.append('"').toString();
  }
}
