package io.paneltwin.text.opentype;

import static io.paneltwin.Bytes.hex;

import io.paneltwin.fuzz.Parser;
import java.util.List;

/** A font's GPOS table, which is the one that we read ourselves. */
public final class KerningTables {
  /** The header, the feature "kern", and a list of one lookup. */
  private static final String HEAD =
      "0001 0000 0000 000A 0018  0001 6B65726E 0008 0000 0001 0000  0001 0004";

  private KerningTables() {}

  /** The seeds list a pair of glyphs, and classes within an extension. */
  public static Parser parser() {
    return Parser.of(
        KerningTables::check,
        List.of(
            hex(
                HEAD
                    + "0002 0000 0001 0008  0001 000C 0004 0000 0001 0012  0001 0001 0001"
                    + "0001 0002 FFF0"),
            hex(
                HEAD
                    + "0009 0000 0001 0008  0001 0002 00000008"
                    + "0002 0018 0004 0000 0022 002A 0002 0002 0000 0000 0000 FFF0"
                    + "0002 0001 0001 0002 0000  0001 0001 0001 0001  0002 0001 0002 0003 0001")));
  }

  private static void check(byte[] table) {
    try {
      PairKerning kerning = new PairKerning(table);
      for (int pair = 0; pair < 16; pair++) {
        kerning.between(pair / 4, pair % 4);
      }
    } catch (IndexOutOfBoundsException e) {
      // OpenTypeFile then calls the font damaged. What must not happen is a long wait.
    }
  }
}
