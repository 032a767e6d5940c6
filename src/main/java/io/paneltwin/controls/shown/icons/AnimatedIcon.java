package io.paneltwin.controls.shown.icons;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowLayouts.AnimatedIconFields;
import org.apiguardian.api.API;

/** Icons that run in a loop, or once each way, as one value starts them and another stops them. */
@API(status = INTERNAL)
public final class AnimatedIcon extends IconControl {
  private static final int NONE = -1;

  private int value = NONE;

  /** When the present value came. */
  private long since;

  /** Whether it has run, and so has something to play backwards. */
  private boolean hasRun;

  public AnimatedIcon(Stage stage, byte[] record) {
    super(stage, record, AnimatedIconFields.STYLE);
  }

  @Override
  protected void enter() {
    value = NONE;
    hasRun = false;
  }

  @Override
  void placeIcons(int vp) {
    int now = (int) number(vp, NumberType.UINT16, 0);
    since = now == value ? since : stage.now();
    value = now;
    boolean stopped = value == AnimatedIconFields.STOP.of(record);
    boolean running = !stopped && value == AnimatedIconFields.RUN.of(record);
    boolean once = AnimatedIconFields.ONCE.isSet(record);
    hasRun |= running;
    if (once && (running || stopped)) {
      placeFrame(running ? framesPlayed() : hasRun ? lastFrame() - framesPlayed() : 0);
    } else if (running) {
      long start = AnimatedIconFields.RESTARTS.isSet(record) ? since : 0;
      placeFrame((int) (periodsSince(start, period()) % (lastFrame() + 1)));
    } else if (once || stopped) {
      place(AnimatedIconFields.STILL.of(record), x(), y());
    }
  }

  private int framesPlayed() {
    return stage.now() - since >= lastFrame() * period()
        ? lastFrame()
        : (int) periodsSince(since, period());
  }

  private int lastFrame() {
    return Math.abs(AnimatedIconFields.LAST.of(record) - AnimatedIconFields.FIRST.of(record));
  }

  private long period() {
    return Math.max(AnimatedIconFields.CYCLES.of(record), 1) * stage.cycle();
  }

  private void placeFrame(int frame) {
    int first = AnimatedIconFields.FIRST.of(record);
    place(AnimatedIconFields.LAST.of(record) < first ? first - frame : first + frame, x(), y());
  }
}
