package io.paneltwin.flash;

import java.io.IOException;

/** 256 KB that a host may write in any order. What was never written reads FF. */
public final class UserFlash {
  public static final int SIZE = 256 << 10;
  public static final String NAME = "user-flash";

  private UserFlash() {}

  /** Returns once the bytes would survive a power cut. */
  public static void write(FlashStore store, int address, byte[] data, int offset, int length)
      throws IOException {
    try (Transaction transaction = store.begin()) {
      transaction.patch(NAME, address, data, offset, length);
      transaction.commit();
    }
  }
}
