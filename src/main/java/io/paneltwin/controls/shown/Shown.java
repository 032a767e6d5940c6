package io.paneltwin.controls.shown;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.Layer;
import io.paneltwin.controls.Memory;
import io.paneltwin.controls.Range;
import io.paneltwin.controls.Stage;
import io.paneltwin.controls.format.NumberType;
import io.paneltwin.controls.format.ShowLayouts;
import io.paneltwin.text.Encoding;
import org.apiguardian.api.API;

/**
 * A display control. If it has a description pointer, its record follows what is in memory there.
 */
@API(status = INTERNAL)
public abstract class Shown extends Layer {
  protected final Stage stage;
  protected final Memory memory;
  protected final byte[] record;

  private int watchedVp;
  private int watchedWords;

  protected Shown(Stage stage, byte[] record) {
    this.stage = stage;
    this.record = record;
    memory = stage.memory;
  }

  /** Like {@link Layer#lay}, once the record is up to date. */
  protected abstract void lay(int vp);

  /** Like {@link Layer#update}, once the record is up to date. */
  protected void update(int vp) {}

  @Override
  protected final void update() {
    if (describe()) {
      update(ShowLayouts.VP.of(record));
    }
  }

  @Override
  protected final void lay() {
    watchedWords = 0;
    if (describe()) {
      lay(ShowLayouts.VP.of(record));
    }
  }

  @Override
  protected boolean isOutdated() {
    return memory.hasChanged(watchedVp, watchedWords)
        || memory.hasChanged(ShowLayouts.SP.of(record), ShowLayouts.describedWords(record));
  }

  @Override
  protected final boolean isPlaceholder() {
    return watchedWords > 0 && !memory.isWritten(watchedVp, watchedWords);
  }

  /** Says which words it shows. Call it before they are read. */
  protected final void watch(int vp, int words) {
    watchedVp = vp;
    watchedWords = words;
    if (stage.host.refresh(vp, words)) {
      layAgainAt(stage.now() + stage.clock.now().nanosToNextSecond());
    }
  }

  /** Watches a text of up to so many bytes as far as its end mark, and returns its length. */
  protected final int watchText(int vp, int most, Encoding encoding) {
    watch(vp, most / 2 + 1);
    int length = memory.textLength(vp, most, encoding);
    watchedWords = Math.min(watchedWords, (length + 3) / 2);
    return length;
  }

  /** Watches a number, and returns it as {@link Memory#number} does. */
  protected final long number(int vp, NumberType type, int decimals) {
    watch(vp, type.words());
    return memory.number(vp, type, decimals);
  }

  /** Watches a word or one of its bytes, and returns it as the limits see it. */
  protected final int value(int vp, int part, Range limits) {
    return limits.value(number(vp, NumberType.ofPart(part), 0));
  }

  /**
   * Returns how many whole periods have passed since a time, and asks to be laid out at the next.
   */
  protected final long periodsSince(long start, long period) {
    long periods = (stage.now() - start) / period;
    layAgainAt(start + (periods + 1) * period);
    return periods;
  }

  protected final int x() {
    return ShowLayouts.AT.x(record);
  }

  protected final int y() {
    return ShowLayouts.AT.y(record);
  }

  protected final short color() {
    return ShowLayouts.COLOR.signed(record);
  }

  /** Brings the record up to date, and says whether the control shows. */
  private boolean describe() {
    stage.describe(record);
    return ShowLayouts.VP.of(record) >> 8 != 0xFF || ShowLayouts.describedWords(record) == 0;
  }
}
