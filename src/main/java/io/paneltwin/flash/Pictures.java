package io.paneltwin.flash;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import io.paneltwin.raster.Turns;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Numbered full-screen pictures, read through a bounded cache. */
public final class Pictures {
  public static final int MAX_ID = 0xFFFF;

  private static final String PREFIX = "picture/";
  private static final long SMALL_CACHE = 4 << 20;
  private static final long LARGE_CACHE = 8 << 20;

  /** Enough for a page, its pressed buttons, and a few sheets to cut from. */
  private static final int WANTED = 5;

  private final FlashStore store;
  private final LruCache<Bitmap> cache;
  private final BitSet present = new BitSet();
  private final PictureFile files;
  private Size screen;
  private boolean turned;

  /** Pictures that are {@code screen} turned by a quarter are turned back to fit it. */
  public Pictures(FlashStore store, Size screen) {
    this.store = store;
    this.screen = screen;
    files = new PictureFile(store);
    long each = 2L * screen.area();
    long bytes = Math.max(Math.min(WANTED * each, LARGE_CACHE), SMALL_CACHE);
    // A command may use two pictures at once, whatever their size.
    this.cache = new LruCache<>(64, Math.max(bytes, 2 * each));
    ids(store).forEach(present::set);
  }

  public static String name(int id) {
    return PREFIX + id;
  }

  public static List<Integer> ids(FlashStore store) {
    return store.names(PREFIX).stream()
        .map(name -> name.substring(PREFIX.length()))
        .filter(Pictures::isId)
        .map(Integer::valueOf)
        .sorted()
        .toList();
  }

  /** Adds a picture to a transaction. */
  public static void write(Transaction transaction, int id, String origin, Pixels picture)
      throws IOException {
    try (OutputStream out = transaction.create(name(id), origin)) {
      PictureFile.write(out, picture);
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
      picture = files.read(name(id), cache.makeRoom(2 * screen.area()));
      if (!Size.of(picture).equals(screen) && Size.of(picture).equals(screen.turned())) {
        picture = Turns.turned(picture, turned ? 3 : 1);
      }
      cache.put(id, picture, 2 * picture.pixels().length);
    }
    return picture;
  }

  /** Reads a picture as it was stored, past the cache. */
  public Bitmap load(int id) throws IOException {
    return files.read(name(id), null);
  }

  public void save(int id, Pixels picture) throws IOException {
    try (Transaction transaction = store.begin()) {
      write(transaction, id, "", picture);
      transaction.commit();
    }
    cache.remove(id);
    present.set(id);
  }

  private static boolean isId(String text) {
    return !text.isEmpty()
        && text.length() <= 5
        && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
  }
}
