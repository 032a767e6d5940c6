package io.paneltwin.protocol.dwin.input;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.device.Touch;
import io.paneltwin.protocol.Calibration;
import io.paneltwin.protocol.dwin.Registers;
import io.paneltwin.protocol.dwin.drawing.Display;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Point;
import io.paneltwin.runtime.Timers;
import java.nio.ByteBuffer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Turns touches into coordinates for the host or, with the touch file, into buttons and pages. */
@API(status = INTERNAL)
public final class TouchPanel {
  private static final long REPEAT = 100 * Timers.MILLISECOND;

  /** What the touch in progress is doing. */
  private enum Gesture {
    NONE,
    COORDINATES,
    BUTTON,
    TYPING
  }

  final Calibration calibration;

  private final InputParts parts;
  private final int touchFile;
  private final Registers registers;
  private final Display display;
  private final Timers.Timer repeat;
  private Gesture gesture = Gesture.NONE;
  private Point onPanel = new Point(0, 0);
  private @Nullable TouchButton button;
  private boolean showingPressed;

  public TouchPanel(InputParts parts, Calibration calibration, int touchFile) {
    this.touchFile = touchFile;
    this.parts = parts;
    this.calibration = calibration;
    registers = parts.registers();
    display = parts.display();
    repeat = parts.board().timers().create(this::reportHeld);
  }

  public void touch(Touch touch, int x, int y) {
    if (touch != Touch.MOVE) {
      // A second press without a release between ends the first where it was.
      onPanel = touch == Touch.UP ? calibration.correct(x, y) : onPanel;
      release();
    }
    onPanel = calibration.correct(x, y);
    if (touch == Touch.DOWN
        && parts.admits()
        && !calibration.take(x, y)
        && calibration.isOnScreen(x, y)) {
      press();
    }
  }

  private void press() {
    TextInput input = parts.input();
    Point point = onCanvas(display.presenter.quarters());
    if (input.isActive() && input.pickCandidate(point.x(), point.y())) {
      parts.click(true);
      display.presenter.refresh();
      return;
    }
    if (!input.isActive() && !registers.para1(Registers.PAGES)) {
      gesture = Gesture.COORDINATES;
      parts.click(false);
      reportHeld();
      return;
    }
    ByteBuffer file = parts.file(touchFile);
    if (file.limit() == 0) {
      parts
          .board()
          .diagnostics()
          .warn(
              "ignored a touch: buttons are defined by the touch file (library %02X, so its name starts with %d), which is missing or empty",
              touchFile, touchFile);
    }
    int page = input.isActive() ? input.page() : display.currentPicture();
    TouchButton found = TouchButton.find(file, page, point.x(), point.y());
    parts.click(found != null);
    if (found != null) {
      button = found;
      gesture = input.isActive() ? Gesture.TYPING : Gesture.BUTTON;
      showingPressed = !InputParts.isNone(found.pressed()) && page == display.currentPicture();
      if (showingPressed) {
        display.paste(found.pressed(), found.area(), found.area().x(), found.area().y());
        display.presenter.refresh();
      }
      reportHeld();
    }
  }

  private void reportHeld() {
    if (gesture == Gesture.COORDINATES && !registers.para1(Registers.NO_PRESS_POSITION)) {
      reportPosition(0x73);
    } else if (gesture == Gesture.BUTTON && registers.para1(Registers.PRESS_REPORT)) {
      parts.reports().pressed(requireNonNull(button).code());
    } else {
      return;
    }
    if (!registers.para1(Registers.NO_REPEAT)) {
      repeat.pace(REPEAT);
    }
  }

  private void release() {
    Gesture ended = gesture;
    gesture = Gesture.NONE;
    repeat.cancel();
    boolean reporting = !registers.para1(Registers.NO_RELEASE_REPORT);
    if (ended == Gesture.COORDINATES && reporting) {
      reportPosition(0x72);
    } else if (ended == Gesture.BUTTON || ended == Gesture.TYPING) {
      TouchButton released = requireNonNull(button);
      Area area = released.area();
      if (showingPressed) {
        display.restoreBackground(area.x(), area.y(), area.width(), area.height());
      }
      boolean onShownPage =
          ended == Gesture.BUTTON || parts.input().page() == display.currentPicture();
      if (ended == Gesture.TYPING && !InputParts.isNone(released.code())) {
        parts.input().type(released.code() & 0xFF, onShownPage ? area : null);
      }
      if (onShownPage && !InputParts.isNone(released.next())) {
        display.showPicture(released.next());
        parts.input().redraw();
      }
      if (ended == Gesture.BUTTON) {
        int code = InputParts.isNone(released.code()) ? -1 : released.code();
        parts.board().diagnostics().pressed(released.page(), released.index(), code, -1);
      }
      if (ended == Gesture.BUTTON && reporting) {
        parts.reports().released(released.code());
      }
      display.presenter.refresh();
    }
  }

  private void reportPosition(int opcode) {
    int quarters = display.presenter.quarters();
    Point point = onCanvas(registers.para2(Registers.TOUCH_TURNS) ? quarters : quarters & 2);
    parts.reports().position(opcode, point.x(), point.y());
  }

  private Point onCanvas(int quarters) {
    return onPanel.turned(parts.board().size(), (4 - quarters) % 4);
  }
}
