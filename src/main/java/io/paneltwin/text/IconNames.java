package io.paneltwin.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The built-in icons: a selection of Material Design Icons, under the names that Home Assistant
 * uses.
 */
@API(status = INTERNAL)
public final class IconNames {
  public static final String PREFIX = "mdi:";

  /** The character of the first icon in {@link Typefaces#icons}. */
  static final char FIRST = 0xE000;

  private static final int MAX_HINTS = 6;
  private static final List<String> NAMES = read();

  private IconNames() {}

  /** Returns every name, with its prefix, in alphabetical order. */
  public static List<String> all() {
    return NAMES;
  }

  /** Returns an icon's character in {@link Typefaces#icons}, or 0 if there is none of that name. */
  public static char find(String name) {
    int index = Collections.binarySearch(NAMES, name);
    return (char) (index < 0 ? 0 : FIRST + index);
  }

  /** Says that there is no such icon, and which have a word of its name. */
  public static String explainMissing(String name) {
    List<String> words = words(name);
    List<String> similar =
        NAMES.stream()
            .filter(other -> !Collections.disjoint(words, words(other)))
            .limit(MAX_HINTS)
            .toList();
    return "there is no built-in icon \""
        + name
        + "\"; "
        + (similar.isEmpty()
            ? "the manual's page on icons lists them"
            : "similar ones are " + String.join(", ", similar));
  }

  private static List<String> words(String name) {
    return List.of(name.substring(name.indexOf(':') + 1).split("-", -1));
  }

  private static List<String> read() {
    try (InputStream in = requireNonNull(IconNames.class.getResourceAsStream("icons.txt"))) {
      return new String(in.readAllBytes(), US_ASCII).lines().map(PREFIX::concat).toList();
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the names of the built-in icons", e);
    }
  }
}
