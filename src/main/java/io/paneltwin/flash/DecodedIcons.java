package io.paneltwin.flash;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Libraries of icons that came as JPEGs and were decoded when they were stored, read through a
 * bounded cache. A file holds its version, the icons as {@link PictureFile}s, each id's offset or
 * 0, and the number of ids. Those numbers have four bytes, little-endian.
 */
@API(status = INTERNAL)
public final class DecodedIcons {
  private static final int VERSION = 1;
  private static final int WORD = Integer.BYTES;
  private static final int CACHE_BYTES = 4 << 20;

  private final FlashStore store;
  private final PictureFile files;
  private final String[] names;
  private final LruCache<Bitmap> cache = new LruCache<>(256, CACHE_BYTES);
  private final ByteBuffer word = ByteBuffer.allocate(WORD).order(ByteOrder.LITTLE_ENDIAN);

  /** Writes one library, an icon at a time. */
  public static final class Writer implements Closeable {
    private final DataOutputStream out;
    private final NavigableMap<Integer, Integer> offsets = new TreeMap<>();

    public Writer(Transaction transaction, int slot, String origin) throws IOException {
      out = new DataOutputStream(new BufferedOutputStream(transaction.create(name(slot), origin)));
      writeWord(VERSION);
    }

    public void add(int id, Pixels icon) throws IOException {
      offsets.put(id, out.size());
      PictureFile.write(out, icon);
    }

    @Override
    public void close() throws IOException {
      int count = offsets.isEmpty() ? 0 : offsets.lastKey() + 1;
      for (int id = 0; id < count; id++) {
        writeWord(offsets.getOrDefault(id, 0));
      }
      writeWord(count);
      out.close();
    }

    private void writeWord(int value) throws IOException {
      out.writeInt(Integer.reverseBytes(value));
    }
  }

  public DecodedIcons(FlashStore store, int slots) {
    this.store = store;
    files = new PictureFile(store);
    names = new String[slots];
    Arrays.setAll(names, DecodedIcons::name);
  }

  public static String name(int slot) {
    return "icons/" + slot;
  }

  public boolean has(int slot) {
    return store.length(names[slot]) > 0;
  }

  /** Returns an icon, or null if there is no such library or icon. */
  public @Nullable Bitmap get(int slot, int id) throws IOException {
    int key = (slot << 16) | id;
    Bitmap icon = cache.get(key);
    if (icon == null) {
      icon = load(slot, id, null);
      if (icon != null) {
        cache.put(key, icon, 2 * icon.pixels().length);
      }
    }
    return icon;
  }

  /** The same past the cache, into the pixels of {@code spare} if it has the right number. */
  public @Nullable Bitmap load(int slot, int id, @Nullable Bitmap spare) throws IOException {
    int offset = has(slot) ? offset(names[slot], id) : 0;
    return offset > 0 ? files.read(names[slot], offset, spare) : null;
  }

  /** Returns the ids that a library has. */
  public BitSet ids(int slot) throws IOException {
    int count = has(slot) ? count(names[slot]) : 0;
    ByteBuffer table = ByteBuffer.allocate(WORD * count);
    store.read(
        names[slot],
        store.length(names[slot]) - WORD * (count + 1),
        table.array(),
        0,
        table.limit());
    BitSet ids = new BitSet();
    for (int id = 0; id < count; id++) {
      ids.set(id, table.getInt(WORD * id) != 0);
    }
    return ids;
  }

  /** Call it after a library has changed. */
  public void forget() {
    cache.clear();
  }

  private int offset(String name, int id) throws IOException {
    int count = count(name);
    return id < count ? word(name, store.length(name) - WORD * (1 + count - id)) : 0;
  }

  private int count(String name) throws IOException {
    if (word(name, 0) != VERSION) {
      throw new IOException(name + " was stored by a newer release; import the project again");
    }
    return word(name, store.length(name) - WORD);
  }

  private int word(String name, int position) throws IOException {
    store.read(name, position, word.array(), 0, WORD);
    return word.getInt(0);
  }
}
