package io.paneltwin.protocol.dwin.relatives.t5uic1;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.project.dwin.t5.T5uic1Config;
import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.Registers;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import org.apiguardian.api.API;

/**
 * The panel of the Ender-3 V2 and its kin: no palette, no touch, and JPEGs for pictures and icons.
 */
@API(status = INTERNAL)
public final class T5uic1 extends Dwin {
  @Override
  public String name() {
    return "t5uic1";
  }

  @Override
  public Size usualSize() {
    return new Size(480, 272);
  }

  @Override
  protected DwinModule newModule(Board board, Settings settings) throws IOException {
    return T5uic1Module.create(this, board, settings);
  }

  @Override
  protected void preset(Registers registers, FlashStore flash) throws IOException {
    registers.preset(T5uic1Config.stored(flash).baud(), 0, false);
  }

  @Override
  protected void declare(CommandTable<Host> table) {
    ShapeCommands.declare(table);
    CaptionCommands.declare(table);
    JpegCommands.declare(table);
    DeviceCommands.declare(table);
    table.guard("write-flash", "store-slot", "rotate");
  }

  @Override
  protected Messages declareMessages() {
    return DeviceCommands.messages();
  }

  @Override
  protected int fullBrightness() {
    return 0xFF;
  }
}
