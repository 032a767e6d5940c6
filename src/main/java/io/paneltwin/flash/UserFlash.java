package io.paneltwin.flash;

import java.io.IOException;
import java.util.Arrays;

/** 256 KB that a host may write in any order. What was never written reads FF. */
public final class UserFlash {
  public static final int SIZE = 256 << 10;
  public static final String NAME = "user-flash";

  private UserFlash() {}

  /** Reads any file as if it went on with FF. */
  public static void read(
      FlashStore store, String name, int address, byte[] into, int offset, int length)
      throws IOException {
    Arrays.fill(into, offset, offset + length, (byte) 0xFF);
    int stored = Math.min(length, store.length(name) - address);
    if (stored > 0) {
      store.read(name, address, into, offset, stored);
    }
  }

  /** Returns once the bytes would survive a power cut. */
  public static void write(FlashStore store, int address, byte[] data, int offset, int length)
      throws IOException {
    try (Transaction transaction = store.begin()) {
      transaction.patch(NAME, address, data, offset, length);
      transaction.commit();
    }
  }
}
