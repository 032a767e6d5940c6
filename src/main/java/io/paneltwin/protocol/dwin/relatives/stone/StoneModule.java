package io.paneltwin.protocol.dwin.relatives.stone;

import io.paneltwin.device.Touch;
import io.paneltwin.protocol.dwin.Dwin;
import io.paneltwin.protocol.dwin.DwinFace;
import io.paneltwin.protocol.dwin.DwinModule;
import io.paneltwin.protocol.dwin.Host;
import io.paneltwin.protocol.dwin.Platform;
import io.paneltwin.raster.Point;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Face;
import io.paneltwin.settings.Settings;
import java.io.IOException;
import java.util.List;

/** A running STONE module. */
final class StoneModule extends DwinModule {
  final NumberPad pad = new NumberPad(this);

  /** The bits of Para1 that a host has set, and that mean nothing here. */
  int spareBits;

  /** Room for a text whose last character has been widened. */
  byte[] widened = {};

  private StoneModule(Dwin dialect, Board board, Settings settings) throws IOException {
    super(dialect, board, settings, Platform.classic(board.flash()));
  }

  static DwinModule create(Dwin dialect, Board board, Settings settings) throws IOException {
    return new StoneModule(dialect, board, settings);
  }

  static StoneModule of(Host host) {
    return (StoneModule) host.module;
  }

  /** The keypad takes every press while it is open. An earlier one still gets its release. */
  @Override
  public void touch(int finger, Touch touch, int x, int y) {
    if (!pad.isOpen() || touch != Touch.DOWN) {
      super.touch(finger, touch, x, y);
    } else if (finger == 0 && !lighting.wake()) {
      pad.press(new Point(x, y).turned(board.size(), (4 - display.presenter.quarters()) % 4));
    }
  }

  @Override
  public Face face() {
    return new DwinFace(this) {
      @Override
      public List<TouchArea> touchAreas() {
        return pad.isOpen()
            ? NumberPad.KEYS.stream().map(key -> onPanel(pad.area(key), key)).toList()
            : super.touchAreas();
      }
    };
  }
}
