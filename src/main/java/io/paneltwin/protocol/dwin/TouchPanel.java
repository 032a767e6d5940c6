package io.paneltwin.protocol.dwin;

import static java.util.Objects.requireNonNull;

import io.paneltwin.device.Touch;
import io.paneltwin.protocol.Calibration;
import io.paneltwin.raster.Area;
import io.paneltwin.raster.Point;
import io.paneltwin.runtime.Timers;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Turns touches into coordinates for the host or, with the touch file, into buttons and pages. */
final class TouchPanel {
  private static final long REPEAT = 100 * Timers.MILLISECOND;

  /** What the touch in progress is doing. */
  private enum Gesture {
    NONE,
    COORDINATES,
    BUTTON,
    TYPING
  }

  final Calibration calibration;

  private final Controls controls;
  private final Registers registers;
  private final Display display;
  private final Timers.Timer repeat;
  private Gesture gesture = Gesture.NONE;
  private Point onPanel = new Point(0, 0);
  private @Nullable Button button;
  private boolean showingPressed;

  TouchPanel(Controls controls, Calibration calibration) {
    this.controls = controls;
    this.calibration = calibration;
    registers = controls.registers();
    display = controls.display();
    repeat = controls.board().timers().create(this::reportHeld);
  }

  void touch(Touch touch, int x, int y) {
    if (touch != Touch.MOVE) {
      // A second press without a release between ends the first where it was.
      onPanel = touch == Touch.UP ? calibration.correct(x, y) : onPanel;
      release();
    }
    onPanel = calibration.correct(x, y);
    if (touch == Touch.DOWN
        && controls.admits()
        && !calibration.take(x, y)
        && calibration.isOnScreen(x, y)) {
      press();
    }
  }

  private void press() {
    TextInput input = controls.input();
    Point point = onCanvas(display.presenter.quarters());
    if (input.isActive() && input.pickCandidate(point.x(), point.y())) {
      controls.click(true);
      display.presenter.refresh();
      return;
    }
    if (!input.isActive() && !registers.para1(Registers.PAGES)) {
      gesture = Gesture.COORDINATES;
      controls.click(false);
      reportHeld();
      return;
    }
    ByteBuffer file = controls.file(Button.FILE);
    if (file.limit() == 0) {
      controls.board().diagnostics().warn("a touch needs the touch file, but library 1E is empty");
    }
    int page = input.isActive() ? input.page() : display.currentPicture();
    Button found = Button.find(file, page, point.x(), point.y());
    controls.click(found != null);
    if (found != null) {
      button = found;
      gesture = input.isActive() ? Gesture.TYPING : Gesture.BUTTON;
      showingPressed = !Controls.isNone(found.pressed()) && page == display.currentPicture();
      if (showingPressed) {
        display.paste(found.pressed(), found.area(), found.area().x(), found.area().y());
        display.presenter.refresh();
      }
      reportHeld();
    }
  }

  private void reportHeld() {
    if (gesture == Gesture.COORDINATES) {
      reportPosition(0x73);
    } else if (gesture == Gesture.BUTTON && registers.para1(Registers.PRESS_REPORT)) {
      controls.reports().pressed(requireNonNull(button).code());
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
      Button released = requireNonNull(button);
      Area area = released.area();
      if (showingPressed) {
        display.restoreBackground(area.x(), area.y(), area.width(), area.height());
      }
      boolean onShownPage =
          ended == Gesture.BUTTON || controls.input().page() == display.currentPicture();
      if (ended == Gesture.TYPING && !Controls.isNone(released.code())) {
        controls.input().type(released.code() & 0xFF, onShownPage ? area : null);
      }
      if (onShownPage && !Controls.isNone(released.next())) {
        display.showPicture(released.next());
        controls.input().redraw();
      }
      if (ended == Gesture.BUTTON && reporting) {
        controls.reports().released(released.code());
      }
      display.presenter.refresh();
    }
  }

  private void reportPosition(int opcode) {
    int quarters = display.presenter.quarters();
    Point point = onCanvas(registers.para2(Registers.TOUCH_TURNS) ? quarters : quarters & 2);
    controls.reports().position(opcode, point.x(), point.y());
  }

  private Point onCanvas(int quarters) {
    return onPanel.turned(controls.board().size(), (4 - quarters) % 4);
  }
}
