package io.paneltwin.capture.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A line of a file, or a part of a very long one.
 *
 * @param continued whether an earlier part of it came before
 */
@API(status = INTERNAL)
public record Line(String text, int number, boolean continued) {
  private static final int QUOTED = 20;

  /** Says whether it holds more than space or a script's comment. */
  public boolean hasContent() {
    String start = text.stripLeading();
    return !start.isEmpty() && start.charAt(0) != '#';
  }

  /** Quotes the start of a word, for a message. */
  public static String quote(String word) {
    return "\"" + word.substring(0, Math.min(word.length(), QUOTED)) + "\"";
  }
}
