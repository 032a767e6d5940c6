package io.paneltwin.protocol.dwin.system;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.KEY;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Bcd;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Field;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.LunarDate;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.Reply;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.runtime.ChipTime;
import io.paneltwin.runtime.ClockFace;
import org.apiguardian.api.API;

/** The calendar clock. */
@API(status = INTERNAL)
public final class ClockCommands {
  private ClockCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(0x9B, "hide-clock", "Hides the clock.")
        .takes(selector(0x00))
        .runs((host, in) -> host.module.clockOverlay.hide());
    table
        .command(
            0x9B,
            "show-clock",
            "Shows HH:MM:SS, or with `date` 20YY-MM-DD HH:MM:SS, over the picture without harming it.")
        .takes(selector(0xFF), u8("date").upTo(1), u8("size").upTo(7), color("color"), X, Y)
        .runs(
            (host, in) ->
                host.module.clockOverlay.show(
                    in.u8() == 1, in.u8(), in.color(), in.u16(), in.u16()));
    table
        .command(
            0x9B,
            "read-time",
            "Replies `5A`, then year, month, day, weekday, hour, minute and second in BCD.")
        .takes(selector(0x5A))
        .unconfirmed("Sunday is 00.")
        .runs(
            (host, in) -> {
              ClockFace now = host.module.clock.now();
              Reply reply =
                  host.reply(0x9B).u8(0x5A).bcd(now.year()).bcd(now.month()).bcd(now.day());
              reply
                  .bcd(now.date().getDayOfWeek().getValue() % 7)
                  .bcd(now.hour())
                  .bcd(now.minute())
                  .bcd(now.second())
                  .send();
            });
    table
        .command(
            0x9B,
            "read-lunar-date",
            "Replies `5B`, the lunar year, month and day in BCD, then the year's animal, stem and branch in GB2312.")
        .takes(selector(0x5B))
        .unconfirmed("a leap month has the number of the month before it.")
        .runs(
            (host, in) -> {
              byte[] date = LunarDate.of(host.module.clock.now().date());
              host.reply(0x9B).u8(0x5B).bytes(date, 0, date.length).send();
            });
    table
        .command(
            0xE7,
            "set-time",
            "Sets the module's clock, in BCD, and never the system's. Month 00 is kept as set.")
        .takes(KEY, bcd("year", 0x99), bcd("month", 0x12), bcd("day", 0x31))
        .takes(bcd("hour", 0x23), bcd("minute", 0x59), bcd("second", 0x59))
        .runs(
            (host, in) -> {
              int year = decimal(in);
              int month = decimal(in);
              int day = decimal(in);
              long seconds = decimal(in) * 3600L + decimal(in) * 60L + decimal(in);
              host.module.clock.setAndStore(new ChipTime(year, month, day, seconds * 1000));
              host.module.clockOverlay.update();
            });
  }

  private static Field bcd(String name, int max) {
    return code(name, 1).upTo(max);
  }

  private static int decimal(Args in) {
    int bcd = in.u8();
    if ((bcd & 0xF) > 9) {
      throw new Refusal(Hex.of(bcd) + " is not a BCD number");
    }
    return Bcd.decode(bcd);
  }
}
