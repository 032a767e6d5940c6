package io.paneltwin.protocol.dwin.relatives.v3se;

import static io.paneltwin.protocol.Field.selector;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.relatives.ta.Ta;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import org.apiguardian.api.API;

/** The Ender-3 V3 SE's panel, which imitates TA and borrows a few of T5UIC1's commands. */
@API(status = INTERNAL)
public final class V3se extends Ta {
  @Override
  public String name() {
    return "v3se";
  }

  @Override
  public Size usualSize() {
    return new Size(240, 320);
  }

  @Override
  protected DwinModule newModule(Board board, Settings settings) throws IOException {
    return V3seModule.create(this, board, settings);
  }

  @Override
  protected void declare(CommandTable<Host> table) {
    super.declare(table);
    table.keepOnly(
        "is not known of the V3 SE's panel; --dialect ta has it",
        "handshake",
        "palette",
        "palette-24",
        "points",
        "clear",
        "text",
        "polyline",
        "boxes",
        "erase-boxes",
        "erase-areas",
        "fill-areas",
        "invert-areas",
        "backlight",
        "picture",
        "paste",
        "icons",
        "write-buffer");
    V3seCommands.declare(table);
  }

  @Override
  protected Messages declareMessages() {
    return new Messages().frame(0x00, "handshake", selector('O'), selector('K'));
  }
}
