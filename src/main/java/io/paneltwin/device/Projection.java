package io.paneltwin.device;

import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Damage;
import io.paneltwin.raster.Point;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.util.Arrays;

/** A module's screen on a surface: turned, scaled by a whole number, and centred. */
public final class Projection implements Screen {
  private final Surface surface;
  private final Size shown;
  private final int mounting;
  private final int scale;
  private final int left;
  private final int top;
  private final short[] row;
  private final Damage.Sink copyArea = this::copyArea;
  private final Runnable copyDamage = this::copyDamage;

  // The refresh in progress.
  private Canvas canvas = new Canvas(new Size(1, 1));
  private int quarters;

  /** The quarters by which the viewer sees the module turned. Touches come on other threads. */
  private volatile int viewed;

  /**
   * Places the module on the surface, and blacks out the rest.
   *
   * @param mounting quarters to turn clockwise
   * @param scale 0 for the largest that fits
   * @throws IllegalArgumentException if the module does not fit
   */
  public Projection(Surface surface, Size module, int mounting, int scale) {
    Size panel = surface.size();
    shown = mounting % 2 == 0 ? module : module.turned();
    int largest = requireFit(panel, module, mounting, scale);
    this.surface = surface;
    this.mounting = mounting;
    this.scale = scale == 0 ? largest : scale;
    this.left = (panel.width() - shown.width() * this.scale) / 2;
    this.top = (panel.height() - shown.height() * this.scale) / 2;
    this.row = new short[panel.width()];
    blank();
  }

  /** Returns the largest scale that fits, or throws {@link IllegalArgumentException}. */
  public static int requireFit(Size panel, Size module, int mounting, int scale) {
    Size shown = mounting % 2 == 0 ? module : module.turned();
    int largest = Math.min(panel.width() / shown.width(), panel.height() / shown.height());
    if (largest < Math.max(scale, 1)) {
      throw new IllegalArgumentException(
          "a "
              + module
              + " module"
              + (mounting % 2 == 0 ? "" : ", turned,")
              + (scale > 1 ? " at scale " + scale : "")
              + " does not fit the "
              + panel
              + " panel; check --size, --rotate and --scale");
    }
    return largest;
  }

  /** Makes the whole surface black. */
  public void blank() {
    Arrays.fill(row, (short) 0);
    surface.update(() -> surface.write(0, 0, row.length, surface.size().height(), row, 0, 0));
  }

  /** Returns the module's pixel under one of the surface's. Off the module, it lies off it too. */
  public Point toModule(int x, int y) {
    return new Point(Math.floorDiv(x - left, scale), Math.floorDiv(y - top, scale))
        .turned(shown, (4 - mounting + viewed) % 4);
  }

  @Override
  public void show(Canvas source, int turn) {
    canvas = source;
    quarters = (mounting + turn) % 4;
    viewed = turn < MOUNTED ? 0 : (2 * MOUNTED - turn) % 4;
    surface.update(copyDamage);
  }

  private void copyDamage() {
    canvas.damage().forEach(copyArea);
  }

  private void copyArea(int x, int y, int width, int height) {
    int fromRight = canvas.width() - x - width;
    int fromBottom = canvas.height() - y - height;
    if (quarters == 0 && scale == 1) {
      surface.write(
          left + x,
          top + y,
          width,
          height,
          canvas.pixels(),
          y * canvas.width() + x,
          canvas.width());
      return;
    }
    switch (quarters) {
      case 0 -> copyTurned(x, y, width, height);
      case 1 -> copyTurned(fromBottom, x, height, width);
      case 2 -> copyTurned(fromRight, fromBottom, width, height);
      default -> copyTurned(y, fromRight, height, width);
    }
  }

  private void copyTurned(int x, int y, int width, int height) {
    for (int line = y; line < y + height; line++) {
      Turns.gather(canvas, quarters, x, line, width, scale, row, 0);
      surface.write(left + x * scale, top + line * scale, width * scale, scale, row, 0, 0);
    }
  }
}
