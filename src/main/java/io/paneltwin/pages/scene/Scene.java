package io.paneltwin.pages.scene;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.pages.AddressSet;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.TextMarks;
import io.paneltwin.runtime.Presenter;
import io.paneltwin.runtime.Timers;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The page that shows, and any dialog over it. Changes are gathered for a moment; then each dirty
 * element's rectangle is painted again from the bottom up, and only then shown.
 */
@API(status = INTERNAL)
public final class Scene {
  private static final long GATHER = 5 * Timers.MILLISECOND;

  private final Presenter presenter;
  private final Timers timers;
  private final Timers.Timer timer;
  private final Runnable beforePaint;
  private final AddressSet changed = new AddressSet();
  private final Area dirty = new Area();
  private final Area one = new Area();
  private Page page;
  private Element[] elements;
  private boolean allDirty;
  private boolean soon;
  private boolean suspended;

  /** Whether anything may have changed since the last painting. */
  private boolean stale;

  private boolean unshown;

  public Scene(Timers timers, Presenter presenter, Page first, Runnable beforePaint) {
    this.timers = timers;
    this.presenter = presenter;
    this.beforePaint = beforePaint;
    timer = timers.create(this::refresh);
    page = first;
    elements = first.elements;
  }

  public Page page() {
    return page;
  }

  /** Returns the page's elements, and then the dialog's. */
  public Element[] elements() {
    return elements;
  }

  public boolean isSuspended() {
    return suspended;
  }

  public void show(Page next) {
    page = next;
    elements = next.elements;
    restart();
    invalidateAll();
  }

  /** Lays a dialog over the page; without elements, takes it off. */
  public void setDialog(Element... dialog) {
    elements = Arrays.copyOf(page.elements, page.elements.length + dialog.length);
    System.arraycopy(dialog, 0, elements, page.elements.length, dialog.length);
    invalidateAll();
  }

  public void restart() {
    for (Element element : elements) {
      element.restart();
    }
    wake();
  }

  public void suspend(boolean on) {
    suspended = on;
    wake();
  }

  public void invalidateAll() {
    allDirty = true;
    wake();
  }

  /** Only notes the change, so that a write costs the same however many elements there are. */
  public void invalidate(int from, int to) {
    changed.add(from, to);
    wake();
  }

  /** Has whatever is dirty painted soon. */
  public void wake() {
    stale = true;
    if (!soon) {
      soon = true;
      timer.pace(GATHER);
    }
  }

  public void stop() {
    timer.cancel();
  }

  /** Paints without showing. */
  public void settle() {
    if (stale && !suspended) {
      paintChanges();
    }
  }

  private void refresh() {
    soon = false;
    if (suspended) {
      return;
    }
    beforePaint.run();
    long next = paintChanges();
    if (unshown) {
      unshown = false;
      presenter.refresh();
    }
    if (!soon && next != Timers.NEVER) {
      timer.start(Math.max(next - timers.now(), timers.lag()));
    }
  }

  /** Returns when an element next changes by itself. */
  private long paintChanges() {
    long next = Timers.NEVER;
    for (Element element : elements) {
      element.dirty |= element.watches(changed);
      next = Math.min(next, element.advance(timers.now()));
    }
    changed.clear();
    paintDirty(presenter.canvas());
    stale = false;
    return next;
  }

  private void paintDirty(Canvas canvas) {
    // Where many lie over each other, painting all of them for each of them would take for ever.
    long pixels = 0;
    dirty.set(0, 0, 0, 0);
    for (Element element : elements) {
      if (element.dirty && element.left < element.right && element.top < element.bottom) {
        pixels += (long) (element.right - element.left) * (element.bottom - element.top);
        dirty.include(
            one.corners(element.left, element.top, element.right - 1, element.bottom - 1));
      }
    }
    boolean together = allDirty || pixels > 2L * dirty.width() * dirty.height();
    if (allDirty) {
      dirty.set(0, 0, canvas.width(), canvas.height());
    }
    if (together) {
      paint(canvas, dirty.x(), dirty.y(), dirty.x() + dirty.width(), dirty.y() + dirty.height());
    }
    for (Element element : elements) {
      if (element.dirty && !together) {
        paint(canvas, element.left, element.top, element.right, element.bottom);
      }
      element.dirty = false;
    }
    allDirty = false;
    canvas.unclip();
  }

  private void paint(Canvas canvas, int left, int top, int right, int bottom) {
    unshown = true;
    if (clip(canvas, left, top, right, bottom)) {
      page.paintBackground(canvas);
    }
    for (Element element : elements) {
      if (element.left < right
          && element.right > left
          && element.top < bottom
          && element.bottom > top
          && clip(
              canvas,
              Math.max(left, element.left),
              Math.max(top, element.top),
              Math.min(right, element.right),
              Math.min(bottom, element.bottom))
          && element.isShown()) {
        markAs(canvas, element);
        element.paint(canvas);
      }
    }
    markAs(canvas, null);
  }

  private static void markAs(Canvas canvas, @Nullable Element painter) {
    TextMarks marks = canvas.marks();
    if (marks != null) {
      marks.drawnBy(painter, painter != null && painter.isPlaceholder());
    }
  }

  private static boolean clip(Canvas canvas, int left, int top, int right, int bottom) {
    canvas.clip(left, top, Math.max(right - left, 0), Math.max(bottom - top, 0));
    return canvas.clipLeft() < canvas.clipRight() && canvas.clipTop() < canvas.clipBottom();
  }
}
