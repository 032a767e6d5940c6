package io.paneltwin.flash;

import java.io.IOException;
import java.util.Arrays;

/**
 * The host's own data: 239 sequential pages of 128 KB that behave like NAND, then 64 KB that can be
 * overwritten freely. Each is a file of its own, so erasing one is deleting it.
 */
public final class UserMemory {
  public static final int PAGE = 128 << 10;
  public static final int RANDOM_START = 0x01DE0000;
  public static final int END = RANDOM_START + (64 << 10);

  /** The number of the random memory, which follows the sequential pages. */
  public static final int RANDOM_PAGE = RANDOM_START / PAGE;

  private final FlashStore store;
  private final String[] names = new String[RANDOM_PAGE + 1];

  public UserMemory(FlashStore store) {
    this.store = store;
    Arrays.setAll(names, UserMemory::name);
  }

  public static String name(int page) {
    return "memory/" + page;
  }

  /** Reads a range that ends by {@link #END}. */
  public void read(int address, byte[] into, int offset, int length) throws IOException {
    int done = 0;
    while (done < length) {
      int at = address + done;
      int count = Math.min(PAGE - at % PAGE, length - done);
      store.read(names[at / PAGE], at % PAGE, into, offset + done, count);
      done += count;
    }
  }

  /**
   * Writes a range that ends by {@link #END}, all or nothing, and returns once it is safe.
   *
   * @return false if sequential memory that was not erased kept a bit from being set
   */
  public boolean write(int address, byte[] data, int offset, int length) throws IOException {
    boolean exact = true;
    try (Transaction transaction = store.begin()) {
      int done = 0;
      while (done < length) {
        int page = (address + done) / PAGE;
        int position = (address + done) % PAGE;
        int from = offset + done;
        byte[] part =
            Arrays.copyOfRange(data, from, from + Math.min(PAGE - position, length - done));
        if (page < RANDOM_PAGE && position == 0) {
          transaction.delete(name(page));
        } else if (page < RANDOM_PAGE) {
          exact &= clearBitsOnly(address + done, part);
        }
        transaction.patch(name(page), position, part, 0, part.length);
        done += part.length;
      }
      transaction.commit();
    }
    return exact;
  }

  private boolean clearBitsOnly(int address, byte[] part) throws IOException {
    byte[] result = new byte[part.length];
    read(address, result, 0, result.length);
    for (int i = 0; i < part.length; i++) {
      result[i] &= part[i];
    }
    boolean exact = Arrays.equals(result, part);
    System.arraycopy(result, 0, part, 0, part.length);
    return exact;
  }
}
