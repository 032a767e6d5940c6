package io.paneltwin.protocol.dwin.media;

import static io.paneltwin.protocol.Field.code;
import static io.paneltwin.protocol.Field.key;
import static io.paneltwin.protocol.Field.u8;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.dwin.Host;
import org.apiguardian.api.API;

/** Sound and video. */
@API(status = INTERNAL)
public final class MediaCommands {
  private static final int MAX_VOLUME = 0x3F;

  private MediaCommands() {}

  public static void declare(CommandTable<Host> table) {
    table
        .command(
            0x30,
            "play",
            "Plays the project's WAV files from number `first` on. Replies `AA 3F 4F 4B` at the start and at the end.")
        .takes(u8("first"), u8("count"), u8("times"))
        .unconfirmed("0 times plays once; these replies end in the usual tail.")
        .runs(
            (host, in) ->
                host.module.sound.play(
                    in.u8(), in.u8(), Math.max(in.u8(), 1), () -> acknowledge(host)));
    table
        .command(0x32, "volume", "Sets the volume. Replies `AA 3F 4F 4B`.")
        .takes(
            code("left", 1).upTo(MAX_VOLUME),
            code("right", 1).upTo(MAX_VOLUME),
            code("reserved", 1))
        .runs(
            (host, in) -> {
              host.module
                  .board
                  .speaker()
                  .setVolume((double) in.u8() / MAX_VOLUME, (double) in.u8() / MAX_VOLUME);
              acknowledge(host);
            });
    table
        .command(0x33, "stop-sound", "Stops the sound. Replies `AA 3F 4F 4B`.")
        .takes(key(0x55AA5A, 3))
        .runs(
            (host, in) -> {
              host.module.sound.stop();
              acknowledge(host);
            });
    table
        .command(
            0x7A,
            "camera",
            "Shows the V4L2 device (1) or the module's own screen (0). Input 0 is composite, 1 is S-Video.")
        .takes(u8("on").upTo(1), u8("ntsc").upTo(1), u8("input").upTo(1))
        .runs(
            (host, in) -> {
              if (in.u8() == 0) {
                host.module.video.leave();
              } else {
                host.module.video.showCamera(in.u8() == 1, in.u8());
              }
            });
    table
        .command(
            0x7A,
            "video",
            "Plays the project's videos in turn (1), or shows the module's own screen (0). Button 1 pauses or resumes, 2 and 3 turn the sound on and off, and 8 and 9 make it louder and softer.")
        .takes(u8("on").upTo(1), u8("button").upTo(0x0A))
        .unconfirmed(
            "there is no menu: 4 plays, 5 and 6 change the file, 7 stops, and 10 only warns.")
        .runs(
            (host, in) -> {
              if (in.u8() == 0) {
                host.module.video.leave();
              } else {
                host.module.video.press(in.u8());
              }
            });
  }

  private static void acknowledge(Host host) {
    host.reply(0x3F).ok().send();
  }
}
