package io.paneltwin.protocol.dwin.relatives;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Screen;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import org.apiguardian.api.API;

/** A panel that its viewer sees turned. Commands draw as the viewer sees it. */
@API(status = INTERNAL)
public final class MountedScreen implements Screen {
  private final Board board;
  private int rotation;

  /** Takes the quarters by which the viewer sees the board's panel turned clockwise. */
  public MountedScreen(Board board, int rotation) {
    this.board = board;
    this.rotation = rotation;
  }

  public int rotation() {
    return rotation;
  }

  public void setRotation(int quarters) {
    rotation = quarters;
  }

  /** Returns the board with this screen in it, and the given size. */
  public Board board(Size size) {
    return new Board(
        size,
        board.timers(),
        board.wallClock(),
        board.diagnostics(),
        board.flash(),
        this,
        board.uart(),
        board.backlight(),
        board.buzzer(),
        board.speaker(),
        board.video(),
        board.drive(),
        board.gpio(),
        board.updater());
  }

  @Override
  public void show(Canvas canvas, int unused) {
    board.screen().show(canvas, MOUNTED + (4 - rotation) % 4);
  }
}
