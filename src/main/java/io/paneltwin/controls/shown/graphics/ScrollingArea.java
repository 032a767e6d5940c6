package io.paneltwin.controls.shown.graphics;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Scene;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.controls.format.ShowLayouts.ScrollingAreaFields;
import io.paneltwin.controls.shown.Shown;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import org.apiguardian.api.API;

/** A part of the page's picture that moves, and comes in again at the other side. */
@API(status = INTERNAL)
public final class ScrollingArea extends Shown {
  private final Scene scene;
  private long start;
  private int dx;
  private int dy;

  public ScrollingArea(Stage stage, Scene scene, byte[] record) {
    super(stage, record);
    this.scene = scene;
  }

  @Override
  protected void enter() {
    start = stage.now();
  }

  @Override
  protected void lay(int vp) {
    ShowLayouts.BOX.of(record, bounds);
    int speed = ScrollingAreaFields.SPEED.of(record);
    // Left, right, up and down.
    int direction = ScrollingAreaFields.DIRECTION.of(record) & 3;
    long moved =
        speed == 0 ? 0 : periodsSince(start, stage.cycle()) * (direction % 2 == 0 ? -speed : speed);
    dx = direction < 2 ? Math.floorMod(moved, bounds.width()) : 0;
    dy = direction < 2 ? 0 : Math.floorMod(moved, bounds.height());
  }

  @Override
  protected void paint(Canvas canvas) {
    Bitmap picture = scene.background();
    if (picture != null) {
      copy(canvas, picture, dx, dy);
      copy(canvas, picture, dx == 0 ? 0 : dx - bounds.width(), dy == 0 ? 0 : dy - bounds.height());
    }
  }

  private void copy(Canvas canvas, Bitmap picture, int right, int down) {
    Blits.copy(
        canvas,
        picture,
        bounds.x(),
        bounds.y(),
        bounds.width(),
        bounds.height(),
        bounds.x() + right,
        bounds.y() + down);
  }
}
