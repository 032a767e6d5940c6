package io.paneltwin.runtime;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.smooth.Sprite;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A picture that lies over the screen for a time. What is drawn beneath it meanwhile is kept. */
public final class Banner extends Overlay {
  private final Presenter presenter;
  private final Timers.Timer timer;
  private final Cover cover;
  private @Nullable Pixels picture;

  Banner(Presenter presenter, Timers timers) {
    this.presenter = presenter;
    timer = timers.create(this::hide);
    cover = new Cover(presenter);
  }

  /** Returns the cover, which lies between the screen and this. */
  @API(status = INTERNAL)
  public Cover cover() {
    return cover;
  }

  /** Shows it in the middle of the screen, in place of any before it. */
  public void show(Bitmap content, long nanos) {
    showBlended(content, nanos);
  }

  /** The same, for a picture that may be a {@link Sprite}, through which the screen then shows. */
  @API(status = INTERNAL)
  public void showBlended(Pixels content, long nanos) {
    Canvas canvas = presenter.canvas();
    picture = content;
    presenter.show(
        this,
        (canvas.width() - content.width()) / 2,
        (canvas.height() - content.height()) / 2,
        content.width(),
        content.height());
    presenter.refresh();
    timer.pace(nanos);
  }

  public void hide() {
    timer.cancel();
    presenter.hide(this);
    presenter.refresh();
    picture = null;
  }

  @Override
  protected void paint(Canvas canvas, Area where) {
    if (picture instanceof Sprite sprite) {
      sprite.draw(canvas, where.x(), where.y());
    } else {
      Blits.copy(
          canvas,
          requireNonNull(picture),
          0,
          0,
          where.width(),
          where.height(),
          where.x(),
          where.y());
    }
  }
}
