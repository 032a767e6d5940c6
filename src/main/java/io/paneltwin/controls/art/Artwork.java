package io.paneltwin.controls.art;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.controls.format.IcoEntry;
import io.paneltwin.controls.format.LibrarySlots;
import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Icons;
import io.paneltwin.flash.LruCache;
import io.paneltwin.flash.PictureFile;
import io.paneltwin.flash.Pictures;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.KeyedBlitter;
import io.paneltwin.raster.RotatedBlitter;
import io.paneltwin.raster.Size;
import io.paneltwin.runtime.Board;
import io.paneltwin.runtime.Diagnostics;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The pages' pictures and the icons. What cannot be read is reported, and draws nothing. */
@API(status = INTERNAL)
public final class Artwork {
  /** As a library: wherever the project has its pages. */
  public static final int PAGES = -1;

  /** As a filter: the icon is not to be made transparent. */
  public static final int UNFILTERED = -1;

  private static final int CACHE_BYTES = 8 << 20;
  private static final int MAX_FILTER = 0x3F;

  /** How far apart JPEG leaves what was one colour, in each channel of eight bits. */
  private static final int JPEG_NOISE = 8;

  private static final Bitmap NOTHING = new Bitmap(new Size(1, 1), new short[1]);
  private static final Icons.Icon MISSING = new Icons.Icon(NOTHING, (short) 0);

  public final KeyedBlitter keyed = new KeyedBlitter();
  public final RotatedBlitter rotated = new RotatedBlitter();

  private final FlashStore store;
  private final Diagnostics diagnostics;
  private final LibrarySlots libraries;
  private final PictureFile files;
  private final DecodedIcons decoded;
  private final int screenBytes;
  private final LruCache<Bitmap> pictures;
  private final LruCache<Icons.Icon> icons = new LruCache<>(512, CACHE_BYTES);
  private final BitSet reported = new BitSet();

  /** The ids that there are: first of the BMP files, then of each .ICL library. */
  private final @Nullable BitSet[] ids = new BitSet[1 + LibrarySlots.COUNT];

  private int backgrounds = PAGES;

  public Artwork(Board board, LibrarySlots libraries) {
    this.libraries = libraries;
    store = board.flash();
    diagnostics = board.diagnostics();
    files = new PictureFile(store);
    decoded = new DecodedIcons(store, LibrarySlots.COUNT);
    screenBytes = 2 * board.size().area();
    // A page, its pressed picture, a keypad and the keypad's pressed picture.
    pictures = new LruCache<>(32, Math.max(CACHE_BYTES, 4L * screenBytes));
  }

  /** Returns the .ICL library that has the pages, or {@link #PAGES}. */
  public int backgrounds() {
    return backgrounds;
  }

  /** Takes the pages from an .ICL library, or with {@link #PAGES} from the BMP files. */
  public void setBackgrounds(int library) {
    backgrounds = library;
  }

  /** Whether this is an .ICL library that has pictures. */
  public boolean hasLibrary(int library) {
    return library < LibrarySlots.COUNT && !idsIn(library).isEmpty();
  }

  public boolean has(int library, int id) {
    return id >= 0 && idsIn(resolve(library)).get(id);
  }

  /** Like {@link #has}, with a warning if not. */
  public boolean require(int library, int id) {
    if (!has(library, id)) {
      diagnostics.warn("picture %d is missing", id);
    }
    return has(library, id);
  }

  /** Returns a page's picture, which is valid until two others have been asked for. */
  public @Nullable Bitmap picture(int library, int id) {
    int key = (resolve(library) << 16) | id;
    Bitmap picture = pictures.get(key);
    if (picture == null && has(library, id)) {
      picture = read(resolve(library), id, spare());
      pictures.put(key, picture, 2 * picture.pixels().length);
    }
    return picture;
  }

  /**
   * Returns an icon, or null if there is none.
   *
   * @param filter how much further than usual a transparent pixel may be from the first one
   */
  public Icons.@Nullable Icon icon(int library, int id, int filter) {
    boolean jpeg = hasLibrary(library);
    int tolerance = jpeg ? Math.min(filter, MAX_FILTER) : UNFILTERED;
    int key = ((tolerance + 1) << 24) | (library << 16) | (id & 0xFFFF);
    Icons.Icon icon = icons.get(key);
    if (icon == null) {
      icon = jpeg ? fromIcl(library, id & 0xFFFF, tolerance) : fromIco(library, id & 0xFFFF);
      icons.put(key, icon, 2 * icon.bitmap().pixels().length);
    }
    return icon.bitmap().equals(NOTHING) ? null : icon;
  }

  /** Call it after a picture or library has changed in flash. */
  public void forget() {
    pictures.clear();
    icons.clear();
    Arrays.fill(ids, null);
  }

  /** Makes room for a page's picture, and returns one whose pixels can be used for it. */
  private @Nullable Bitmap spare() {
    Bitmap evicted = pictures.makeRoom(screenBytes);
    return NOTHING.equals(evicted) ? null : evicted;
  }

  private int resolve(int library) {
    return library == PAGES ? backgrounds : library;
  }

  private BitSet idsIn(int library) {
    BitSet known = ids[library + 1];
    if (known == null) {
      known = new BitSet();
      ids[library + 1] = known;
      try {
        if (library == PAGES) {
          Pictures.ids(store).forEach(known::set);
        } else {
          known.or(decoded.ids(library));
        }
      } catch (IOException e) {
        diagnostics.warn("cannot read library " + library + ": " + e.getMessage());
      }
    }
    return known;
  }

  private Bitmap read(int library, int id, @Nullable Bitmap spare) {
    try {
      return library == PAGES
          ? files.read(Pictures.name(id), spare)
          : requireNonNull(decoded.load(library, id, spare));
    } catch (IOException e) {
      diagnostics.warn("cannot read picture " + id + ": " + e.getMessage());
      return NOTHING;
    }
  }

  private Icons.Icon fromIcl(int library, int id, int filter) {
    return has(library, id) ? filtered(read(library, id, null), filter) : MISSING;
  }

  /** Gives all in a decoded JPEG that is close to the first pixel's colour that very colour. */
  public static Icons.Icon filtered(Bitmap bitmap, int filter) {
    short[] pixels = bitmap.pixels();
    short key = pixels[0];
    for (int i = 0; filter != UNFILTERED && i < pixels.length; i++) {
      int red = Math.abs((pixels[i] & 0xF800) - (key & 0xF800)) >> 8;
      int green = Math.abs((pixels[i] & 0x07E0) - (key & 0x07E0)) >> 3;
      int blue = Math.abs((pixels[i] & 0x001F) - (key & 0x001F)) << 3;
      pixels[i] =
          Math.max(Math.max(red, green), blue) <= JPEG_NOISE + Math.min(filter, MAX_FILTER)
              ? key
              : pixels[i];
    }
    return new Icons.Icon(bitmap, key);
  }

  private Icons.Icon fromIco(int library, int id) {
    if (libraries.length(library) == 0 && !reported.get(library)) {
      reported.set(library);
      diagnostics.warn("icon library %d is missing", library);
    }
    try {
      byte[] head = new byte[IcoEntry.SIZE];
      if (id * head.length >= Icons.TABLE_LENGTH
          || !libraries.read(library, (long) id * head.length, head, head.length)) {
        return MISSING;
      }
      IcoEntry entry = IcoEntry.at(ByteBuffer.wrap(head), 0);
      if (entry.length() == 0 || entry.position() + entry.length() > libraries.length(library)) {
        return MISSING;
      }
      byte[] bytes = new byte[entry.length()];
      libraries.read(library, entry.position(), bytes, bytes.length);
      short[] pixels = new short[bytes.length / 2];
      ByteBuffer.wrap(bytes).asShortBuffer().get(pixels);
      return new Icons.Icon(
          new Bitmap(new Size(entry.width(), entry.height()), pixels), entry.key());
    } catch (IOException e) {
      diagnostics.warn("cannot read icon library " + library + ": " + e.getMessage());
      return MISSING;
    }
  }
}
