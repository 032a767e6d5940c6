package io.paneltwin.controls.touched;

import io.paneltwin.controls.Range;
import io.paneltwin.controls.Scene;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.raster.Area;
import io.paneltwin.runtime.Timers;

/**
 * The finger on a control, and the things that controls do for it. It is used again for each press.
 */
final class Press {
  private static final int FIRST_BIT = 0x10;

  final Stage stage;
  final Scene scene;
  final Range limits = new Range();
  final Area area = new Area();

  Button button = new Button(new byte[TouchLayouts.MAX_SIZE]);
  byte[] record = button.record;
  int x;
  int y;
  boolean inside;

  /** What the control wants to remember while it is pressed. */
  int memo;

  private final Timers.Timer timer;

  Press(Stage stage, Scene scene, Timers.Timer timer) {
    this.stage = stage;
    this.scene = scene;
    this.timer = timer;
  }

  void holdFor(long nanos) {
    timer.pace(nanos);
  }

  /** Returns a word, or the part of it that a {@link TouchLayouts#TARGET} names. */
  int read(int target) {
    stage.host.refresh(button.vp(), 1);
    return (stage.memory.word(button.vp()) & mask(target))
        >> Integer.numberOfTrailingZeros(mask(target));
  }

  /** Writes such a part of the control's word, and reports the word. */
  void write(int target, int value) {
    write(button, target, value);
  }

  void write(Button writer, int target, int value) {
    int vp = writer.vp();
    int mask = mask(target);
    stage.host.refresh(vp, 1);
    // A bit is set by any value but 0.
    int bits =
        target >= FIRST_BIT && value != 0 ? mask : value << Integer.numberOfTrailingZeros(mask);
    stage.memory.setWord(vp, (stage.memory.word(vp) & ~mask) | (bits & mask));
    report(writer, vp, 1);
  }

  /** Uploads words that a control has written, and then lets system variables among them act. */
  void report(Button writer, int vp, int words) {
    if (TouchLayouts.MODE.of(writer.record) == TouchLayouts.UPLOADS) {
      stage.host.upload(vp, words);
    }
    stage.host.written(2 * vp, 2 * words);
  }

  /** Shows the control's next page, if it has one. */
  void turnPage() {
    if (button.nextPage() >= 0) {
      scene.show(button.nextPage());
    }
  }

  private static int mask(int target) {
    return target >> 4 == 1
        ? 1 << (target - FIRST_BIT)
        : target == 1 ? 0xFF00 : target == 2 ? 0x00FF : 0xFFFF;
  }
}
