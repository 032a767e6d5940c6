package io.paneltwin.flash;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * The 60 slots for fonts, icons and configuration files: 32 of 128 KB, then 28 of 1 MB. A file that
 * is longer than its slot runs on into the following ones. Later modules have slots of one size.
 */
public final class Libraries {
  public static final int SLOTS = 60;

  private static final int SMALL_SLOTS = 32;
  private static final int SMALL = 128 << 10;
  private static final int LARGE = 1 << 20;

  private static final int MAX_TABLE = 2 * SMALL;

  private final FlashStore store;
  private final @Nullable ByteBuffer[] tables;
  private final String[] names;
  private final IntUnaryOperator addresses;

  // For each slot: the slot whose file covers it, and how much of that file lies from here on.
  private final int[] owners;
  private final int[] lengths;

  public Libraries(FlashStore store) {
    this(store, SLOTS, Libraries::address);
  }

  /** Takes another layout: how many slots there are, and where each starts. */
  @API(status = INTERNAL)
  public Libraries(FlashStore store, int slots, IntUnaryOperator addresses) {
    this.store = store;
    this.addresses = addresses;
    tables = new ByteBuffer[slots];
    names = new String[slots];
    owners = new int[slots];
    lengths = new int[slots];
    Arrays.setAll(names, Libraries::name);
    rescan();
  }

  @API(status = INTERNAL)
  public int slots() {
    return names.length;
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
    for (int slot = 0; slot < slots(); slot++) {
      owner = store.length(names[slot]) > 0 ? slot : owner;
      owners[slot] = owner;
      lengths[slot] = Math.max(store.length(names[owner]) - offsetInFile(slot), 0);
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
    store.read(names[owners[slot]], offsetInFile(slot) + (int) position, into, 0, length);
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

  private int offsetInFile(int slot) {
    return addresses.applyAsInt(slot) - addresses.applyAsInt(owners[slot]);
  }

  private static int address(int slot) {
    return Math.min(slot, SMALL_SLOTS) * SMALL + Math.max(slot - SMALL_SLOTS, 0) * LARGE;
  }
}
