package io.paneltwin.flash;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Seeded transactions, carried out both on a store and on a plain map that models it. */
final class Workload {
  private static final byte[] NOISE = new byte[1 << 18];

  static {
    new Random(1).nextBytes(NOISE);
  }

  /** What has been acknowledged. */
  Map<String, byte[]> acknowledged;

  /** What the store holds if the transaction in flight takes effect. */
  Map<String, byte[]> attempted;

  private final Random random;

  Workload(long seed, Map<String, byte[]> contents) {
    random = new Random(seed);
    acknowledged = contents;
    attempted = contents;
  }

  /** One transaction: mostly a small overwrite, at times whole files, deletions or many at once. */
  void step(FlashStore store) throws IOException {
    Map<String, byte[]> next = new TreeMap<>(acknowledged);
    try (Transaction transaction = store.begin()) {
      for (int n = random.nextInt(6) == 0 ? 3 : 1; n > 0; n--) {
        String name = "file" + random.nextInt(8);
        int kind = random.nextInt(12);
        if (kind == 0) {
          transaction.delete(name);
          next.remove(name);
        } else if (kind < 4) {
          // A long origin makes the record outgrow a journal page.
          String origin = random.nextInt(8) == 0 ? "x".repeat(5000) : "";
          next.put(name, noise(random.nextInt(kind == 1 ? 140_000 : 9000)));
          transaction.put(name, origin, next.get(name));
        } else {
          byte[] data = noise(random.nextInt(1, 300));
          int position = random.nextInt(40_000);
          next.put(name, patched(next.getOrDefault(name, new byte[0]), position, data));
          transaction.patch(name, position, data, 0, data.length);
        }
      }
      attempted = next;
      transaction.commit();
      acknowledged = next;
    }
  }

  /** Checks that the store is wholly as acknowledged or wholly as attempted, and returns which. */
  Map<String, byte[]> expectOldOrNew(FlashStore store, String context) throws IOException {
    Map<String, byte[]> found = contents(store);
    if (!same(found, acknowledged) && !same(found, attempted)) {
      throw new AssertionError("neither wholly old nor wholly new: " + context);
    }
    return found;
  }

  static Map<String, byte[]> contents(FlashStore store) throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    for (String name : store.names("")) {
      files.put(name, store.read(name));
    }
    return files;
  }

  static boolean same(Map<String, byte[]> a, Map<String, byte[]> b) {
    return a.keySet().equals(b.keySet())
        && a.keySet().stream().allMatch(name -> Arrays.equals(a.get(name), b.get(name)));
  }

  private byte[] noise(int length) {
    int from = random.nextInt(NOISE.length - length);
    return Arrays.copyOfRange(NOISE, from, from + length);
  }

  static byte[] patched(byte[] old, int position, byte[] data) {
    byte[] file = Arrays.copyOf(old, Math.max(old.length, position + data.length));
    Arrays.fill(file, old.length, file.length, (byte) 0xFF);
    System.arraycopy(data, 0, file, position, data.length);
    return file;
  }
}
