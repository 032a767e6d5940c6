package io.paneltwin.protocol.dgus.system;

import io.paneltwin.controls.Memory;
import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.controls.format.StoredProject;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.Transaction;
import io.paneltwin.protocol.Hex;
import io.paneltwin.protocol.Refusal;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Canvas;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/**
 * Copies between variables and flash: user flash, the database and the libraries. Each write is one
 * transaction, which has been committed when the method returns. Methods take the address of the
 * entry that asks.
 */
final class Storage {
  private static final int USER_READ = 0x5A;
  private static final int USER_WRITE = 0xA5;
  private static final int READ = 0xA0;
  private static final int WRITE = 0x50;
  private static final int BLOCK = 32 << 10;

  private final Machine machine;
  private final FlashStore flash;
  private final Memory memory;
  private byte[] buffer = {};

  Storage(Machine machine) {
    this.machine = machine;
    flash = machine.stage.board.flash();
    memory = machine.stage.memory;
  }

  void userFlash(int at) throws IOException {
    int action = memory.u8(at);
    if (action != USER_READ && action != USER_WRITE) {
      return;
    }
    memory.set(at, 1, 0);
    int address = 2 * field(at + 1, 3);
    int vp = field(at + 4, 2);
    int length = take(vp, field(at + 6, 2));
    requireWithin(
        address, length, StoredProject.userFlashLength(machine.parts.generation()), "user flash");
    if (action == USER_READ) {
      flash.read(StoredProject.USER_FLASH, address, buffer, 0, length);
      give(vp, length);
    } else if (length > 0) {
      byte[] data = kept(length);
      try (Transaction transaction = flash.begin()) {
        transaction.patch(StoredProject.USER_FLASH, address, data, 0, length);
        transaction.commit();
      }
    }
  }

  void database(int at) throws IOException {
    long address = 2 * machine.systemMemory().unsigned(at + 2, 4);
    int vp = field(at + 6, 2);
    int length = take(vp, field(at + 8, 2));
    boolean writes = writes(field(at + 1, 1));
    byte[] data = writes ? kept(length) : buffer;
    try (Transaction transaction = writes ? flash.begin() : null) {
      for (int done = 0, count; done < length; done += count) {
        String part = StoredProject.DATABASE + (address + done) / StoredProject.DATABASE_PART;
        int position = (int) ((address + done) % StoredProject.DATABASE_PART);
        count = Math.min(length - done, StoredProject.DATABASE_PART - position);
        if (transaction == null) {
          flash.read(part, position, data, done, count);
        } else {
          transaction.patch(part, position, data, done, count);
        }
      }
      if (transaction == null) {
        give(vp, length);
      } else {
        transaction.commit();
      }
    }
  }

  /** Takes DGUS I's form. */
  void libraryByRegisters(int at) throws IOException {
    copyLibrary(
        writes(field(at + 1, 1)), libraryAddress(at + 2), field(at + 6, 2), field(at + 8, 2));
  }

  /** Takes DGUS II's form. */
  void library(int at) throws IOException {
    switch (field(at + 1, 1)) {
      case 0x01, 0x10 ->
          copyLibrary(false, libraryAddress(at + 2), field(at + 6, 2), field(at + 8, 2));
      case 0x02 -> copyLibrary(true, (long) field(at + 2, 2) * BLOCK, field(at + 4, 2), BLOCK / 2);
      default -> throw new Refusal("the library's action must be 01, 02 or 10");
    }
  }

  void saveBackground(int id) throws IOException {
    try (Transaction transaction = flash.begin()) {
      Bitmap picture = machine.scene.background();
      Pictures.write(
          transaction, id, "", picture != null ? picture : new Canvas(machine.stage.board.size()));
      transaction.commit();
    }
    forgetCaches();
  }

  private void copyLibrary(boolean writes, long address, int vp, int words) throws IOException {
    LibrarySlots libraries = machine.parts.libraries();
    int length = take(vp, words);
    requireWithin(address, length, LibrarySlots.COUNT * LibrarySlots.LENGTH, "the libraries");
    if (!writes) {
      libraries.readAt((int) address, buffer, length);
      give(vp, length);
    } else if (length > 0) {
      libraries.writeAt((int) address, kept(length), length);
      forgetCaches();
      if (machine.stage.artwork.hasLibrary((int) (address / LibrarySlots.LENGTH))) {
        machine.warn(
            "library %d is an .ICL file; export and import the project to see its new pictures",
            address / LibrarySlots.LENGTH);
      }
    }
  }

  private void forgetCaches() {
    machine.stage.artwork.forget();
    machine.stage.lettering.forget();
    machine.scene.invalidate();
  }

  /** Fills the buffer from so many words, as far as memory goes, and returns their bytes. */
  private int take(int vp, int words) {
    int length = 2 * Math.min(words, Memory.WORDS - vp);
    buffer = buffer.length < length ? new byte[length] : buffer;
    memory.read(2 * vp, buffer, 0, length);
    return length;
  }

  /** Returns a copy for a write, as other callers use the buffer while it waits for its turn. */
  private byte[] kept(int length) {
    return Arrays.copyOf(buffer, length);
  }

  private void give(int vp, int length) {
    memory.write(2 * vp, buffer, 0, length);
    machine.variables.written(2 * vp, length);
  }

  private long libraryAddress(int at) {
    return (long) field(at, 1) * LibrarySlots.LENGTH + 2L * field(at + 1, 3);
  }

  private int field(int at, int length) {
    return (int) machine.systemMemory().unsigned(at, length);
  }

  private static boolean writes(int action) {
    if (action != READ && action != WRITE) {
      throw new Refusal("the action must be A0 to read or 50 to write, not " + Hex.of(action));
    }
    return action == WRITE;
  }

  private static void requireWithin(long address, int length, int end, String what) {
    if (address + length > end) {
      throw new Refusal(
          String.format(
              Locale.ROOT,
              "%d words from word %06X run past the end of %s",
              length / 2,
              address / 2,
              what));
    }
  }
}
