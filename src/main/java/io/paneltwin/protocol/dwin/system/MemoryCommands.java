package io.paneltwin.protocol.dwin.system;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.key;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.dwin.CommonFields.KEY;
import static io.paneltwin.protocol.dwin.CommonFields.LIBRARY;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.UserMemory;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dwin.Host;
import java.io.IOException;
import java.util.Locale;
import org.apiguardian.api.API;

/** The host's data in flash, and font downloads. */
@API(status = INTERNAL)
public final class MemoryCommands {
  private static final Field LOCATION = code("address", 4).upTo(UserMemory.END - 1);

  private MemoryCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(
            0x90,
            "write-memory",
            "Writes sequential memory, or from 01DE0000 random memory. Replies `4F 4B` once the data would survive a power cut.")
        .takes(KEY, LOCATION)
        .thenEach(code("byte", 1))
        .runs(MemoryCommands::write);
    table
        .command(0x91, "read-memory", "Replies with the address, the length and the bytes.")
        .takes(LOCATION, u16("length"))
        .runs(MemoryCommands::read);
    declareDownload(table, "Please view Tx Text_Lib!", "*****One Text_Lib Saved OK! *****");
  }

  public static void declareDownload(CommandTable<Host> table, String prompt, String thanks) {
    table
        .command(
            0xF2,
            "download",
            "Sends `"
                + prompt
                + "`, stores the raw bytes that follow as a library, then sends `"
                + thanks
                + "`.")
        .takes(key(0xF2F25AA5L, 4), LIBRARY)
        .unconfirmed(
            "it waits 60 s for the file, which ends after 500 ms of silence; both texts end in CR LF.")
        .runs(
            (host, in) -> {
              if (host.isRunningStored() || host.module.groups.isExecuting(host)) {
                throw new Refusal(
                    "a download cannot be started from a stored list or group of commands");
              }
              host.divert(new LibraryDownload(host, in.u8(), prompt, thanks));
            });
  }

  private static void write(Host host, Args in) throws IOException {
    int address = (int) in.u32();
    require(address, in.remaining());
    if (!host.module.memory.write(address, in.bytes(), in.position(), in.remaining())) {
      host.diagnostics.warn(
          "sequential memory in the page at %08X was written without being erased first, so its 0 bits stay 0",
          address - address % UserMemory.PAGE);
    }
    host.reply(0x90).ok().send();
  }

  private static void read(Host host, Args in) throws IOException {
    int address = (int) in.u32();
    int length = in.u16();
    require(address, length);
    Reply reply = host.reply(0x91).u32(address).u16(length);
    int at = reply.reserve(length);
    host.module.memory.read(address, reply.array(), at, length);
    reply.send();
  }

  private static void require(int address, int length) {
    if (address + length > UserMemory.END) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "%d bytes from %08X run past the memory's end, 01DEFFFF",
              length,
              address));
    }
  }
}
