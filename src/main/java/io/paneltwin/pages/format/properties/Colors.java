package io.paneltwin.pages.format.properties;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Rgb565;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** How a colour is written in JSON: as "#RRGGBB", or by one of a few names in any case. */
@API(status = INTERNAL)
public final class Colors {
  private static final SortedMap<String, Integer> NAMED =
      new TreeMap<>(
          Map.of(
              "black", 0x000000, "white", 0xFFFFFF, "red", 0xFF0000, "green", 0x00FF00, "blue",
              0x0000FF, "yellow", 0xFFFF00, "orange", 0xFF8000, "grey", 0x808080, "gray",
              0x808080));

  /** Matches every colour. */
  public static final String PATTERN =
      "#[0-9A-Fa-f]{6}|" + inAnyCase(String.join("|", NAMED.keySet()));

  public static final String EXPECTED = "a colour such as \"#FF8000\" or \"red\"";

  private Colors() {}

  /** Takes text that matches {@link #PATTERN}, and returns RGB565. */
  public static short parse(String text) {
    Integer named = NAMED.get(text.toLowerCase(Locale.ROOT));
    return Rgb565.fromRgb(named != null ? named : Integer.decode(text));
  }

  /** Spelt out letter by letter, as the patterns of a JSON Schema have no flags. */
  private static String inAnyCase(String words) {
    StringBuilder pattern = new StringBuilder();
    for (int i = 0; i < words.length(); i++) {
      char letter = words.charAt(i);
      pattern.append(letter == '|' ? "|" : "[" + Character.toUpperCase(letter) + letter + "]");
    }
    return pattern.toString();
  }
}
