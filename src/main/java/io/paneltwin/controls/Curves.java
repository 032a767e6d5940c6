package io.paneltwin.controls;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * The eight channels of points that curves draw. DGUS II keeps them among its variables, where a
 * host may write them directly; DGUS I has a memory for them alone.
 */
@API(status = INTERNAL)
public final class Curves {
  public static final int CHANNELS = 8;

  /** For each channel, the index to write next and the count of points. */
  public static final int STATE = 0x0300;

  private static final int RINGS = 0x1000;
  private static final int POINTS = 0x800;

  final Memory memory;

  Curves(Memory memory) {
    this.memory = memory;
  }

  public void add(int channel, int value) {
    int index = memory.word(STATE + 2 * channel) % POINTS;
    memory.setWord(RINGS + channel * POINTS + index, value);
    memory.setWord(STATE + 2 * channel, (index + 1) % POINTS);
    memory.setWord(STATE + 2 * channel + 1, Math.min(length(channel) + 1, POINTS));
  }

  public void clear(int channel) {
    memory.set(2 * (STATE + 2 * channel), 4, 0);
  }

  public int length(int channel) {
    return Math.min(memory.word(STATE + 2 * channel + 1), POINTS);
  }

  /** Returns the newest point for an age of 0, the one before for 1, and so on. */
  public int point(int channel, int age) {
    int index = (memory.word(STATE + 2 * channel) - 1 - age) & (POINTS - 1);
    return memory.word(RINGS + channel * POINTS + index);
  }

  public boolean hasChanged(int channel) {
    return memory.hasChanged(STATE + 2 * channel, 2)
        || memory.hasChanged(RINGS + channel * POINTS, POINTS);
  }
}
