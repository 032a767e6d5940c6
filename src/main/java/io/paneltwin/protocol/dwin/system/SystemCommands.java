package io.paneltwin.protocol.dwin.system;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.KEY;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.Registers;
import io.paneltwin.runtime.Timers;
import java.io.IOException;
import org.apiguardian.api.API;

/** The handshake, the working mode, refresh, backlight and buzzer. */
@API(status = INTERNAL)
public final class SystemCommands {
  private static final Field PARA2 = code("para2", 1);

  private SystemCommands() {}

  public static void declare(CommandTable<Host> table) {
    declareHandshake(table, "one byte below 256, and two from there on");
    table
        .command(0x00, "handshake-long", "Replies like the short form, with Para2 after Para1.")
        .takes(selector(0x00))
        .runs(
            (host, in) -> {
              Registers registers = host.module.registers;
              endHandshake(host, greeting(host).u8(registers.para1()).u8(registers.para2()));
            });

    String sets =
        "Sets the baud rate and Para1 until power-off. Replies with the parameters, at the old rate.";
    configuration(table, 0xE0, "configure", sets, Registers.CUSTOM_BAUD).runs(echoing(0xE0, false));
    configuration(
            table,
            0xE0,
            "configure-both",
            "Sets the baud rate, Para1 and Para2 until power-off, and replies with them.",
            Registers.CUSTOM_BAUD)
        .takes(PARA2)
        .runs(echoing(0xE0, false));
    configuration(
            table,
            0xE3,
            "save-configuration",
            "Sets and stores the baud rate and Para1. Replies with the parameters, at the old rate.",
            Registers.CUSTOM_BAUD)
        .unconfirmed("the reply starts `AA E3`.")
        .runs(echoing(0xE3, true));
    configuration(
            table,
            0xE3,
            "save-configuration-both",
            "Sets and stores the baud rate, Para1 and Para2, and replies with them.",
            Registers.CUSTOM_BAUD)
        .takes(PARA2)
        .runs(echoing(0xE3, true));

    table
        .command(0xD0, "refresh", "Shows what has been drawn, now.")
        .runs((host, in) -> host.display.presenter.refresh());

    table
        .command(0x5E, "backlight-off", "Turns the backlight off.")
        .runs((host, in) -> host.module.lighting.set(0));
    table
        .command(
            0x5E,
            "backlight-idle",
            "Stores how the backlight dims while Para1 bit 4 is set: from level `awake` to level `idle`, after `half-seconds` without a touch or key.")
        .takes(KEY, code("awake", 1), code("idle", 1), u8("half-seconds"))
        .unconfirmed("a time of 0 never dims.")
        .runs(
            (host, in) -> {
              host.module.registers.storeIdleMode(in.u8(), in.u8(), in.u8());
              host.module.lighting.restartMode();
            });
    table
        .command(0x5F, "backlight-full", "Turns the backlight fully on.")
        .runs((host, in) -> host.module.lighting.set(Lighting.MAX_LEVEL));
    table
        .command(0x5F, "backlight", "Sets the brightness; 00 is off.")
        .takes(code("level", 1))
        .unconfirmed("a level above 40 is full, with a warning.")
        .runs((host, in) -> host.module.lighting.set(in.u8()));
    table
        .command(0x79, "beep", "Sounds the buzzer, in units of 10 ms.")
        .takes(u8("time"))
        .runs((host, in) -> host.module.beeper.beep(in.u8() * 10L * Timers.MILLISECOND));
  }

  public static void declareHandshake(CommandTable<Host> table, String pictureWidth) {
    table
        .command(
            0x00,
            "handshake",
            "Replies with the version text, P1, the baud code, Para1 and the current picture ("
                + pictureWidth
                + ").")
        .runs((host, in) -> endHandshake(host, greeting(host).u8(host.module.registers.para1())));
  }

  /** Adds the current picture's number to a handshake reply, and sends it. */
  public static void endHandshake(Host host, Reply reply) {
    int picture = host.display.currentPicture();
    (picture > 0xFF || host.module.widePictureNumber ? reply.u16(picture) : reply.u8(picture))
        .send();
  }

  /** Starts the handshake reply with what every dialect puts first. */
  public static Reply greeting(Host host) {
    Registers registers = host.module.registers;
    return host.reply(0x00)
        .ascii(host.module.version)
        .u8(registers.tftId())
        .u8(registers.baudCode());
  }

  public static Command.Builder<Host> configuration(
      CommandTable<Host> table, int opcode, String name, String summary, int lastBaudCode) {
    return table
        .command(opcode, name, summary)
        .takes(KEY, code("tft-id", 1), code("baud", 1).upTo(lastBaudCode), code("para1", 1));
  }

  /** Sets the registers, sends the reply, and only then lets the new baud rate take effect. */
  public static void configure(Host host, Args in, boolean store, Reply reply) throws IOException {
    in.u8();
    host.module.registers.configure(in.u8(), in.u8(), in.more() ? in.u8() : -1, store);
    reply.send();
    host.module.applyRegisters();
  }

  private static Command.Handler<Host> echoing(int opcode, boolean store) {
    return (host, in) ->
        configure(host, in, store, host.reply(opcode).bytes(in.bytes(), in.position(), in.end()));
  }
}
