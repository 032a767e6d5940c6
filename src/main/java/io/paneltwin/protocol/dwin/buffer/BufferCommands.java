package io.paneltwin.protocol.dwin.buffer;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.ADDRESS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.dwin.Host;
import org.apiguardian.api.API;

/** Writing and reading the temporary buffer, and showing its numbers. */
@API(status = INTERNAL)
public final class BufferCommands {
  private BufferCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(0xC0, "write-buffer", "Writes words to the temporary buffer.")
        .takes(ADDRESS)
        .thenEach(code("word", 2))
        .runs(
            (host, in) -> {
              int address = in.u16();
              TempBuffer.require(address, in.remaining() / 2);
              System.arraycopy(
                  in.bytes(), in.position(), host.pen.buffer.bytes, 2 * address, in.remaining());
            });
    table
        .command(0xC2, "read-buffer", "Replies with words of the temporary buffer.")
        .takes(ADDRESS, u16("words"))
        .runs(
            (host, in) -> {
              int address = in.u16();
              int words = in.u16();
              TempBuffer.require(address, words);
              host.reply(0xC2)
                  .bytes(host.pen.buffer.bytes, 2 * address, 2 * (address + words))
                  .send();
            });

    table
        .command(
            0xC1,
            "numbers",
            "Shows `count` numbers from the temporary buffer, right-aligned. Each has an [entry](dwin.md#numbers-from-the-buffer) of 7 words there, with its format, place, colours and value.")
        .takes(selector(0x08), ADDRESS, u8("count"))
        .unconfirmed(
            "the minus sign takes a digit's place; digits that do not fit are dropped, with a warning.")
        .runs(BufferCommands::showNumbers);
    table
        .command(
            0xC1,
            "numbers-long",
            "Shows numbers too. This is the manual's form, with an extra `00` that real hosts leave out.")
        .takes(selector(0x08), selector(0x00), ADDRESS, u8("count"))
        .runs(BufferCommands::showNumbers);
  }

  private static void showNumbers(Host host, Args in) {
    host.module.numbers.show(host.pen.buffer, in.u16(), in.u8());
  }
}
