package io.paneltwin.flash;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** The files of page projects: JSON, fonts and pictures, under the names that the JSON uses. */
public final class PageFiles {
  /** The file that a host can read, which goes with a project. */
  public static final String USER_FILE = "usr.bin";

  private static final String FILES = "pages/file/";
  private static final String PICTURES = "pages/picture/";

  private PageFiles() {}

  public static String file(String name) {
    return FILES + name;
  }

  public static String picture(String name) {
    return PICTURES + name;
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

  /** Deletes every project, and nothing that a host has stored. */
  public static void erase(FlashStore store) throws IOException {
    try (Transaction transaction = store.begin()) {
      store.names("pages/").forEach(transaction::delete);
      transaction.commit();
    }
  }
}
