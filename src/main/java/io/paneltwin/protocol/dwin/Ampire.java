package io.paneltwin.protocol.dwin;

import io.paneltwin.flash.Pictures;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.dwin.input.InputCommands;
import io.paneltwin.protocol.dwin.system.SystemCommands;
import io.paneltwin.protocol.dwin.text.TextCommands;
import io.paneltwin.protocol.dwin.text.TextRules;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.BufferMark;
import io.paneltwin.runtime.Timers;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Ampire's modules: the drawing core of the DWIN set, with frames that also end on silence. */
public final class Ampire extends Dwin {
  static final Setting<Integer> FRAME_GAP =
      Setting.number(
          "frame-gap",
          "Ampire: the milliseconds of silence that end a frame",
          "12.5 to 1, by baud rate",
          1,
          10_000);

  private static final Map<Integer, Size> PANELS =
      Map.of(
          0x04,
          new Size(800, 480),
          0x08,
          new Size(480, 272),
          0x0A,
          new Size(640, 480),
          0x01,
          new Size(640, 480),
          0x0B,
          new Size(320, 240));

  /** By baud code. */
  private static final int[] GAP_MICROS = {12_500, 6_250, 3_000, 3_000, 2_000, 2_000, 1_000, 1_000};

  /** The bits of a text mode for vertical and proportional text. */
  private static final int IGNORED_MODE_BITS = 0x30;

  @Override
  public String name() {
    return "ampire";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(VERSION, TFT_ID, HANGUL, FRAME_GAP);
  }

  @Override
  public BufferMark bufferMark() {
    return BufferMark.BYTES;
  }

  @Override
  public boolean endsFramesOnSilence() {
    return true;
  }

  @Override
  protected void declare(CommandTable<Host> table) {
    super.declare(table);
    table.keepOnly(
        "is not in Ampire's manual; --dialect dwin has it",
        "handshake",
        "configure",
        "palette",
        "spacing",
        "pick-background",
        "pick-foreground",
        "cursor",
        "text-8",
        "text-12",
        "text-16",
        "text-24",
        "text-32",
        "text",
        "erase-points",
        "points",
        "column",
        "polyline",
        "erase-polyline",
        "circles",
        "boxes",
        "erase-boxes",
        "clear",
        "erase-areas",
        "fill-areas",
        "invert-areas",
        "rotate-left",
        "rotate-right",
        "shift-left",
        "shift-right",
        "picture",
        "paste",
        "save-picture",
        "pixels",
        "backlight-off",
        "backlight",
        "calibrate");

    table
        .command(
            0x00, "handshake", "Replies with the version text, TFT_ID, the baud code and `00`.")
        .runs((host, in) -> SystemCommands.greeting(host).u8(0).send());
    SystemCommands.configuration(
            table,
            0xE0,
            "configure",
            "Sets and stores TFT_ID (04 800x480, 08 480x272, 0A or 01 640x480, 0B 320x240) and the baud rate. Replies with the parameters.",
            0x07)
        .unconfirmed(
            "another panel's size applies from the next start, unless pictures or `--size` fix it.")
        .runs(Ampire::configure);
    TextCommands.declareText(
        table, " Mode bits 4 and 5 are ignored.", new TextRules(IGNORED_MODE_BITS));
    InputCommands.declareCalibration(table, false);
  }

  @Override
  protected Messages declareMessages() {
    return DwinMessages.ofAmpire();
  }

  @Override
  protected String version() {
    return "OK_V3.10";
  }

  @Override
  protected int tftId(Size size, int stored) {
    int id = size.equals(PANELS.get(stored)) ? stored : 0x0B;
    while (id > 0 && !size.equals(PANELS.get(id))) {
      id--;
    }
    return id;
  }

  @Override
  protected int fullBrightness() {
    return 0x40;
  }

  @Override
  protected int calibrationInset() {
    return 0;
  }

  @Override
  protected long frameGap(Registers registers, Settings settings) {
    Integer millis = settings.find(FRAME_GAP);
    int code = Math.min(registers.baudCode(), GAP_MICROS.length - 1);
    return millis == null ? GAP_MICROS[code] * 1000L : millis * Timers.MILLISECOND;
  }

  @Override
  protected long fixedBaudNanos() {
    return 200 * Timers.MILLISECOND;
  }

  private static void configure(Host host, Args in) throws IOException {
    int id = in.bytes()[in.position()] & 0xFF;
    Size panel = PANELS.get(id);
    Board board = host.module.board;
    if (panel != null) {
      boolean resizable = Pictures.ids(board.flash()).isEmpty();
      host.module.registers.storeTftId(id, resizable ? panel : board.size());
    }
    SystemCommands.configure(
        host, in, true, host.reply(0xE0).bytes(in.bytes(), in.position(), in.end()));
    if (!board.size().equals(panel)) {
      String named = panel == null ? "no panel" : "a " + panel + " panel";
      host.diagnostics.warn(
          "TFT_ID "
              + Hex.of(id)
              + " names "
              + named
              + ", but this module is "
              + board.size()
              + "; see --size");
    }
  }
}
