package io.paneltwin.controls.shown.labels;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Stage;
import io.paneltwin.controls.art.Line;
import io.paneltwin.controls.art.Pen;
import io.paneltwin.controls.format.ShowLayouts.RollingTextFields;
import io.paneltwin.raster.Canvas;
import io.paneltwin.runtime.Timers;
import io.paneltwin.text.Encoding;
import org.apiguardian.api.API;

/**
 * One row of text. If it does not fit its box, it moves out at one side and comes in at the other.
 */
@API(status = INTERNAL)
public final class RollingText extends Label {
  private static final int PAUSED = 1;
  private static final int HIDDEN = 2;
  private static final int STILL = 3;
  private static final int ALWAYS = 4;
  private static final int RIGHTWARDS = 1;
  private static final int RIGHT = 1;
  private static final int CENTER = 2;

  /** The text's width, how far it has moved, and the cycle that this was worked out for. */
  private int width;

  private int moved;
  private long cycle;

  private int left;

  public RollingText(Stage stage, byte[] record) {
    super(stage, record);
  }

  @Override
  protected void enter() {
    width = 0;
  }

  @Override
  protected void lay(int vp) {
    int first = vp + RollingTextFields.SKIPPED_WORDS;
    Encoding encoding = pen().encoding();
    // In the encodings of single bytes, one FF ends it, as it does in GBK.
    int length =
        watchText(first, MAX_BYTES, encoding == Encoding.UNICODE ? encoding : Encoding.GBK);
    Line text = paragraph.text.clear().addText(memory, first, length, encoding);
    int state = RollingTextFields.STATE.of(record);
    int before = width;
    width = state == HIDDEN || length == 0 ? 0 : text.width(pen(), gap(), 0, text.length()) - gap();
    if (width <= 0) {
      return;
    }
    int spare = RollingTextFields.BOX.of(record, bounds).width() - width;
    int align = RollingTextFields.ALIGN.of(record);
    if (state == STILL || (spare >= 0 && state != ALWAYS)) {
      left = Math.max(align == RIGHT ? spare : align == CENTER ? spare / 2 : 0, 0);
      cycle = Timers.NEVER;
    } else {
      roll(width != before, state == PAUSED ? 0 : RollingTextFields.SPEED.of(record));
    }
  }

  @Override
  protected void paint(Canvas canvas) {
    paragraph.text.draw(
        canvas, pen(), gap(), 0, paragraph.text.length(), bounds.x() + left, bounds.y(), color());
  }

  @Override
  Pen pen() {
    return pen(RollingTextFields.FONTS);
  }

  private void roll(boolean anew, int speed) {
    long period = (1 + (RollingTextFields.SLOWER.of(record) & 0x0F)) * stage.cycle();
    long now = speed == 0 ? Timers.NEVER : periodsSince(0, period);
    int round = width + bounds.width();
    int step = RollingTextFields.DIRECTION.of(record) == RIGHTWARDS ? -speed : speed;
    long cycles = speed == 0 || cycle == Timers.NEVER ? 0 : now - cycle;
    moved = anew ? 0 : Math.floorMod(moved + cycles * step, round);
    cycle = now;
    left = moved < width ? -moved : round - moved;
  }

  private int gap() {
    return RollingTextFields.FONTS.gap().of(record);
  }
}
