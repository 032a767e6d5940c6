package io.paneltwin.protocol.topway;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;

import io.paneltwin.pages.Variables;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Refusal;
import java.util.Locale;

/** Reading and writing variables. */
final class VariableCommands {
  private static final Space STRINGS = new Space(0, Variables.N32, Variables.STRING_SIZE);
  private static final Space N32 = new Space(Variables.N32, Variables.N64, 4);
  private static final Space N64 = new Space(Variables.N64, Variables.BITMAPS, 8);
  private static final Space BITMAPS = new Space(Variables.BITMAPS, Variables.GRAPHS, 1);
  private static final Space GRAPHS = new Space(Variables.GRAPHS, Variables.N16, 2);
  private static final Space N16 = new Space(Variables.N16, Variables.END, 2);
  private static final Space REGISTERS =
      new Space(Variables.REGISTERS, Variables.REGISTERS + 256, 1);
  private static final Field COUNT = u16("count").range(1, 0xFFFF);

  /** The addresses of one sort of variable, each of {@code size} bytes. */
  private record Space(int start, int end, int size) {
    Field address() {
      return code("address", 4).range(start, end - size);
    }

    int check(long address, long count) {
      if (address % size != 0) {
        throw new Refusal("the address must be a multiple of " + size);
      }
      if (address + count * size > end) {
        throw new Refusal(
            String.format(
                Locale.ROOT,
                "%d items from that address run past the end of their area, %06X",
                count,
                end - 1));
      }
      return (int) address;
    }
  }

  private VariableCommands() {}

  static void declare(CommandTable<Host> table) {
    declareNumbers(table, N16, 0x3D, 0x3E, 0x3F, code("value", 2));
    declareNumbers(table, N32, 0x44, 0x45, 0x47, code("value", 4));
    declareNumbers(table, N64, 0x48, 0x49, 0x4A, code("high", 4), code("low", 4));
    declareRuns(table);
    declareStrings(table);
    table
        .command(0x3B, "write-register", "Writes a [register](../connect/pages.md#registers).")
        .takes(REGISTERS.address(), code("value", 1))
        .runs((host, in) -> host.variables.set((int) in.u32(), 1, in.u8()));
    table
        .command(0x3C, "read-register", "Replies with the address and the value.")
        .takes(REGISTERS.address())
        .runs(
            (host, in) -> {
              int address = (int) in.u32();
              host.reply(0x3C).u32(address).u8(host.variables.u8(address)).send();
            });
    table
        .command(
            0x4B,
            "bitmap",
            "Announces a bitmap with one bit for each pixel. The host then sends its `length` bytes outside any packet, and the module answers `:@`. If they stop coming for 2 s, nothing changes.")
        .takes(BITMAPS.address(), code("length", 4).range(1, 0x20000))
        .unconfirmed("the packet itself is acknowledged as usual.")
        .runs(
            (host, in) -> {
              long address = in.u32();
              int length = (int) in.u32();
              host.session.expectBitmap(BITMAPS.check(address, length), length, false);
            });
    table
        .command(
            0x4C,
            "packed-bitmap",
            "Announces a run-length packed bitmap, which is sent and answered like that of 4B. Each byte 00 or FF is followed by how often it repeats, so `FF 03 5A` stands for `FF FF FF 5A`.")
        .takes(BITMAPS.address(), code("length", 4).range(1, 0x20000))
        .unconfirmed("`length` counts the packed bytes.")
        .runs((host, in) -> host.session.expectBitmap((int) in.u32(), (int) in.u32(), true));
    table
        .command(0x4D, "graph", "Writes a graph's 16-bit values.")
        .takes(GRAPHS.address(), COUNT)
        .thenBytes("values")
        .runs((host, in) -> writeRun(host, in, GRAPHS, in.u32(), in.u16()));
    table
        .command(
            0x4E,
            "graph-append",
            "Scrolls a graph of `count` values: drops the first, and adds `value` at the end.")
        .takes(GRAPHS.address(), COUNT, code("value", 2))
        .runs(
            (host, in) -> {
              long address = in.u32();
              int count = in.u16();
              host.variables.shiftIn(GRAPHS.check(address, count), count, in.u16());
            });
  }

  static void expectBytes(Args in, int length) {
    if (in.remaining() != length) {
      throw new Refusal("it announces " + length + " data bytes, but " + in.remaining() + " came");
    }
  }

  private static void declareNumbers(
      CommandTable<Host> table, Space space, int write, int read, int fill, Field... value) {
    String name = "n" + 8 * space.size;
    table
        .command(write, "write-" + name, "Writes a number.")
        .takes(space.address())
        .takes(value)
        .runs((host, in) -> writeRun(host, in, space, in.u32(), 1));
    table
        .command(read, "read-" + name, "Replies with a number.")
        .takes(space.address())
        .runs(
            (host, in) ->
                host.module.append(host.reply(read), space.check(in.u32(), 1), space.size).send());
    table
        .command(fill, "fill-" + name, "Writes the same number to `count` variables in a row.")
        .takes(space.address(), COUNT)
        .takes(value)
        .runs(
            (host, in) -> {
              long address = in.u32();
              int count = in.u16();
              int first = space.check(address, count);
              for (int i = 0; i < count; i++) {
                host.variables.write(first + i * space.size, in.bytes(), in.position(), space.size);
              }
            });
  }

  private static void declareRuns(CommandTable<Host> table) {
    Field count = u8("count").range(1, 0xFF);
    table
        .command(
            0x82,
            "write-numbers",
            "Writes `count` numbers in a row. Each has 2, 4 or 8 bytes, like the variable at `address`.")
        .takes(code("address", 4), count)
        .thenBytes("values")
        .runs(
            (host, in) -> {
              long address = in.u32();
              writeRun(host, in, numbersAt(address), address, in.u8());
            });
    table
        .command(0x83, "read-numbers", "Replies with the address, the count and the numbers.")
        .takes(code("address", 4), count)
        .runs(
            (host, in) -> {
              long address = in.u32();
              int numbers = in.u8();
              Space space = numbersAt(address);
              host.module
                  .append(
                      host.reply(0x83).u32(address).u8(numbers),
                      space.check(address, numbers),
                      numbers * space.size)
                  .send();
            });
  }

  private static void declareStrings(CommandTable<Host> table) {
    table
        .command(
            0x42, "write-string", "Writes up to 128 bytes, which end at a NUL or with the packet.")
        .takes(STRINGS.address())
        .thenText("text")
        .runs((host, in) -> fillStrings(host, in, in.u32(), 1));
    table
        .command(0x43, "read-string", "Replies with the string and a NUL.")
        .takes(STRINGS.address())
        .runs(
            (host, in) ->
                host.module.appendString(host.reply(0x43), STRINGS.check(in.u32(), 1)).send());
    table
        .command(0x46, "fill-strings", "Writes the same string to `count` variables in a row.")
        .takes(STRINGS.address(), COUNT)
        .thenText("text")
        .runs((host, in) -> fillStrings(host, in, in.u32(), in.u16()));
  }

  private static void writeRun(Host host, Args in, Space space, long address, int count) {
    expectBytes(in, count * space.size);
    host.variables.write(space.check(address, count), in.bytes(), in.position(), in.remaining());
  }

  private static void fillStrings(Host host, Args in, long address, int count) {
    int first = STRINGS.check(address, count);
    int length = in.textLength();
    if (length > Variables.STRING_SIZE) {
      throw new Refusal(
          "the text has " + length + " bytes, but a string variable holds at most 128");
    }
    for (int i = 0; i < count; i++) {
      host.variables.setString(
          first + i * Variables.STRING_SIZE, in.bytes(), in.position(), length);
    }
  }

  private static Space numbersAt(long address) {
    if (address >= N16.start && address < N16.end) {
      return N16;
    }
    if (address < N32.start || address >= N64.end) {
      throw new Refusal("the address must be that of a number variable (N16, N32 or N64)");
    }
    return address < N32.end ? N32 : N64;
  }
}
