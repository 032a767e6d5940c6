package io.paneltwin.flash;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Icons from the .ICO libraries, read through a bounded cache. */
public final class Icons {
  /** The length of a library's table, which its pixels follow. */
  public static final int TABLE_LENGTH = 32768 * 8;

  private static final int ENTRY = 8;
  private static final int CACHE_BYTES = 2 << 20;

  /** An icon, and its transparent colour. */
  public record Icon(Bitmap bitmap, short key) {}

  private final Libraries libraries;
  private final LruCache<Icon> cache = new LruCache<>(256, CACHE_BYTES);
  private final ByteBuffer entry = ByteBuffer.allocate(ENTRY);

  public Icons(Libraries libraries) {
    this.libraries = libraries;
  }

  /** Returns how long a library must be to hold the pixels of every icon in its table. */
  public static long lengthNeeded(ByteBuffer table) {
    long needed = TABLE_LENGTH;
    for (int at = 0; at < TABLE_LENGTH; at += ENTRY) {
      int bytes = 2 * (table.get(at) & 0xFF) * (table.get(at + 1) & 0xFF);
      needed = bytes == 0 ? needed : Math.max(needed, position(table, at) + bytes);
    }
    return needed;
  }

  /** Returns an icon, or null if the library has none of that id. */
  public @Nullable Icon get(int slot, int id) throws IOException {
    Icon icon = cache.get((slot << 16) | id);
    if (icon != null
        || id * ENTRY >= TABLE_LENGTH
        || !libraries.read(slot, (long) id * ENTRY, entry.array(), ENTRY)) {
      return icon;
    }
    int width = entry.get(0) & 0xFF;
    int height = entry.get(1) & 0xFF;
    byte[] bytes = new byte[2 * width * height];
    if (bytes.length == 0 || !libraries.read(slot, position(entry, 0), bytes, bytes.length)) {
      return null;
    }
    short[] pixels = new short[width * height];
    ByteBuffer.wrap(bytes).asShortBuffer().get(pixels);
    icon = new Icon(new Bitmap(new Size(width, height), pixels), entry.getShort(6));
    cache.put((slot << 16) | id, icon, bytes.length);
    return icon;
  }

  /** Call it after a library has changed. */
  public void forget() {
    cache.clear();
  }

  private static long position(ByteBuffer table, int entryAt) {
    return 2 * Integer.toUnsignedLong(table.getInt(entryAt + 2));
  }
}
