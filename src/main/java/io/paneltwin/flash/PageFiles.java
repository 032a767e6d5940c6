package io.paneltwin.flash;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.smooth.Sprite;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.apiguardian.api.API;

/** The files of page projects: JSON, fonts and pictures, under the names that the JSON uses. */
public final class PageFiles {
  /** The file that a host can read, which goes with a project. */
  public static final String USER_FILE = "usr.bin";

  private static final String FILES = "pages/file/";
  private static final String PICTURES = "pages/picture/";

  private static final String SPRITES = "pages/sprite/";
  private static final String FONTS = "pages/font/";

  private PageFiles() {}

  public static String file(String name) {
    return FILES + name;
  }

  public static String picture(String name) {
    return PICTURES + name;
  }

  /**
   * Returns where a picture with transparency keeps its true colours and its alpha. It is also
   * among the pictures, laid over black, and among the files as it came.
   */
  @API(status = INTERNAL)
  public static List<String> sprite(String name) {
    return List.of(SPRITES + "colors/" + name, SPRITES + "alpha/" + name);
  }

  /**
   * Returns where a TTF or OTF font lies in our own format. It is also among the files as it came.
   */
  @API(status = INTERNAL)
  public static String font(String name) {
    return FONTS + name;
  }

  /** Whether a name in the store belongs to a project of pages. */
  @API(status = INTERNAL)
  public static boolean isPart(String stored) {
    return stored.startsWith("pages/");
  }

  public static List<String> files(FlashStore store) {
    return store.names(FILES).stream().map(name -> name.substring(FILES.length())).toList();
  }

  public static List<String> pictures(FlashStore store) {
    return store.names(PICTURES).stream().map(name -> name.substring(PICTURES.length())).toList();
  }

  public static byte[] encode(Pixels picture) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream(2 * picture.pixels().length + 4);
    PictureFile.write(file, picture);
    return file.toByteArray();
  }

  public static Bitmap load(FlashStore store, String name) throws IOException {
    return PictureFile.read(store, picture(name));
  }

  /** Like {@link #load}, but returns a {@link Sprite} if the picture was stored with its alpha. */
  @API(status = INTERNAL)
  public static Pixels loadWithAlpha(FlashStore store, String name) throws IOException {
    List<String> parts = sprite(name);
    if (store.length(parts.get(0)) < 0) {
      return load(store, name);
    }
    Bitmap colors = PictureFile.read(store, parts.get(0));
    byte[] alpha = store.read(parts.get(1));
    if (alpha.length != colors.pixels().length) {
      throw new DamagedStoreException(
          "the alpha of " + name + " does not match its width and height");
    }
    return new Sprite(colors, alpha);
  }

  /** Deletes every project, and nothing that a host has stored. */
  public static void erase(FlashStore store) throws IOException {
    try (Transaction transaction = store.begin()) {
      store.names("").stream().filter(PageFiles::isPart).forEach(transaction::delete);
      transaction.commit();
    }
  }
}
