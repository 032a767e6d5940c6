package io.paneltwin.protocol.dwin.relatives.stone;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.protocol.CommandTable;
import io.paneltwin.protocol.Messages;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import org.apiguardian.api.API;

/** STONE's STI series: the classic set, with some wider fields and a keypad of its own. */
@API(status = INTERNAL)
public final class Stone extends Dwin {
  @Override
  public String name() {
    return "stone";
  }

  @Override
  protected DwinModule newModule(Board board, Settings settings) throws IOException {
    return StoneModule.create(this, board, settings);
  }

  @Override
  protected void declare(CommandTable<Host> table) {
    super.declare(table);
    StoneCommands.declare(table);
  }

  @Override
  protected Messages declareMessages() {
    return StoneCommands.messages();
  }

  /** Its digits are binary. */
  @Override
  protected String version() {
    return "OK_V\004.\006";
  }

  /**
   * Hosts take the screen's size from it, so another size gets the largest panel that fits in it.
   */
  @Override
  protected int tftId(Size size, int stored) {
    int[] sides = {
      320, 240, 480, 272, 640, 480, 800, 480, 800, 600, 240, 320, 272, 480, 480, 640, 480, 800, 600,
      800, 1024, 768, 768, 1024, 1024, 600, 600, 1024
    };
    int best = 0;
    int bestArea = 0;
    for (int id = 0; id < sides.length / 2; id++) {
      int width = sides[2 * id];
      int height = sides[2 * id + 1];
      if (width <= size.width() && height <= size.height() && width * height > bestArea) {
        best = id;
        bestArea = width * height;
      }
    }
    return best;
  }

  @Override
  protected boolean hasWidePictureNumber() {
    return true;
  }
}
