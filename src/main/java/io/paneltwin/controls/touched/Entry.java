package io.paneltwin.controls.touched;

import io.paneltwin.controls.Layer;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.TouchLayouts;
import io.paneltwin.raster.Canvas;

/**
 * What an open keypad, keyboard or pop-up does with its keys. As a layer, it echoes what is typed.
 */
abstract class Entry extends Layer {
  static final int CANCEL = 0xF0;
  static final int ENTER = 0xF1;
  static final int BACKSPACE = 0xF2;
  static final int DELETE = 0xF3;
  static final int CAPS_LOCK = 0xF4;
  static final int LEFT = 0xF7;
  static final int RIGHT = 0xF8;

  static final short BLACK = 0;
  static final short WHITE = -1;

  /** What a key has done to it. */
  enum Outcome {
    OPEN,
    CANCELLED,
    ACCEPTED
  }

  final Press press;
  final Stage stage;

  /** The control that has opened it. */
  Button opener;

  byte[] record;
  boolean open;

  Entry(Press press) {
    this.press = press;
    stage = press.stage;
    opener = press.button;
    record = press.record;
  }

  abstract TouchLayouts.KeysPlace keys();

  /** Starts anew, for the {@link #opener}. */
  abstract void begin();

  abstract Outcome take(int code);

  /** Stores and reports what has been accepted. It has been closed by then. */
  abstract void store();

  /** It is closing, in whatever way. */
  void end() {}

  boolean closesOn(int code) {
    return code == ENTER || code == CANCEL;
  }

  @Override
  protected void lay() {}

  @Override
  protected void paint(Canvas canvas) {}
}
