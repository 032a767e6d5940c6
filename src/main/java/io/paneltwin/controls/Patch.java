package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.art.Artwork;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Mixes;
import io.paneltwin.raster.RotatedBlitter;
import org.apiguardian.api.API;

/** A box of a page's picture, pasted on the screen: a pressed key, or a keypad. */
@API(status = INTERNAL)
public final class Patch extends Layer {
  private static final int NONE = -1;

  private final Stage stage;
  private final Scene scene;
  private final Area source = new Area();
  private int picture = NONE;
  private int dx;
  private int dy;
  private int transparency;

  public Patch(Stage stage, Scene scene) {
    this.stage = stage;
    this.scene = scene;
  }

  /**
   * Shows a box, moved by so much; for a picture of -1, nothing.
   *
   * @param seeThrough how much of what lies beneath shows, in 256ths
   */
  public void show(int id, Area box, int right, int down, int seeThrough) {
    hide();
    if (id != NONE && stage.artwork.require(Artwork.PAGES, id)) {
      picture = id;
      source.set(box);
      dx = right;
      dy = down;
      transparency = seeThrough;
      scene.invalidate(this);
    }
  }

  public void hide() {
    if (picture != NONE) {
      picture = NONE;
      scene.invalidate(this);
    }
  }

  @Override
  protected void lay() {
    if (picture != NONE) {
      bounds.set(source.x() + dx, source.y() + dy, source.width(), source.height());
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    Bitmap image = stage.artwork.picture(Artwork.PAGES, picture);
    if (image != null && transparency == 0) {
      Blits.copy(canvas, image, 0, 0, image.width(), image.height(), dx, dy);
    } else if (image != null) {
      Mixes.paste(
          canvas, image, dx, dy, RotatedBlitter.OPAQUE, Mixes.FULL - transparency, transparency);
    }
  }
}
