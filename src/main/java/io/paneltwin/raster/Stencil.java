package io.paneltwin.raster;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.Objects;
import org.apiguardian.api.API;

/**
 * The opaque runs of a picture or mask, for drawing them often on a canvas of one width. They are
 * cut into pieces of a few sizes, which may overlap, and sorted by size. Drawing then takes no
 * decision.
 */
@API(status = INTERNAL)
public final class Stencil {
  /** A longer run stays whole. */
  private static final int LONGEST_CUT = Math.max(Spans.COPIED, 3);

  /** Stands for the size of such a run. */
  private static final int WHOLE = 0;

  private static final int OFFSET_BITS = 24;
  private static final int OFFSET_MASK = (1 << OFFSET_BITS) - 1;

  /** Holds the entries of stencils that are made one after another. */
  static final class Arena {
    /** A whole run is its length and its two offsets; a piece has one in bytes in each half. */
    private long[] entries;

    private int used;
    private long clearings;

    Arena(int size) {
      entries = new long[size];
    }

    int room() {
      return entries.length - used;
    }

    /** Makes its stencils {@linkplain Stencil#isStale stale}. */
    void clear() {
      used = 0;
      clearings++;
    }
  }

  private final Arena arena;
  private long clearings;

  // Where the entries start, and where those of each kind end.
  private int start;
  private int runs;
  private int sixteens;
  private int eights;
  private int fours;
  private int ones;

  // All pieces lie before these offsets, so one check covers them.
  private int fromExtent;
  private int toExtent;

  /** Takes how many entries it has room for. A pixel needs one at most. */
  public Stencil(int room) {
    this(new Arena(room));
  }

  Stencil(Arena arena) {
    this.arena = arena;
  }

  /** Empties it. It then takes runs until another stencil of its arena does. */
  void restart() {
    start = runs = sixteens = eights = fours = ones = arena.used;
    fromExtent = toExtent = 0;
    clearings = arena.clearings;
  }

  /** Empties it, and gives its entries back if no other stencil has taken any since. */
  void abandon() {
    if (!isStale() && ones == arena.used) {
      arena.used = start;
    }
    restart();
  }

  boolean isStale() {
    return clearings != arena.clearings;
  }

  /** Gives up the room that it does not use. */
  public void trim() {
    arena.entries = Arrays.copyOf(arena.entries, arena.used);
  }

  /** Adds a run, by its offsets in the picture and on the canvas. Returns the entries it took. */
  public int add(int from, int to, int length) {
    if (isStale() || ones != arena.used || (from | to | length) >>> OFFSET_BITS != 0) {
      throw new IllegalStateException("the stencil cannot take this run");
    }
    long[] list = arena.entries;
    int before = ones;
    if (length > LONGEST_CUT) {
      list[makeRoom(WHOLE)] = ((((long) length << OFFSET_BITS) | from) << OFFSET_BITS) | to;
    } else {
      int largest = length >= 16 ? 16 : length >= 8 ? 8 : length >= 4 ? 4 : 1;
      for (int done = 0; done < length; ) {
        int left = length - done;
        int size = Math.min(left > 8 ? 16 : left > 4 ? 8 : 4, largest);
        int at = Math.min(done, length - size);
        fromExtent = Math.max(fromExtent, from + at + size);
        toExtent = Math.max(toExtent, to + at + size);
        list[makeRoom(size)] = ((2L * (from + at)) << Integer.SIZE) | (2L * (to + at));
        done += size;
      }
    }
    return ones - before;
  }

  /** Returns a free index among a size's entries. Each later kind moves its first to its end. */
  private int makeRoom(int size) {
    long[] list = arena.entries;
    Objects.checkIndex(ones, list.length);
    arena.used++;
    if (size == 1) {
      return ones++;
    }
    list[ones++] = list[fours];
    if (size == 4) {
      return fours++;
    }
    list[fours++] = list[eights];
    if (size == 8) {
      return eights++;
    }
    list[eights++] = list[sixteens];
    if (size == 16) {
      return sixteens++;
    }
    list[sixteens++] = list[runs];
    return runs++;
  }

  /** Copies the runs from a picture, with the canvas's offsets counted from {@code corner}. */
  public void copy(short[] in, short[] out, int corner) {
    Objects.checkFromIndexSize(0, fromExtent, in.length);
    long[] all = entriesFor(out, corner);
    for (int i = start; i < runs; i++) {
      int from = (int) (all[i] >> OFFSET_BITS) & OFFSET_MASK;
      Spans.copy(in, from, out, corner + ((int) all[i] & OFFSET_MASK), length(all[i]));
    }
    long base = Words.offset(corner);
    for (int i = runs, end = sixteens; i < end; i++) {
      Words.copy16(in, source(all[i]), out, base + (int) all[i]);
    }
    for (int i = sixteens, end = eights; i < end; i++) {
      Words.copy8(in, source(all[i]), out, base + (int) all[i]);
    }
    for (int i = eights, end = fours; i < end; i++) {
      Words.copy4(in, source(all[i]), out, base + (int) all[i]);
    }
    for (int i = fours, end = ones; i < end; i++) {
      Words.set(out, base + (int) all[i], Words.get(in, source(all[i])));
    }
  }

  /** Fills the runs with a colour. */
  public void fill(short[] out, int corner, short color) {
    long[] all = entriesFor(out, corner);
    for (int i = start; i < runs; i++) {
      Spans.fill(out, corner + ((int) all[i] & OFFSET_MASK), length(all[i]), color);
    }
    long base = Words.offset(corner);
    long ink = Words.four(color);
    for (int i = runs, end = sixteens; i < end; i++) {
      Words.fill16(out, base + (int) all[i], ink);
    }
    for (int i = sixteens, end = eights; i < end; i++) {
      Words.fill8(out, base + (int) all[i], ink);
    }
    for (int i = eights, end = fours; i < end; i++) {
      Words.fill4(out, base + (int) all[i], ink);
    }
    for (int i = fours, end = ones; i < end; i++) {
      Words.set(out, base + (int) all[i], color);
    }
  }

  /** Throws unless the entries are its own, and every piece lands within the array. */
  private long[] entriesFor(short[] out, int corner) {
    if (isStale()) {
      throw new IllegalStateException("the stencil's entries are gone");
    }
    Objects.checkFromIndexSize(corner, toExtent, out.length);
    return arena.entries;
  }

  private static int length(long run) {
    return (int) (run >>> (2 * OFFSET_BITS));
  }

  private static long source(long piece) {
    return Words.offset(0) + (piece >>> Integer.SIZE);
  }
}
