package io.paneltwin.capture.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The bytes of a string as C and Python write it. */
@API(status = INTERNAL)
public final class Escapes {
  /** One byte's character, or its escape. */
  public static final Pattern CHARACTER =
      Pattern.compile("\\\\x(\\p{XDigit}{1,2})|\\\\([0-3]?[0-7]{1,2})|\\\\(.)|.");

  private Escapes() {}

  /** Returns the byte of a {@link #CHARACTER}; throws if it is not ASCII. */
  public static int value(MatchResult character) {
    if (character.group().charAt(0) > '~') {
      throw new IllegalArgumentException(
          "the bytes of \"" + character.group() + "\" depend on an encoding; write them as \\x..");
    }
    if (character.group(1) != null) {
      return Integer.parseInt(character.group(1), 16);
    }
    if (character.group(2) != null) {
      return Integer.parseInt(character.group(2), 8);
    }
    return character.group(3) != null
        ? ofLetter(character.group(3).charAt(0))
        : character.group().charAt(0);
  }

  /** Returns the character that C writes as a backslash and this one. */
  public static char ofLetter(char letter) {
    int at = "0abtnvfr".indexOf(letter);
    return at < 0 ? letter : "\0\7\b\t\n\13\f\r".charAt(at);
  }
}
