package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Timers;
import org.apiguardian.api.API;

/**
 * Something that is painted over a page's picture. It is laid out when it is stale, and may then be
 * painted any number of times, in parts. It must give the same pixels each time.
 */
@API(status = INTERNAL)
public abstract class Layer {
  /** All that it may paint on; the scene clips it to this. */
  protected final Area bounds = new Area();

  private long due;

  /** Reads what it shows, and sets its {@link #bounds}, which start empty. */
  protected abstract void lay();

  protected abstract void paint(Canvas canvas);

  /** Whether anything that it shows has changed in memory. */
  protected boolean isOutdated() {
    return false;
  }

  /** Whether what it paints in one place depends on other places, so that it is painted whole. */
  protected boolean isIndivisible() {
    return false;
  }

  /** Whether it shows a variable that has had no value yet. */
  protected boolean isPlaceholder() {
    return false;
  }

  /** Its page has come up. */
  protected void enter() {}

  /** Its page has gone. */
  protected void leave() {}

  /**
   * Writes the variables that it keeps, as its page has come up or it is outdated. All layers do so
   * before any is laid out.
   */
  protected void update() {}

  /** Has it laid out again by this time of the module's. */
  protected final void layAgainAt(long nanos) {
    due = Math.min(due, nanos);
  }

  final long due() {
    return due;
  }

  final void layOut() {
    due = Timers.NEVER;
    bounds.set(0, 0, 0, 0);
    lay();
  }
}
