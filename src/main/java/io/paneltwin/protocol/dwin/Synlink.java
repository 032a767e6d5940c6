package io.paneltwin.protocol.dwin;

import static io.paneltwin.protocol.Field.id;

import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.dwin.drawing.PictureChecksums;
import io.paneltwin.protocol.dwin.drawing.PictureCommands;
import io.paneltwin.protocol.dwin.system.MemoryCommands;
import io.paneltwin.protocol.dwin.system.SystemCommands;

/** Synlink's modules: an older DWIN set with other replies. */
public final class Synlink extends Dwin {
  @Override
  public String name() {
    return "synlink";
  }

  @Override
  protected void declare(CommandTable<Host> table) {
    super.declare(table);
    table.remove(
        "is not in Synlink's manual; --dialect dwin has it",
        "handshake-long",
        "palette-24",
        "text-12",
        "text-16",
        "text-24",
        "text-32",
        "bitmap",
        "icons",
        "paste-turned",
        "stash",
        "unstash",
        "configure-both",
        "save-configuration",
        "save-configuration-both",
        "input-ascii",
        "input-chinese",
        "input-cancel",
        "pinyin",
        "pinyin-gbk",
        "read-lunar-date",
        "play",
        "volume",
        "stop-sound",
        "camera",
        "video");

    SystemCommands.declareHandshake(table, "2 bytes");
    SystemCommands.configuration(
            table,
            0xE0,
            "configure",
            "Sets and stores the baud rate and Para1. Replies `4F 4B` and the parameters.",
            0x07)
        .runs(
            (host, in) -> {
              int parameters = in.position();
              SystemCommands.configure(
                  host, in, true, host.reply(0xE0).ok().bytes(in.bytes(), parameters, in.end()));
            });
    table
        .command(0xE2, "save-picture", "Stores the screen as a picture. Replies `4F 4B`.")
        .takes(id("picture"))
        .runs(
            (host, in) -> {
              host.display.savePicture(in.id());
              host.reply(0xE2).ok().send();
            });
    table
        .command(0x7B, "check-picture", "Shows a picture. Replies with a check of the screen.")
        .takes(id("picture"))
        .unconfirmed("the check is the 16-bit sum of the pixels' bytes.")
        .runs((host, in) -> PictureCommands.check(host, in, PictureChecksums::sum));
    MemoryCommands.declareDownload(
        table, "Please Tx Text_Lib !", "******One Text_Lib Saved OK !******");
  }

  @Override
  protected String version() {
    return "OK_V5.3";
  }

  @Override
  protected boolean hasWidePictureNumber() {
    return true;
  }

  @Override
  protected int macroLength() {
    return 256;
  }
}
