package io.paneltwin.protocol.dwin.text;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.dwin.CommonFields.LIBRARY;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.dwin.Host;
import org.apiguardian.api.API;

/** Strings. */
@API(status = INTERNAL)
public final class TextCommands {
  private static final TextRules CLASSIC = new TextRules(0);

  private TextCommands() {}

  public static void declare(CommandTable<Host> table) {
    standard(table, 0x53, "text-8", "8x8 ASCII from library 00", 0x00, 0, 0);
    declareStandards(table, 0x20, 0x21, 0x22, 0x23);
    declareText(table, "", CLASSIC);
  }

  /** Declares the commands for Chinese text, given the libraries of their four sizes. */
  public static void declareStandards(
      CommandTable<Host> table, int of12, int of16, int of24, int of32) {
    standard(table, 0x6E, "text-12", "12x12 GBK from library " + Hex.of(of12), of12, 2, 0);
    standard(table, 0x54, "text-16", "16x16 GBK from library " + Hex.of(of16), of16, 2, 1);
    standard(table, 0x6F, "text-24", "24x24 GB2312 from library " + Hex.of(of24), of24, 1, 2);
    standard(table, 0x55, "text-32", "32x32 GB2312 from library " + Hex.of(of32), of32, 1, 3);
  }

  public static void declareText(CommandTable<Host> table, String differences, TextRules rules) {
    text(table, differences, LIBRARY, Lettering.MAX_SIZE).runs(rules::run);
  }

  /** Starts the declaration of command 98. */
  public static Command.Builder<Host> text(
      CommandTable<Host> table, String differences, Field library, int maxSize) {
    return table
        .command(
            0x98,
            "text",
            "Draws a string in any font, size and encoding; see [Text](../connect/text.md)."
                + differences)
        .takes(X, Y, library, code("mode", 1), code("size", 1).upTo(maxSize))
        .takes(color("foreground"), color("background"))
        .thenText("text")
        .unconfirmed("the choices listed on that page.");
  }

  private static void standard(
      CommandTable<Host> table,
      int opcode,
      String name,
      String font,
      int library,
      int encoding,
      int size) {
    table
        .command(opcode, name, "Draws a string in both palette colours, as " + font + ".")
        .takes(X, Y)
        .thenText("text")
        .runs((host, in) -> CLASSIC.runStandard(host, in, library, encoding, size));
  }
}
