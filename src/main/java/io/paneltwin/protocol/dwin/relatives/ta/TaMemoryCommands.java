package io.paneltwin.protocol.dwin.relatives.ta;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.KEY;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.relatives.Ram;
import org.apiguardian.api.API;

/** TA's RAM, and the way from it to the libraries. */
@API(status = INTERNAL)
public final class TaMemoryCommands {
  /** In bytes. */
  public static final int RAM = 64 << 10;

  /** A word's address. */
  public static final Field ADDRESS = code("address", 2).upTo(RAM / 2 - 1);

  private TaMemoryCommands() {}

  static void declare(CommandTable<Host> table) {
    table
        .command(0xC0, "write-buffer", "Writes words to the RAM.")
        .takes(ADDRESS)
        .thenEach(code("word", 2))
        .runs(TaMemoryCommands::write);
    table
        .command(0xC2, "read-buffer", "Replies with words of the RAM.")
        .takes(ADDRESS, u16("words").upTo(0x78))
        .runs(
            (host, in) -> {
              int from = 2 * in.u16();
              int length = 2 * in.u16();
              Ram.require(from, length, RAM);
              host.reply(0xC2).bytes(Ram.of(host), from, from + length).send();
            });
    table
        .command(
            0xC1,
            "store-library",
            "Stores all 64 KB of the RAM as a quarter of a library. Replies `0F 4B`, the library and the part.")
        .takes(selector(0x0F), KEY, TaCommands.LIBRARY, u8("part").upTo(3))
        .unconfirmed("the guide prints that reply, but may mean `4F 4B`.")
        .runs(
            (host, in) -> {
              int library = in.u8();
              int part = in.u8();
              TaModule.of(host).store(library, part, Ram.of(host));
              host.reply(0xC1).u8(0x0F).u8(0x4B).u8(library).u8(part).send();
            });
    table.guard("store-library");
  }

  /** Runs command C0. */
  public static void write(Host host, Args in) {
    Ram.write(host, 2 * in.u16(), in, RAM);
  }
}
