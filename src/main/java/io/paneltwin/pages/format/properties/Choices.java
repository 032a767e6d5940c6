package io.paneltwin.pages.format.properties;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.format.Format;
import java.util.Locale;
import org.apiguardian.api.API;

/** The words that properties choose from. Renaming a constant changes the file format. */
@API(status = INTERNAL)
public final class Choices {
  /** A choice that not every version of the format has. */
  interface Versioned {
    /** Returns the first version that has it. */
    int since();
  }

  /** The command sets that can drive pages. */
  public enum PageDialect {
    TOPWAY,
    C3
  }

  /** How the cells of a font file are sorted. */
  public enum FontOrder {
    BYTES,
    GB2312,
    GBK,
    BANKS
  }

  /** Where text lies in its rectangle. */
  public enum Align {
    LEFT,
    CENTER,
    RIGHT
  }

  /** Which way a bar grows. */
  public enum Direction {
    RIGHT,
    LEFT,
    UP,
    DOWN
  }

  /** What shows a meter's value. */
  public enum Style {
    HAND,
    RING
  }

  /** How a key looks while it is pressed. */
  public enum Look implements Versioned {
    NONE,
    INVERT,
    ICON,
    CROP,
    HIGHLIGHT;

    @Override
    public int since() {
      return this == HIGHLIGHT ? Format.SMOOTH : Format.PLAIN;
    }
  }

  /** What a named variable holds. */
  public enum VariableType {
    NUMBER,
    STRING,
    GRAPH,
    BITMAP
  }

  /** When the host is told of a touch. */
  public enum Reporting {
    NONE,
    RELEASE,
    PRESS,
    BOTH
  }

  /** What a C3 button does. */
  public enum Mode {
    NORMAL,
    SWITCH,
    JUMP
  }

  private Choices() {}

  /** Returns a constant as a file spells it: ADD_WRAP is "add-wrap". */
  public static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
