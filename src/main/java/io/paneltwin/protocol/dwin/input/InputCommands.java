package io.paneltwin.protocol.dwin.input;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.color;
import static io.paneltwin.protocol.Field.selector;
import static io.paneltwin.protocol.Field.u16;
import static io.paneltwin.protocol.Field.u8;
import static io.paneltwin.protocol.dwin.CommonFields.KEY;
import static io.paneltwin.protocol.dwin.CommonFields.X;
import static io.paneltwin.protocol.dwin.CommonFields.Y;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.Command;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.raster.Point;
import java.util.Arrays;
import org.apiguardian.api.API;

/** Key codes, calibration and text input. */
@API(status = INTERNAL)
public final class InputCommands {
  private static final int MASKED = 0x80;
  private static final int HAS_INITIAL = 0x40;
  private static final int SIZE = 0x0F;
  private static final int MAX_SIZE = 7;

  private InputCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(0xE5, "key-codes", "Stores the codes of the 64 keys.")
        .takes(KEY)
        .thenBytes("codes")
        .unconfirmed("until then, a key's code is its number.")
        .runs(
            (host, in) -> {
              if (in.remaining() != Keypad.KEYS) {
                throw new Refusal("it has " + in.remaining() + " key codes, but must have 64");
              }
              host.module.keypad.storeCodes(in);
            });
    declareCalibration(table, true);
    table
        .command(0x7C, "input-cancel", "Ends text input without a reply.")
        .takes(selector(0x00))
        .runs((host, in) -> host.module.input.close());
    input(
            table,
            0x01,
            "input-ascii",
            "Opens a [text field](dwin.md#text-input) at (x, y), in which the user types up to `most` characters with the buttons of a page. When they finish, it replies `01`, the id, a count and the text.")
        .thenText("initial")
        .runs((host, in) -> start(host, in, false));
    input(
            table,
            0x02,
            "input-chinese",
            "Opens a [text field](dwin.md#text-input) for up to `most` bytes of GBK text at 16x16, typed as pinyin. When the user finishes, it replies `02`, the id, a count of bytes and the text.")
        .takes(color("list-color"), u16("list-x"), u16("list-y"))
        .thenText("initial")
        .unconfirmed(
            "the list is one row of eight 40x40 cells, with the letters typed so far along its top.")
        .runs((host, in) -> start(host, in, true));
  }

  public static void declareCalibration(CommandTable<Host> table, boolean replies) {
    table
        .command(
            0xE4,
            "calibrate",
            "Shows three crosses to touch, and stores the result."
                + (replies ? " Then replies `4F 4B`." : ""))
        .takes(KEY)
        .runs(
            (host, in) ->
                host.module.touchPanel.calibration.start(
                    () -> {
                      if (replies) {
                        host.reply(0xE4).ok().send();
                      }
                    }));
  }

  private static Command.Builder<Host> input(
      CommandTable<Host> table, int form, String name, String summary) {
    return table
        .command(0x7C, name, summary)
        .takes(selector(form), code("id", 2), u16("page"), X, Y)
        .takes(u8("most").range(1, TextInput.MAX_LENGTH), code("format", 1), color("color"));
  }

  private static void start(Host host, Args in, boolean chinese) {
    int id = in.u16();
    int page = in.u16();
    Point place = new Point(in.u16(), in.u16());
    int most = in.u8();
    int format = in.u8();
    short color = in.color();
    if (!chinese && (format & SIZE) > MAX_SIZE) {
      throw new Refusal(
          "the font size in the format byte is " + (format & SIZE) + ", but must be 0 to 7");
    }
    PinyinCandidates list =
        chinese
            ? new PinyinCandidates(host.canvas(), in.color(), new Point(in.u16(), in.u16()))
            : null;
    int initial = (format & HAS_INITIAL) == 0 ? 0 : in.remaining();
    boolean masked = !chinese && (format & MASKED) != 0;
    host.module.input.open(
        new TextInput.Form(page, place, most, format & SIZE, masked, color, list),
        Arrays.copyOfRange(in.bytes(), in.position(), in.position() + initial),
        text ->
            host.reply(0x7C)
                .u8(chinese ? 0x02 : 0x01)
                .u16(id)
                .u8(text.length)
                .bytes(text, 0, text.length)
                .send());
  }
}
