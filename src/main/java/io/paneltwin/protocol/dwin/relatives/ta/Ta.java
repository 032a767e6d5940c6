package io.paneltwin.protocol.dwin.relatives.ta;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.dwin.t5.TaConfig;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.Registers;
import io.paneltwin.runtime.Board;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import org.apiguardian.api.API;

/** Part of the classic set on DWIN's T5L chip, with JPEG libraries and QR codes. */
@API(status = INTERNAL)
public class Ta extends Dwin {
  @Override
  public String name() {
    return "ta";
  }

  @Override
  protected DwinModule newModule(Board board, Settings settings) throws IOException {
    return TaModule.create(this, board, settings);
  }

  @Override
  protected void preset(Registers registers, FlashStore flash) throws IOException {
    TaConfig config = TaConfig.stored(flash);
    registers.preset(
        config.baud(),
        (config.has(TaConfig.TOUCH_FILE) ? Registers.PAGES : 0)
            | (config.has(TaConfig.NO_REPEAT) ? Registers.NO_REPEAT : 0)
            | (config.has(TaConfig.NO_PRESS_REPORT)
                ? Registers.NO_PRESS_POSITION
                : Registers.PRESS_REPORT),
        config.has(TaConfig.TEXT_RESTORES));
  }

  @Override
  protected void declare(CommandTable<Host> table) {
    super.declare(table);
    table.keepOnly(
        "is not in the TA command set; --dialect dwin has it",
        "handshake",
        "palette",
        "palette-24",
        "spacing",
        "pick-background",
        "pick-foreground",
        "erase-points",
        "points",
        "clear",
        "text-12",
        "text-16",
        "text-24",
        "text-32",
        "text",
        "polyline",
        "erase-polyline",
        "boxes",
        "erase-boxes",
        "erase-areas",
        "fill-areas",
        "invert-areas",
        "backlight-off",
        "backlight-idle",
        "backlight-full",
        "backlight",
        "picture",
        "paste",
        "beep",
        "icons",
        "write-buffer",
        "read-buffer");
    TaCommands.declare(table);
    TaMemoryCommands.declare(table);
  }

  @Override
  protected Messages declareMessages() {
    return TaCommands.messages();
  }

  @Override
  protected String version() {
    return "OK_V1.0";
  }

  @Override
  protected int fullBrightness() {
    return TaConfig.FULL_BRIGHTNESS;
  }

  @Override
  protected int macroLength() {
    return 0;
  }
}
