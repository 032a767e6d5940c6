package io.paneltwin.pages.touched;

import io.paneltwin.device.Touch;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.PageProperties.Swipe;
import io.paneltwin.pages.format.properties.Property;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.pages.scene.ElementContext;
import io.paneltwin.pages.scene.Popup;
import io.paneltwin.pages.scene.Scene;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Diagnostics;
import io.paneltwin.runtime.Timers;
import org.jspecify.annotations.Nullable;

/** Follows a touch over the controls: pressing, sliding, repeating and swiping. */
final class TouchTracker {
  private static final long FIRST_REPEAT = 500 * Timers.MILLISECOND;
  private static final long REPEAT = 100 * Timers.MILLISECOND;

  /** A swipe crosses at least this share of the screen. */
  private static final int SWIPE_PARTS = 5;

  private final Scene scene;
  private final OpenKeyboard keyboard;
  private final ActionRunner actions;
  private final Runnable click;
  private final Size screen;
  private final Diagnostics diagnostics;
  private final boolean locked;
  private final Timers.Timer repeater;
  private @Nullable Control held;
  private boolean down;
  private boolean dragging;
  private int startX;
  private int startY;

  TouchTracker(
      Timers timers,
      ElementContext context,
      Scene scene,
      OpenKeyboard keyboard,
      ActionRunner actions,
      boolean locked,
      Runnable click) {
    this.scene = scene;
    this.keyboard = keyboard;
    this.actions = actions;
    this.locked = locked;
    this.click = click;
    screen = context.screen;
    diagnostics = context.diagnostics;
    repeater = timers.create(() -> repeat(REPEAT));
  }

  /** Returns the page that a swipe leads to, or {@link Node#NONE}. */
  int touch(Touch touch, int x, int y) {
    if (touch == Touch.DOWN) {
      cancel();
      down = true;
      startX = x;
      startY = y;
    }
    if (!down) {
      return Node.NONE;
    }
    Control under = dragging ? held : controlAt(x, y);
    if (under != held) {
      hold(
          touch == Touch.DOWN || (touch == Touch.MOVE && !locked && under != null && !under.drags())
              ? under
              : null);
    }
    dragging = held != null && held.drags();
    if (held != null) {
      held.drag(x, y);
      scene.wake();
    }
    return touch == Touch.UP ? lift(x, y) : Node.NONE;
  }

  /** Lets go without acting, and ignores the finger until it comes down again. */
  void cancel() {
    hold(null);
    down = false;
    dragging = false;
  }

  private int lift(int x, int y) {
    Control control = held;
    int swiped = dragging || keyboard.isOpen() ? Node.NONE : swipe(x - startX, y - startY);
    cancel();
    if (control != null && swiped == Node.NONE) {
      if (!control.drags() && keyboard.asking() == null) {
        diagnostics.pressed(control.report().page(), control.report().id(), -1, -1);
      }
      actions.reportKey(control.report(), false);
      if (!control.repeats()) {
        control.release(actions);
      }
    }
    return swiped;
  }

  private int swipe(int dx, int dy) {
    boolean across = Math.abs(dx) > Math.abs(dy);
    if (across
        ? Math.abs(dx) * SWIPE_PARTS < screen.width()
        : Math.abs(dy) * SWIPE_PARTS < screen.height()) {
      return Node.NONE;
    }
    Property<Integer> way =
        across ? (dx < 0 ? Swipe.LEFT : Swipe.RIGHT) : dy < 0 ? Swipe.UP : Swipe.DOWN;
    return way.of(PageProperties.SWIPE.of(scene.page().node));
  }

  private void hold(@Nullable Control control) {
    if (held != null) {
      held.setPressed(false);
    }
    repeater.cancel();
    held = control;
    scene.wake();
    if (control != null) {
      control.setPressed(true);
      click.run();
      actions.reportKey(control.report(), true);
      repeat(FIRST_REPEAT);
    }
  }

  private void repeat(long delay) {
    Control control = held;
    if (control != null && control.repeats()) {
      repeater.pace(delay);
      control.release(actions);
    }
  }

  private @Nullable Control controlAt(int x, int y) {
    Element[] elements = scene.elements();
    for (int i = elements.length - 1; i >= 0; i--) {
      Element element = elements[i];
      if ((element instanceof Control worked ? worked.covers(x, y) : element instanceof Popup)
          && element.contains(x, y)
          && element.isShown()) {
        return element instanceof Control control && keyboard.allows(element) ? control : null;
      }
    }
    return null;
  }
}
