package io.paneltwin.flash;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbered full-screen pictures, read through a bounded cache. */
public final class Pictures {
  public static final int MAX_ID = 0xFFFF;

  private static final String PREFIX = "picture/";
  private static final int HEADER = 4;
  private static final int CACHE_BYTES = 8 << 20;
  private static final int CHUNK_PIXELS = 4 * Page.PAYLOAD;

  private final FlashStore store;
  private final LruCache<Bitmap> cache;
  private final BitSet present = new BitSet();
  private final ByteBuffer chunk =
      ByteBuffer.allocate(2 * CHUNK_PIXELS).order(ByteOrder.LITTLE_ENDIAN);
  private Size screen;
  private boolean turned;

  /** Pictures that are {@code screen} turned by a quarter are turned back to fit it. */
  public Pictures(FlashStore store, Size screen) {
    this.store = store;
    this.screen = screen;
    // A command may use two pictures at once, whatever their size.
    this.cache = new LruCache<>(64, Math.max(CACHE_BYTES, 4L * screen.area()));
    ids(store).forEach(present::set);
  }

  public static String name(int id) {
    return PREFIX + id;
  }

  public static List<Integer> ids(FlashStore store) {
    return store.names(PREFIX).stream()
        .map(name -> Integer.valueOf(name.substring(PREFIX.length())))
        .sorted()
        .toList();
  }

  /** Adds a picture to a transaction. */
  public static void write(Transaction transaction, int id, String origin, Pixels picture)
      throws IOException {
    ByteBuffer row =
        ByteBuffer.allocate(Math.max(2 * picture.width(), HEADER)).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = transaction.create(name(id), origin)) {
      out.write(
          row.putChar(0, (char) picture.width()).putChar(2, (char) picture.height()).array(),
          0,
          HEADER);
      ShortBuffer pixels = row.asShortBuffer();
      for (int y = 0; y < picture.height(); y++) {
        pixels.put(0, picture.pixels(), y * picture.width(), picture.width());
        out.write(row.array(), 0, 2 * picture.width());
      }
    }
  }

  /** Follows the screen when it is turned by a quarter, or back. */
  public void turn() {
    screen = screen.turned();
    turned = !turned;
    cache.clear();
  }

  /**
   * Returns a picture, or null if there is none. It is valid until two others have been asked for.
   */
  public @Nullable Bitmap get(int id) throws IOException {
    Bitmap picture = cache.get(id);
    if (picture == null && present.get(id)) {
      picture = load(id, cache.makeRoom(2 * screen.area()));
      if (!Size.of(picture).equals(screen) && Size.of(picture).equals(screen.turned())) {
        picture = Turns.turned(picture, turned ? 3 : 1);
      }
      cache.put(id, picture, 2 * picture.pixels().length);
    }
    return picture;
  }

  /** Reads a picture as it was stored, past the cache. */
  public Bitmap load(int id) throws IOException {
    return load(id, null);
  }

  public void save(int id, Pixels picture) throws IOException {
    try (Transaction transaction = store.begin()) {
      write(transaction, id, "", picture);
      transaction.commit();
    }
    cache.remove(id);
    present.set(id);
  }

  private Bitmap load(int id, @Nullable Bitmap spare) throws IOException {
    String name = name(id);
    store.read(name, 0, chunk.array(), 0, HEADER);
    int width = chunk.getChar(0);
    int height = chunk.getChar(2);
    if (Math.min(width, height) < 1
        || Math.max(width, height) > Size.MAX_SIDE
        || store.length(name) != HEADER + 2 * width * height) {
      throw new DamagedStoreException(name + " does not match its size");
    }
    int area = width * height;
    short[] pixels =
        spare != null && spare.pixels().length == area ? spare.pixels() : new short[area];
    for (int at = 0; at < area; at += CHUNK_PIXELS) {
      int count = Math.min(CHUNK_PIXELS, area - at);
      store.read(name, HEADER + 2 * at, chunk.array(), 0, 2 * count);
      chunk.asShortBuffer().get(pixels, at, count);
    }
    return new Bitmap(new Size(width, height), pixels);
  }
}
