package io.paneltwin.protocol.dwin.relatives.stone;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.key;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.dwin.CommonFields;
import io.paneltwin.protocol.dwin.DwinMessages;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.Registers;
import io.paneltwin.protocol.dwin.drawing.AreaCommands;
import io.paneltwin.protocol.dwin.drawing.LineCommands;
import io.paneltwin.protocol.dwin.system.SystemCommands;
import io.paneltwin.protocol.dwin.text.TextCommands;
import java.io.IOException;
import java.util.List;

/** The commands that STONE has in another form than the classic one. */
final class StoneCommands {
  /** The bits of Para1 that dim and turn a classic module. */
  private static final int SPARE_BITS = Registers.IDLE_BACKLIGHT | Registers.TURNED;

  /** In Para2. */
  private static final int CRC = 0x08;

  private static final Field BAUD = code("baud", 1).upTo(0x07);
  private static final Field PARA1 = code("para1", 1);
  private static final Field PARA2 = code("para2", 1);

  private StoneCommands() {}

  static void declare(CommandTable<Host> table) {
    table.remove("is not STONE's form; --dialect dwin has it", "configure-both");
    table
        .command(
            0x00,
            "handshake",
            "Replies `4F 4B 5F 56 04 2E 06`, [P1](#the-panel-byte), the baud code, Para1 and the current picture (2 bytes).")
        .runs(
            (host, in) ->
                SystemCommands.endHandshake(
                    host,
                    SystemCommands.greeting(host)
                        .u8(host.module.registers.para1() | StoneModule.of(host).spareBits)));
    table
        .command(
            0xE0,
            "configure",
            "Sets the baud rate and Para1 until power-off. Bits 4 and 2 of Para1 do nothing, and nor does Para2.")
        .takes(BAUD, PARA1, PARA2)
        .unconfirmed("it replies with the parameters, at the old rate.")
        .runs(StoneCommands::configure);
    TextCommands.text(
            table,
            " Libraries 20 to 27 are [built in](#text), and mode bit 4 restores the picture under the text.",
            CommonFields.LIBRARY,
            0xFF)
        .runs(new StoneText()::run);
    AreaCommands.declareMoves(table, "", u16("pixels"), true);
    AreaCommands.declareMoves(table, "-short", u8("pixels"), false);
    LineCommands.declareChart(table, "chart", u16("step"), true);
    LineCommands.declareChart(table, "chart-short", u8("step"), false);
    keypad(table, "keypad", "Opens a [keypad](#the-keypad) at (x, y), for up to `most` digits.")
        .unconfirmed("its look, and that it replies `01`, a count and the digits.")
        .runs(StoneCommands::openKeypad);
    keypad(
            table,
            "keypad-options",
            "The same. Bit 7 of the options hides the digits, and bit 6 takes the keypad off the screen when it closes.")
        .takes(code("options", 1))
        .unconfirmed("which of the high bits hides them.")
        .runs(StoneCommands::openKeypad);
    table
        .command(0x7C, "input-cancel", "Ends text input, or closes the keypad, without a reply.")
        .takes(selector(0x00))
        .runs(
            (host, in) -> {
              host.module.input.close();
              StoneModule.of(host).pad.close();
            });
    table.guard("keypad", "keypad-options");
  }

  static Messages messages() {
    return DwinMessages.ofDwin()
        .frame(
            0x00,
            "handshake",
            key(0x4F4B5F56, 4),
            code("version", 3),
            code("tft-id", 1),
            BAUD,
            PARA1,
            u16("picture"))
        .frame(
            0x00,
            "handshake-long",
            key(0x4F4B5F56, 4),
            code("version", 3),
            code("tft-id", 1),
            BAUD,
            PARA1,
            PARA2,
            u16("picture"))
        .frame(0xE0, "configured", BAUD, PARA1, PARA2)
        .frame(0x7C, "input", List.of(u8("form"), u8("length")), "text");
  }

  private static Command.Builder<Host> keypad(
      CommandTable<Host> table, String name, String summary) {
    return table
        .command(0x7C, name, summary)
        .takes(selector(0x01), X, Y, u8("most").range(1, 0xFF));
  }

  private static void openKeypad(Host host, Args in) {
    StoneModule.of(host)
        .pad
        .open(
            in.u16(),
            in.u16(),
            in.u8(),
            in.more() ? in.u8() : 0,
            digits -> host.reply(0x7C).u8(0x01).u8(digits.length()).ascii(digits).send());
  }

  private static void configure(Host host, Args in) throws IOException {
    int baud = in.u8();
    int para1 = in.u8();
    int para2 = in.u8();
    host.module.registers.configure(baud, para1 & ~SPARE_BITS, -1, false);
    StoneModule.of(host).spareBits = para1 & SPARE_BITS;
    host.reply(0xE0).u8(baud).u8(para1).u8(para2).send();
    host.module.applyRegisters();
    if ((para2 & CRC) != 0) {
      host.diagnostics.warn(
          "E0: bit 3 of Para2 asks for a CRC whose form is not known, so frames are still taken to have none");
    }
  }
}
