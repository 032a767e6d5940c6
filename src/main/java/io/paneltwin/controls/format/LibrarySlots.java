package io.paneltwin.controls.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Transaction;
import java.io.IOException;
import org.apiguardian.api.API;

/** A DGUS module's 256 libraries of 256 KB. A longer file runs on into the following ones. */
@API(status = INTERNAL)
public final class LibrarySlots {
  public static final int COUNT = 256;
  public static final int LENGTH = 256 << 10;

  private final FlashStore store;
  private final String[] names = new String[COUNT];

  // For each slot: the slot whose file covers it, and how much of that file lies from here on.
  private final int[] owners = new int[COUNT];
  private final int[] lengths = new int[COUNT];

  public LibrarySlots(FlashStore store) {
    this.store = store;
    for (int slot = 0; slot < COUNT; slot++) {
      names[slot] = Libraries.name(slot);
    }
    rescan();
  }

  /** Returns how many bytes there are from a slot's start; 0 if it is empty. */
  public int length(int slot) {
    return slot < COUNT ? lengths[slot] : 0;
  }

  /** Returns the file that was put in this very slot; empty if there is none. */
  public byte[] file(int slot) throws IOException {
    return store.read(names[slot]);
  }

  /** Reads from the file that covers a slot, unless the range is not all there. */
  public boolean read(int slot, long position, byte[] into, int length) throws IOException {
    if (position < 0 || position + length > length(slot)) {
      return false;
    }
    store.read(
        names[owners[slot]], (slot - owners[slot]) * LENGTH + (int) position, into, 0, length);
    return true;
  }

  /** Reads at an address, which counts from slot 0. What was never written reads FF. */
  public void readAt(int address, byte[] into, int length) throws IOException {
    for (int done = 0, count; done < length; done += count) {
      int at = address + done;
      int owner = owners[at / LENGTH];
      count = Math.min(LENGTH - at % LENGTH, length - done);
      store.read(names[owner], at - owner * LENGTH, into, done, count);
    }
  }

  /** Writes at such an address, all or nothing, and returns once it is safe. */
  public void writeAt(int address, byte[] data, int length) throws IOException {
    try (Transaction transaction = store.begin()) {
      for (int done = 0, count; done < length; done += count) {
        int at = address + done;
        int owner = owners[at / LENGTH];
        count = Math.min(LENGTH - at % LENGTH, length - done);
        transaction.patch(names[owner], at - owner * LENGTH, data, done, count);
      }
      transaction.commit();
    }
    rescan();
  }

  private void rescan() {
    for (int slot = 0; slot < COUNT; slot++) {
      int own = store.length(names[slot]);
      boolean covered = own <= 0 && slot > 0 && lengths[slot - 1] > LENGTH;
      owners[slot] = covered ? owners[slot - 1] : slot;
      lengths[slot] = covered ? lengths[slot - 1] - LENGTH : Math.max(own, 0);
    }
  }
}
