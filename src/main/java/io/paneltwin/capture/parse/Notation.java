package io.paneltwin.capture.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.HexText;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** How a log or a logic analyser writes a byte that has no mark such as 0x. */
@API(status = INTERNAL)
public enum Notation {
  HEX_PAIRS(16),
  /** As Arduino's {@code print(value, HEX)}, which leaves out a leading zero. */
  UNPADDED_HEX(16),
  DECIMAL(10),
  OCTAL(8),
  BINARY(2),
  CHARACTERS(0);

  private static final Pattern BARE = Pattern.compile("(?!0b[01]{8}$)\\p{XDigit}+");

  /** 0xAA, Saleae's "'170' (0xAA)", sigrok's [AA], $AA and AAh. */
  private static final Pattern MARKED_HEX =
      Pattern.compile(
          "(?:0[xX]0*|.*\\(0x|\\\\x|\\$|\\[(?=..\\]$)|(?=..h$))(\\p{XDigit}{1,2})[)\\]h]?");

  private static final Pattern MARKED_OTHER =
      Pattern.compile("0b *([01]{4}) *([01]{4})|'(\\d{1,3})'|\\\\([0abtnvfr\\\\])|' '|COMMA");

  private final int radix;

  Notation(int radix) {
    this.radix = radix;
  }

  /**
   * Tells it from a file's first values; throws {@link IllegalArgumentException} if they cannot.
   */
  public static Notation of(List<String> values) {
    List<String> bare = values.stream().filter(BARE.asMatchPredicate()).toList();
    if (all(bare, ".")
        && values.stream().anyMatch(each -> each.matches("\\P{XDigit}|[\\['\\\\].+"))) {
      return CHARACTERS;
    }
    if (!bare.isEmpty() && all(bare, "[01]{8}")) {
      return BINARY;
    }
    if (all(bare, "\\d{1,3}") && any(bare, "...")) {
      if (!all(bare, "[0-7]{3}") || (bare.contains("170") && !any(bare, "3..|2[67]."))) {
        return DECIMAL;
      }
      if (any(bare, "3..|2[67].")) {
        return OCTAL;
      }
      throw new IllegalArgumentException("its numbers may be decimal or octal; save it as hex");
    }
    if (all(bare, ".|[^0].") && any(bare, ".")) {
      if (all(bare, "\\d+")) {
        throw new IllegalArgumentException(
            "its numbers may be decimal or hexadecimal; write each byte as two hex digits");
      }
      return UNPADDED_HEX;
    }
    return HEX_PAIRS;
  }

  public void parse(String value, ByteArrayOutputStream out) {
    boolean bare = BARE.matcher(value).matches();
    if (this == CHARACTERS && value.length() == 1 && value.charAt(0) <= 0xFF) {
      out.write(value.charAt(0));
    } else if (!bare) {
      parseMarked(value, out);
    } else if (this == HEX_PAIRS) {
      HexText.parse(value, out);
    } else {
      out.write(number(value, radix));
    }
  }

  private static void parseMarked(String value, ByteArrayOutputStream out) {
    Matcher hex = MARKED_HEX.matcher(value);
    if (hex.matches()) {
      out.write(Integer.parseInt(hex.group(1), 16));
      return;
    }
    Matcher other = MARKED_OTHER.matcher(value);
    if (!other.matches()) {
      HexText.parse(value, out);
    } else if (other.group(1) != null) {
      out.write(number(other.group(1) + other.group(2), 2));
    } else if (other.group(3) != null) {
      out.write(number(other.group(3), 10));
    } else if (other.group(4) != null) {
      out.write(Escapes.ofLetter(other.group(4).charAt(0)));
    } else {
      out.write(value.equals("COMMA") ? ',' : ' ');
    }
  }

  private static int number(String digits, int radix) {
    String fault = Line.quote(digits) + " is not a byte like those before it";
    try {
      int value = Integer.parseInt(digits, radix);
      if (value > 0xFF) {
        throw new IllegalArgumentException(fault);
      }
      return value;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(fault, e);
    }
  }

  private static boolean all(List<String> values, String form) {
    return values.stream().allMatch(Pattern.compile(form).asMatchPredicate());
  }

  private static boolean any(List<String> values, String form) {
    return values.stream().anyMatch(Pattern.compile(form).asMatchPredicate());
  }
}
