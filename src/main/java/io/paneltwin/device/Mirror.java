package io.paneltwin.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Size;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A copy of the screen as its viewer sees it, for PNGs and the browser. */
@API(status = INTERNAL)
public final class Mirror implements Screen {
  private final Size module;
  private volatile MemorySurface surface;
  private volatile int turn;
  private Projection projection;

  /** Blanks the surface of an earlier mirror and goes on with it, if it is of the module's size. */
  public Mirror(Size module, @Nullable Mirror earlier) {
    this.module = module;
    surface =
        earlier != null && earlier.surface.size().equals(module)
            ? earlier.surface
            : new MemorySurface(module);
    projection = new Projection(surface, module, 0, 1);
  }

  /** Returns the size of the module's panel, however that is mounted. */
  public Size module() {
    return module;
  }

  /** Any thread may ask. There is another surface once the panel is mounted on its other side. */
  public MemorySurface surface() {
    return surface;
  }

  /** Returns the quarters by which the surface has the canvas turned clockwise. */
  public int turn() {
    return turn;
  }

  @Override
  public void show(Canvas canvas, int quarters) {
    if (quarters >= MOUNTED && canvas.width() != surface.size().width()) {
      surface = new MemorySurface(Size.of(canvas));
      projection = new Projection(surface, surface.size(), 0, 1);
      canvas.damage().addAll();
    }
    turn = quarters >= MOUNTED ? 0 : quarters;
    projection.show(canvas, turn);
  }
}
