package io.paneltwin.protocol.dgus;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.u8;

import io.paneltwin.controls.Curves;
import io.paneltwin.controls.format.Generation;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.dgus.system.Machine;

/** The five commands. Those for registers have another form in each generation. */
final class DgusCommands {
  private static final Field VP = code("vp", 2);
  private static final Field REGISTER = code("register", 1);
  private static final Field BANK = u8("bank").upTo(Machine.BANKS - 1);

  private DgusCommands() {}

  static CommandTable<DgusSession> of(Generation generation) {
    CommandTable<DgusSession> table = ofAll();
    if (generation == Generation.DGUS1) {
      table.remove("belongs to DGUS II; see --dgus-generation", "write-bank", "read-bank");
    } else {
      table.remove("belongs to DGUS I; see --dgus-generation", "write-registers", "read-registers");
    }
    return table;
  }

  static CommandTable<DgusSession> ofAll() {
    CommandTable<DgusSession> table = new CommandTable<>();
    table
        .command(
            0x80,
            "write-registers",
            "DGUS I: writes [registers](dgus-system.md#registers-of-dgus-i).")
        .takes(REGISTER)
        .thenBytes("data")
        .runs((host, in) -> host.write(0x80, host.machine().registers, in.u8(), in));
    table
        .command(
            0x80,
            "write-bank",
            "DGUS II: writes the registers of on-module code, which here only store their bytes.")
        .takes(BANK, REGISTER)
        .thenBytes("data")
        .runs((host, in) -> host.write(0x80, host.machine().registers, in.u16(), in));
    table
        .command(0x81, "read-registers", "DGUS I: replies with the same fields, and so many bytes.")
        .takes(REGISTER, u8("count"))
        .runs(
            (host, in) ->
                host.read(host.reply(0x81), host.machine().registers, 1, in.u8(), in.u8(), 1));
    table
        .command(0x81, "read-bank", "DGUS II: replies with the same fields, and so many bytes.")
        .takes(BANK, REGISTER, u8("count"))
        .runs(
            (host, in) ->
                host.read(host.reply(0x81), host.machine().registers, 2, in.u16(), in.u8(), 1));
    table
        .command(
            0x82, "write", "Writes variables. An odd last byte sets only its word's high byte.")
        .takes(VP)
        .thenBytes("data")
        .runs((host, in) -> host.write(0x82, host.machine().variables, 2 * in.u16(), in));
    table
        .command(0x83, "read", "Replies with the same fields, and so many words.")
        .takes(VP, u8("words"))
        .unconfirmed("the count is cut to what a frame holds, 125 or with a CRC 124.")
        .runs(DgusCommands::read);
    table
        .command(
            0x83, "read-padded", "The same, from a host that sends more bytes than it needs to.")
        .takes(VP, u8("words"))
        .thenBytes("ignored")
        .runs(DgusCommands::read);
    table
        .command(
            0x84,
            "curve",
            "Adds points to curves. Bit k of the mask is channel k, and the channels take the values in turn.")
        .takes(code("mask", 1).range(1, 0xFF))
        .thenEach(Field.u16("value"))
        .runs(DgusCommands::curve);
    return table;
  }

  private static void read(DgusSession host, Args in) {
    host.read(host.reply(0x83), host.machine().variables, 2, in.u16(), in.u8(), 2);
  }

  private static void curve(DgusSession host, Args in) {
    int mask = in.u8();
    for (int channel = 0; in.remaining() > 0; channel = (channel + 1) % Curves.CHANNELS) {
      if (((mask >> channel) & 1) != 0) {
        host.machine().stage.curves.add(channel, in.u16());
      }
    }
    if (host.machine().stage.config.generation == Generation.T5L) {
      host.acknowledge(0x84);
    }
  }
}
