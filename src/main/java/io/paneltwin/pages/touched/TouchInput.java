package io.paneltwin.pages.touched;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Touch;
import io.paneltwin.pages.PageEngine;
import io.paneltwin.pages.format.Node;
import io.paneltwin.pages.format.properties.PageProperties;
import io.paneltwin.pages.format.properties.ProjectProperties;
import io.paneltwin.pages.scene.Element;
import io.paneltwin.pages.scene.ElementContext;
import io.paneltwin.pages.scene.Scene;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntConsumer;
import org.apiguardian.api.API;

/** The engine's way to all that acts on a page: touches, keyboards, virtual keys and its entry. */
@API(status = INTERNAL)
public final class TouchInput {
  private final Scene scene;
  private final OpenKeyboard keyboard;
  private final ActionRunner actions;
  private final TouchTracker tracker;
  private final IdentityHashMap<Node, List<Action>> onEnter = new IdentityHashMap<>();

  public TouchInput(
      PageEngine.Parts parts,
      ElementContext context,
      Scene scene,
      Node project,
      IntConsumer showPage,
      Runnable onKeyboardClosed) {
    this.scene = scene;
    keyboard = new OpenKeyboard(context, scene, onKeyboardClosed);
    actions =
        new ActionRunner(
            context,
            keyboard,
            parts.events(),
            showPage,
            ProjectProperties.REPORT_VALUES.of(project));
    tracker =
        new TouchTracker(
            parts.board().timers(),
            context,
            scene,
            keyboard,
            actions,
            ProjectProperties.LOCK_TOUCH.of(project),
            parts.click());
    for (Node page : ProjectProperties.PAGES.of(project)) {
      if (PageProperties.ON_ENTER.isIn(page)) {
        onEnter.put(
            page,
            PageProperties.ON_ENTER.of(page).stream()
                .map(node -> Action.of(node, context.variables, Control.Report.SILENT))
                .toList());
      }
    }
  }

  /** Takes a touch, and returns the page that a swipe leads to, or {@link Node#NONE}. */
  public int touch(Touch touch, int x, int y) {
    return tracker.touch(touch, x, y);
  }

  /** Lets go without acting, and ignores the finger until it comes down again. */
  public void cancel() {
    tracker.cancel();
  }

  /** Closes whichever keyboard or dialog is open. */
  public void closeKeyboard() {
    keyboard.close();
  }

  /** Closes a dialog, but not a keyboard on which a value is being entered. */
  public void closeDialog() {
    if (keyboard.asking() == null) {
      keyboard.close();
    }
  }

  /** Carries out what the page that now shows does on being entered. */
  public void pageEntered() {
    List<Action> due = onEnter.getOrDefault(scene.page().node, List.of());
    for (int i = 0; i < due.size(); i++) {
      actions.run(due.get(i));
    }
  }

  /** Lets each virtual key act if its variable says so, until one of them turns the page. */
  public void pollVirtualKeys() {
    Element[] elements = scene.elements();
    int page = scene.page().id;
    for (int i = 0; i < elements.length && page == scene.page().id; i++) {
      if (elements[i] instanceof VirtualKey key) {
        key.poll(actions);
      }
    }
  }
}
