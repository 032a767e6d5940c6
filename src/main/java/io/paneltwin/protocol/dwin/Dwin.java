package io.paneltwin.protocol.dwin;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.UsbDrive;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.StoredSettings;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Dialect;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.dwin.buffer.BufferCommands;
import io.paneltwin.protocol.dwin.buffer.ChartCommands;
import io.paneltwin.protocol.dwin.buffer.LayerCommands;
import io.paneltwin.protocol.dwin.buffer.ListCommands;
import io.paneltwin.protocol.dwin.drawing.AreaCommands;
import io.paneltwin.protocol.dwin.drawing.LineCommands;
import io.paneltwin.protocol.dwin.drawing.PenCommands;
import io.paneltwin.protocol.dwin.drawing.PictureCommands;
import io.paneltwin.protocol.dwin.input.InputCommands;
import io.paneltwin.protocol.dwin.media.MediaCommands;
import io.paneltwin.protocol.dwin.system.AlgorithmCommands;
import io.paneltwin.protocol.dwin.system.ClockCommands;
import io.paneltwin.protocol.dwin.system.MemoryCommands;
import io.paneltwin.protocol.dwin.system.SystemCommands;
import io.paneltwin.protocol.dwin.text.TextCommands;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.BufferMark;
import io.paneltwin.runtime.Firmware;
import io.paneltwin.settings.Setting;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * DWIN's command set, as of its K600+ kernel. Its relatives override the protected methods where
 * they differ.
 */
public class Dwin implements Dialect {
  static final Setting<String> VERSION =
      Setting.matching(
          "handshake-version",
          "TEXT",
          "The version text in the handshake reply",
          "OK_V6.6, OK_V5.3 or OK_V3.10, by dialect",
          "[ -~]{1,32}",
          "1 to 32 ASCII characters");
  static final Setting<Integer> TFT_ID =
      Setting.number(
          "tft-id", "The panel byte (P1) in the handshake reply", "0; Ampire: by size", 0, 0xFF);
  static final Setting<Boolean> HANGUL =
      Setting.toggle("hangul", "Read text encoding 2 as Korean instead of GBK");

  static final Setting<Boolean> WIDE_PICTURE_NUMBER =
      Setting.toggle(
          "wide-picture-number",
          "DWIN and TA: give the picture's number in the handshake reply as two bytes, even below 256");

  private @Nullable CommandTable<Host> table;

  @Override
  public String name() {
    return "dwin";
  }

  @Override
  public final synchronized CommandTable<Host> commands() {
    if (table == null) {
      table = new CommandTable<>();
      declare(table);
    }
    return table;
  }

  @Override
  public final Messages messages() {
    return declareMessages();
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(VERSION, TFT_ID, HANGUL, WIDE_PICTURE_NUMBER);
  }

  /** The originals have room for 24 frames, and say so when one is left. */
  @Override
  public BufferMark bufferMark() {
    return new BufferMark(23, DwinFramer.TAIL);
  }

  @Override
  public final int startBaud(FlashStore flash, Settings settings) throws IOException {
    return new Registers(flash, new StoredSettings(flash), this, new Size(1, 1), settings).baud();
  }

  @Override
  public final Firmware powerOn(Board board, Settings settings) throws IOException {
    // An earlier project of another dialect may have locked it.
    board.drive().request(UsbDrive.Request.UNLOCK);
    DwinModule module = newModule(board, settings);
    module.start();
    return module;
  }

  @API(status = INTERNAL)
  protected DwinModule newModule(Board board, Settings settings) throws IOException {
    return new DwinModule(this, board, settings, Platform.classic(board.flash()));
  }

  /** Lets a module whose settings come from another file than CONFIG.TXT put them in place. */
  @API(status = INTERNAL)
  protected void preset(Registers registers, FlashStore flash) throws IOException {}

  @API(status = INTERNAL)
  protected void declare(CommandTable<Host> commands) {
    SystemCommands.declare(commands);
    PenCommands.declare(commands);
    TextCommands.declare(commands);
    LineCommands.declare(commands);
    AreaCommands.declare(commands);
    PictureCommands.declare(commands);
    LayerCommands.declare(commands);
    BufferCommands.declare(commands);
    ListCommands.declare(commands);
    ChartCommands.declare(commands);
    MemoryCommands.declare(commands);
    InputCommands.declare(commands);
    ClockCommands.declare(commands);
    AlgorithmCommands.declare(commands);
    MediaCommands.declare(commands);
    commands.guard(
        "configure",
        "configure-both",
        "save-configuration",
        "save-configuration-both",
        "backlight-idle",
        "save-picture",
        "write-memory",
        "download",
        "key-codes",
        "calibrate",
        "set-time",
        "loop-group",
        "input-ascii",
        "input-chinese",
        "input-cancel");
  }

  @API(status = INTERNAL)
  protected Messages declareMessages() {
    return DwinMessages.ofDwin();
  }

  @API(status = INTERNAL)
  protected String version() {
    return "OK_V6.6";
  }

  /** Returns the panel byte of the handshake for a module of this size. */
  @API(status = INTERNAL)
  protected int tftId(Size size, int stored) {
    return 0;
  }

  @API(status = INTERNAL)
  protected int fullBrightness() {
    return 0x3F;
  }

  /** Whether the handshake gives the picture's number as two bytes even if one would hold it. */
  @API(status = INTERNAL)
  protected boolean hasWidePictureNumber() {
    return false;
  }

  /** Returns the length of an entry of file 1A; 0 if there is no such file. */
  @API(status = INTERNAL)
  protected int macroLength() {
    return 128;
  }

  /** Returns how far from the edges the calibration crosses lie. */
  @API(status = INTERNAL)
  protected int calibrationInset() {
    return 20;
  }

  /** Returns the silence that ends a frame, in nanoseconds; 0 if only the tail does. */
  @API(status = INTERNAL)
  protected long frameGap(Registers registers, Settings settings) {
    return 0;
  }

  /** Returns how long after power-on the line runs at 115200 baud whatever is set. */
  @API(status = INTERNAL)
  protected long fixedBaudNanos() {
    return 0;
  }
}
