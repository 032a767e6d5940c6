package io.paneltwin.protocol.dwin.buffer;

import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.ADDRESS;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import org.apiguardian.api.API;

/** Running stored commands: a list in the temporary buffer, or a looping group of file 1C. */
@API(status = INTERNAL)
public final class ListCommands {
  private static final int LIST_PITCH = 0x80;
  private static final int GROUPS = 16;

  private ListCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(
            0xC1,
            "run-list",
            "Runs commands stored in the temporary buffer, 80 (hex) words apart, each a length byte, an opcode and data. A list cannot run a list.")
        .takes(selector(0x10), ADDRESS, u8("count"))
        .runs(ListCommands::runList);

    table
        .command(0x9A, "stop-group", "Stops the looping group.")
        .takes(selector(0xFF))
        .runs((host, in) -> host.module.groups.stop());
    table
        .command(
            0x9A,
            "loop-group",
            "Runs a group of file 1C again and again. A group may start another, but not itself.")
        .takes(u8("group").upTo(GROUPS - 1))
        .unconfirmed("a round takes at least 8 ms.")
        .runs((host, in) -> host.module.groups.start(host, in.u8()));
  }

  private static void runList(Host host, Args in) {
    int address = in.u16();
    int count = in.u8();
    byte[] bytes = host.pen.buffer.bytes;
    if (host.isRunningStored()) {
      throw new Refusal("a stored command list cannot run another list");
    }
    for (int i = 0; i < count; i++) {
      int entry = address + i * LIST_PITCH;
      TempBuffer.require(entry, 1);
      int length = bytes[2 * entry] & 0xFF;
      TempBuffer.require(entry, length / 2 + 1L);
      if (length >= 2 && bytes[2 * entry + 1] == (byte) 0xC1 && bytes[2 * entry + 2] == 0x10) {
        throw new Refusal("entry " + i + " runs another command list, and lists cannot be nested");
      }
    }
    for (int i = 0; i < count; i++) {
      in.checkTime();
      int at = 2 * (address + i * LIST_PITCH);
      // An earlier entry may have rewritten this one.
      int end = Math.min(at + 1 + (bytes[at] & 0xFF), bytes.length);
      if (end > at + 1) {
        host.runListed(bytes, at + 1, end);
      }
    }
  }
}
