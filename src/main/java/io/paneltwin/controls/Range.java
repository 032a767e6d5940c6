package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * A control's limits. Words are signed, unless the limits are in order only without a sign, as 0
 * and 60000 are. It is set again and again, so that nothing is allocated.
 */
@API(status = INTERNAL)
public final class Range {
  private int min;
  private int max;
  private boolean unsigned;

  /** Takes two words. */
  public Range set(int low, int high) {
    unsigned = (short) low >= 0 && (short) high < 0;
    min = value(low);
    max = value(high);
    return this;
  }

  public int min() {
    return min;
  }

  public int max() {
    return max;
  }

  /** Returns the number that a word stands for. */
  public int value(long word) {
    return unsigned ? (char) word : (short) word;
  }

  public boolean contains(int value) {
    return value == clamp(value);
  }

  public int clamp(int value) {
    return Math.max(Math.min(min, max), Math.min(value, Math.max(min, max)));
  }

  /**
   * Returns what lies as far between two others as a value does between the limits, rounded down.
   */
  public int map(int value, int from, int to) {
    return min == max
        ? from
        : from + (int) Math.floorDiv((long) (clamp(value) - min) * (to - from), (long) max - min);
  }
}
