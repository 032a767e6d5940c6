package io.paneltwin.protocol.dwin.relatives.t5uic1;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.key;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;

import io.paneltwin.flash.UserMemory;
import io.paneltwin.project.dwin.t5.T5uic1Config;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dwin.FrameCrc;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.relatives.Ram;
import java.io.IOException;
import java.util.List;

/** The handshake, backlight, memories, rotation and second UART. */
final class DeviceCommands {
  static final int SRAM = T5uic1Config.SLOT_BYTES;

  /** The host's flash is the start of the classic modules' random memory. */
  private static final int FLASH = 16 << 10;

  // The memories' types.
  private static final int IN_SRAM = 0x5A;
  private static final int IN_FLASH = 0xA5;

  private static final Field ADDRESS = code("address", 2);
  private static final Field COUNT = u8("count").range(1, 0xF0);
  private static final Field GUARD = key(0x5AA5, 2);

  private DeviceCommands() {}

  static void declare(CommandTable<Host> table) {
    table
        .command(0x00, "handshake", "Replies `4F 4B`.")
        .runs((host, in) -> host.reply(0x00).ok().send());
    table
        .command(
            0x30,
            "backlight",
            "Sets the brightness, from 00 for off to FF, which it is at power-on.")
        .takes(code("level", 1))
        .runs((host, in) -> host.module.lighting.set(in.u8()));
    table
        .command(
            0x31,
            "write-sram",
            "Writes to the 32 KB of SRAM, which are zero at power-on. There is no reply.")
        .takes(selector(IN_SRAM), ADDRESS)
        .thenBytes("bytes")
        .runs((host, in) -> Ram.write(host, in.u16(), in, SRAM));
    table
        .command(
            0x31,
            "write-flash",
            "Writes to the host's 16 KB of flash. Replies `A5 4F 4B` once the bytes would survive a power cut.")
        .takes(selector(IN_FLASH), ADDRESS)
        .thenBytes("bytes")
        .runs(DeviceCommands::writeFlash);
    table
        .command(0x32, "read-sram", "Replies with these four bytes, and then the data.")
        .takes(selector(IN_SRAM), ADDRESS, COUNT)
        .runs((host, in) -> read(host, in, IN_SRAM));
    table
        .command(0x32, "read-flash", "Replies with these four bytes, and then the data.")
        .takes(selector(IN_FLASH), ADDRESS, COUNT)
        .unconfirmed("what was never written reads FF.")
        .runs((host, in) -> read(host, in, IN_FLASH));
    table
        .command(
            0x33,
            "store-slot",
            "Stores all of the SRAM in a slot: a JPEG, or the next piece of an icon library. Replies `4F 4B`.")
        .takes(GUARD, JpegCommands.SLOT)
        .runs(
            (host, in) -> {
              T5uic1Module.of(host).store(in.u8(), Ram.of(host));
              host.reply(0x33).ok().send();
            });
    table
        .command(
            0x34, "rotate", "Sets the [rotation](#the-screen) until power-off. Replies `4F 4B`.")
        .takes(GUARD, u8("rotation").upTo(3))
        .unconfirmed("what is already drawn stays put on the panel.")
        .runs(
            (host, in) -> {
              T5uic1Module.of(host).rotate(in.u8());
              host.reply(0x34).ok().send();
            });
    table
        .command(
            0x38,
            "second-baud",
            "Would set the second UART to 15667200 / `divisor` baud. There is none, so it only warns.")
        .takes(u16("divisor"))
        .runs(DeviceCommands::secondUart);
    table
        .command(
            0x39,
            "second-send",
            "Would send bytes on the second UART. There is none, so it only warns, and report 3A never comes.")
        .thenBytes("bytes")
        .runs(DeviceCommands::secondUart);
    table
        .command(
            0x3D, "refresh", "Shows what has been drawn, without waiting for a pause on the line.")
        .runs((host, in) -> host.display.refreshAfterBurst());
  }

  static Messages messages() {
    Field o = selector('O');
    Field k = selector('K');
    return new Messages()
        .alsoFramed(FrameCrc.T5UIC1::strip)
        .frame(0x00, "handshake", o, k)
        .frame(0x31, "flash-written", selector(IN_FLASH), o, k)
        .frame(0x32, "memory", List.of(code("type", 1), ADDRESS, COUNT), "data")
        .frame(0x33, "slot-stored", o, k)
        .frame(0x34, "rotated", o, k)
        .frame(0xFF, "bad-crc", selector(0x01));
  }

  private static void writeFlash(Host host, Args in) throws IOException {
    int address = in.u16();
    Ram.require(address, in.remaining(), FLASH);
    host.module.memory.write(
        UserMemory.RANDOM_START + address, in.bytes(), in.position(), in.remaining());
    host.reply(0x31).u8(IN_FLASH).ok().send();
  }

  private static void read(Host host, Args in, int type) throws IOException {
    int address = in.u16();
    int count = in.u8();
    Ram.require(address, count, type == IN_SRAM ? SRAM : FLASH);
    Reply reply = host.reply(0x32).u8(type).u16(address).u8(count);
    if (type == IN_SRAM) {
      reply.bytes(Ram.of(host), address, address + count);
    } else {
      int at = reply.reserve(count);
      host.module.memory.read(UserMemory.RANDOM_START + address, reply.array(), at, count);
    }
    reply.send();
  }

  private static void secondUart(Host host, Args unused) {
    host.diagnostics.warn("38 and 39 do nothing, as PanelTwin has no second UART");
  }
}
