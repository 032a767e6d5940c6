package io.paneltwin.controls.touched;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Patch;
import io.paneltwin.controls.Scene;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.TouchKind;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.controls.format.TouchLayouts.IconDragFields;
import io.paneltwin.controls.format.TouchLayouts.SwipeFields;
import io.paneltwin.runtime.Face;
import io.paneltwin.runtime.Timers;
import java.util.HexFormat;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Follows one finger over the controls of the page, or over the keys of an open dialog. */
@API(status = INTERNAL)
public final class TouchPanel {
  private static final long SWIPE_UNIT = 40 * Timers.MILLISECOND;

  /** What a swipe that gives no distance needs, to tell it from a shaky tap. */
  private static final int LEAST_SWIPE = 16;

  public final Buttons buttons;

  private final Stage stage;
  private final Scene scene;
  private final Timers.Timer timer;
  private final Press press;
  private final Dialog dialog;
  private final Transfers transfers = new Transfers();
  private final RegisterCopy registerCopy = new RegisterCopy();

  /** That of the control under the finger; null if there is none. */
  private @Nullable Behavior behavior;

  private @Nullable Button swipe;
  private int startX;
  private int startY;
  private long startTime;

  public TouchPanel(Stage stage, Scene scene, Buttons buttons) {
    this.stage = stage;
    this.scene = scene;
    this.buttons = buttons;
    timer = stage.board.timers().create(this::hold);
    press = new Press(stage, scene, timer);
    dialog = new Dialog(press, buttons);
  }

  /** Whether a keypad or keyboard is open. */
  public boolean isTyping() {
    return dialog.isTyping();
  }

  public void down(int x, int y) {
    cancel();
    startX = x;
    startY = y;
    startTime = stage.now();
    Button found = null;
    List<Button> candidates = buttons.of(dialog.keysPage());
    for (int i = candidates.size() - 1; i >= 0; i--) {
      Button button = candidates.get(i);
      if (button.isUnderFingers() && isReachable(button) && isOn(button, x, y)) {
        swipe = button.kind == TouchKind.SWIPE ? button : swipe;
        found = button.kind == TouchKind.SWIPE ? found : button;
      }
    }
    if (found != null) {
      begin(found, x, y);
    }
  }

  public void move(int x, int y) {
    if (behavior != null) {
      follow(x, y);
      behavior.move(press);
    }
  }

  public void up(int x, int y) {
    Button swiped = swipe != null && isSwipe(swipe.record, x - startX, y - startY) ? swipe : null;
    move(x, y);
    Behavior ending = behavior;
    cancel();
    if (swiped != null) {
      turn(swiped.record, isVertical(swiped.record) ? y < startY : x < startX);
    } else if (ending == Sliders.ICON) {
      if (Math.abs(x - startX) + Math.abs(y - startY) < LEAST_SWIPE) {
        tapOnIcon(press.button, x, y);
      }
    } else if (ending != null && press.inside) {
      if (!ending.followsFinger() && !dialog.isTyping()) {
        int page = dialog.keysPage();
        Button button = press.button;
        stage
            .board
            .diagnostics()
            .pressed(page, buttons.of(page).indexOf(button), button.keyValue(), button.writtenVp());
      }
      ending.tap(press);
    }
  }

  /** Presses and releases the control that has this key code in place of an area. */
  public void pressKey(int code) {
    List<Button> candidates = buttons.of(dialog.keysPage());
    for (int i = 0; i < candidates.size(); i++) {
      Button button = candidates.get(i);
      if (button.enabled
          && button.kind != null
          && isReachable(button)
          && TouchLayouts.keyCode(button.record) == code) {
        tap(button, 0, 0);
        return;
      }
    }
  }

  /** Lets go of the control under the finger, which then does not act on its release. */
  public void cancel() {
    Behavior ending = behavior;
    behavior = null;
    swipe = null;
    timer.cancel();
    showPressed(false);
    if (ending != null) {
      ending.end(press);
    }
  }

  /** Stops, as at power-off. */
  public void stop() {
    timer.cancel();
  }

  public void pageChanged() {
    // A key on each frame of an animation must still be able to see its release.
    if (!scene.isAnimating()) {
      cancel();
    }
    dialog.pageChanged();
  }

  /** Returns the places that react to a finger now. */
  public List<Face.TouchArea> areas() {
    return buttons.of(dialog.keysPage()).stream()
        .filter(button -> button.isUnderFingers() && isReachable(button))
        .filter(
            button ->
                isOn(
                    button,
                    button.box.x() + button.box.width() / 2 + dialog.dx,
                    button.box.y() + button.box.height() / 2 + dialog.dy))
        .map(
            button ->
                new Face.TouchArea(
                    button.box.x() + dialog.dx,
                    button.box.y() + dialog.dy,
                    button.box.width(),
                    button.box.height(),
                    dialog.isOpen()
                        ? "key " + HexFormat.of().withUpperCase().toHexDigits((byte) button.code())
                        : button.label()))
        .toList();
  }

  /** Presses and releases a control. */
  private void tap(Button button, int x, int y) {
    cancel();
    begin(button, x, y);
    Behavior ending = behavior;
    cancel();
    if (ending != null) {
      ending.tap(press);
    }
  }

  /** The controls on a movable icon are those of a page, and their places count from its corner. */
  private void tapOnIcon(Button window, int x, int y) {
    int page = IconDragFields.KEYS_PAGE.of(window.record);
    int iconX = x - window.box.x() + stage.memory.word(window.vp());
    int iconY = y - window.box.y() + stage.memory.word(window.vp() + 1);
    List<Button> candidates = buttons.of(page);
    for (int i = 0; page != 0 && i < candidates.size(); i++) {
      if (candidates.get(i).isUnderFingers() && candidates.get(i).box.contains(iconX, iconY)) {
        tap(candidates.get(i), iconX, iconY);
        return;
      }
    }
  }

  private boolean isReachable(Button button) {
    return !dialog.isOpen() || button.kind == TouchKind.PLAIN_KEY;
  }

  private boolean isOn(Button button, int x, int y) {
    return button.box.contains(x - dialog.dx, y - dialog.dy)
        && (!dialog.isOpen() || dialog.box.contains(x - dialog.dx, y - dialog.dy));
  }

  private void begin(Button button, int x, int y) {
    Behavior chosen = dialog.isOpen() ? dialog : behaviorOf(requireNonNull(button.kind));
    behavior = chosen;
    swipe = chosen.followsFinger() ? null : swipe;
    press.button = button;
    press.record = button.record;
    press.x = x;
    press.y = y;
    press.inside = true;
    showPressed(true);
    stage.host.click(TouchLayouts.sound(button.record));
    chosen.press(press);
  }

  private Behavior behaviorOf(TouchKind kind) {
    return switch (kind) {
      case PLAIN_KEY, PAGE_KEY, SWIPE -> Keys.PAGE;
      case KEY_VALUE -> Keys.VALUE;
      case STEP -> Keys.STEP;
      case BIT -> Keys.BIT;
      case DRAG -> Sliders.DRAG;
      case DIAL -> Sliders.DIAL;
      case GESTURE -> Sliders.GESTURE;
      case ICON_DRAG -> Sliders.ICON;
      case REGISTER_COPY -> registerCopy;
      case PRESS_AND_RELEASE -> transfers;
      case KEYPAD, POP_UP, SET_CLOCK, KEYBOARD -> dialog;
    };
  }

  private void follow(int x, int y) {
    press.x = x;
    press.y = y;
    if (press.inside != isOn(press.button, x, y)) {
      press.inside = !press.inside;
      showPressed(press.inside);
    }
  }

  private void hold() {
    if (behavior != null) {
      behavior.hold(press);
    }
  }

  private void showPressed(boolean down) {
    scene.pressed.hide();
    dialog.pressed.hide();
    if (down && TouchLayouts.keyCode(press.record) < 0) {
      Patch patch = dialog.isOpen() ? dialog.pressed : scene.pressed;
      patch.show(press.button.pressedPicture(), press.button.box, dialog.dx, dialog.dy, 0);
    }
  }

  private boolean isSwipe(byte[] record, int right, int down) {
    long most = SwipeFields.MOST_TIME.of(record) * SWIPE_UNIT;
    int least =
        SwipeFields.LEAST_DISTANCE.isSet(record)
            ? SwipeFields.LEAST_DISTANCE.of(record)
            : LEAST_SWIPE;
    int along = Math.abs(isVertical(record) ? down : right);
    return along >= least
        && along > Math.abs(isVertical(record) ? right : down)
        && (most == 0 || stage.now() - startTime <= most);
  }

  private static boolean isVertical(byte[] record) {
    return (SwipeFields.UPLOADS.of(record) & SwipeFields.VERTICAL) != 0;
  }

  private void turn(byte[] record, boolean onwards) {
    int page = TouchLayouts.picture(onwards ? SwipeFields.NEXT : SwipeFields.PREVIOUS, record);
    if (page >= 0
        && scene.show(page)
        && (SwipeFields.UPLOADS.of(record) & ~SwipeFields.VERTICAL) != 0) {
      stage.host.uploadPage();
    }
  }
}
