package io.paneltwin.flash;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The 60 slots for fonts, icons and configuration files: 32 of 128 KB, then 28 of 1 MB. A file that
 * is longer than its slot runs on into the following ones.
 */
public final class Libraries {
  public static final int SLOTS = 60;

  private static final int SMALL_SLOTS = 32;
  private static final int SMALL = 128 << 10;
  private static final int LARGE = 1 << 20;

  private static final int MAX_TABLE = 2 * SMALL;

  private final FlashStore store;
  private final @Nullable ByteBuffer[] tables = new ByteBuffer[SLOTS];
  private final String[] names = new String[SLOTS];

  // For each slot: the slot whose file covers it, and how much of that file lies from here on.
  private final int[] owners = new int[SLOTS];
  private final int[] lengths = new int[SLOTS];

  public Libraries(FlashStore store) {
    this.store = store;
    Arrays.setAll(names, Libraries::name);
    rescan();
  }

  public static String name(int slot) {
    return "library/" + slot;
  }

  /** Returns the most bytes that a file in this slot can have. */
  public static int room(int slot) {
    return address(SLOTS) - address(slot);
  }

  /** Returns the last slot that a file of this length reaches into. */
  public static int lastSlot(int slot, int length) {
    int last = slot;
    while (address(last + 1) < address(slot) + length) {
      last++;
    }
    return last;
  }

  /** Call it after a slot's file has changed. */
  public void rescan() {
    Arrays.fill(tables, null);
    int owner = 0;
    for (int slot = 0; slot < SLOTS; slot++) {
      owner = store.length(names[slot]) > 0 ? slot : owner;
      owners[slot] = owner;
      lengths[slot] = Math.max(store.length(names[owner]) - address(slot) + address(owner), 0);
    }
  }

  /** Returns how many bytes can be read from the slot's start; 0 if it is empty. */
  public int length(int slot) {
    return lengths[slot];
  }

  /** Reads from a slot, unless the range is not all there. */
  public boolean read(int slot, long position, byte[] into, int length) throws IOException {
    if (position < 0 || position + length > lengths[slot]) {
      return false;
    }
    int owner = owners[slot];
    store.read(names[owner], address(slot) - address(owner) + (int) position, into, 0, length);
    return true;
  }

  /** Returns a configuration file, kept in memory: the file put in this very slot, or nothing. */
  public ByteBuffer table(int slot) throws IOException {
    ByteBuffer table = tables[slot];
    if (table == null) {
      table = ByteBuffer.allocate(owners[slot] == slot ? Math.min(lengths[slot], MAX_TABLE) : 0);
      read(slot, 0, table.array(), table.limit());
      tables[slot] = table;
    }
    return table;
  }

  private static int address(int slot) {
    return Math.min(slot, SMALL_SLOTS) * SMALL + Math.max(slot - SMALL_SLOTS, 0) * LARGE;
  }
}
