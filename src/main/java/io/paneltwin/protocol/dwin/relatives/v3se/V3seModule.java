package io.paneltwin.protocol.dwin.relatives.v3se;

import io.paneltwin.device.Touch;
import io.paneltwin.protocol.Args;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.DwinFace;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.drawing.PictureCommands;
import io.paneltwin.protocol.dwin.relatives.NumberCommand;
import io.paneltwin.protocol.dwin.relatives.ta.TaCommands;
import io.paneltwin.protocol.dwin.relatives.ta.TaModule;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Face;
import io.paneltwin.settings.Settings;
import io.paneltwin.text.Encoding;
import io.paneltwin.text.TextStyle;
import java.io.IOException;
import java.util.List;

/**
 * A running V3 SE panel. It has no touch, and its fonts are built in, as its libraries hold icons.
 */
final class V3seModule extends TaModule {
  /** The widths of command 14's sizes. All but the first are twice as high. */
  private static final int[] DIGIT_WIDTHS = {8, 8, 10, 12, 14, 16, 20, 24, 28, 32};

  private static final int SMALLEST_HEIGHT = 12;

  final NumberCommand digits = new NumberCommand(lettering, this::digitStyle);
  final Charts charts = new Charts();

  private boolean saidNoIcons;

  private V3seModule(Dwin dialect, Board board, Settings settings) throws IOException {
    super(dialect, board, settings);
  }

  static DwinModule create(Dwin dialect, Board board, Settings settings) throws IOException {
    return new V3seModule(dialect, board, settings);
  }

  static V3seModule of(Host host) {
    return (V3seModule) host.module;
  }

  /** Runs command 97. */
  void drawIcons(Host host, Args in) throws IOException {
    // It follows x and y.
    int library = in.bytes()[in.position() + 4];
    if (missingIcons.isEveryLibrary()) {
      sayNoIcons();
    } else if (!decodedIcons.has(library) && missingIcons.isLoaded(library)) {
      PictureCommands.icons(host, in);
    } else {
      TaCommands.icons(host, in);
    }
  }

  @Override
  public void touch(int finger, Touch touch, int x, int y) {}

  @Override
  public Face face() {
    return new DwinFace(this) {
      @Override
      protected List<Sample> samples() {
        return List.of(
            new Sample(
                "built in, 16x16",
                Encoding.GBK,
                () -> lettering.style(lettering.builtIn(), Encoding.GBK, 16, 16)));
      }
    };
  }

  private void sayNoIcons() {
    if (!saidNoIcons) {
      saidNoIcons = true;
      board
          .diagnostics()
          .warn(
              "no icon library is loaded, so icons and most labels are left out; the original's are in a format that PanelTwin cannot read, so supply them as .ICL or .ICO files");
    }
  }

  private TextStyle digitStyle(int size) {
    int width = DIGIT_WIDTHS[size];
    return lettering.style(
        lettering.builtIn(), Encoding.EIGHT_BIT, width, size == 0 ? SMALLEST_HEIGHT : 2 * width);
  }
}
