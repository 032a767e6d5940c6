package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The three families of DGUS modules. */
@API(status = INTERNAL)
public enum Generation {
  /** K600+ and Mini DGUS, which have byte registers in place of system variables. */
  DGUS1("DGUS I"),
  T5("DGUS II on T5"),
  T5L("DGUS II on T5L");

  private final String label;

  Generation(String label) {
    this.label = label;
  }

  /** Returns the one that settings call so, or null. */
  public static @Nullable Generation named(@Nullable String word) {
    for (Generation generation : values()) {
      if (generation.word().equals(word)) {
        return generation;
      }
    }
    return null;
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** Returns the backlight's highest level. */
  public int fullBacklight() {
    return this == DGUS1 ? 0x40 : 100;
  }
}
