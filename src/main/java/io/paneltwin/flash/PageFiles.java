package io.paneltwin.flash;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.List;

/** The files of page projects: JSON, fonts and pictures, under the names that the JSON uses. */
public final class PageFiles {
  /** The file that a host can read, which goes with a project. */
  public static final String USER_FILE = "usr.bin";

  private static final String FILES = "pages/file/";
  private static final String PICTURES = "pages/picture/";
  private static final int HEADER = 4;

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

  /** Returns a picture as it is stored: width, height and RGB565, all little-endian words. */
  public static byte[] encode(Pixels picture) {
    ByteBuffer file =
        ByteBuffer.allocate(HEADER + 2 * picture.pixels().length).order(ByteOrder.LITTLE_ENDIAN);
    file.asShortBuffer()
        .put((short) picture.width())
        .put((short) picture.height())
        .put(picture.pixels());
    return file.array();
  }

  public static Bitmap load(FlashStore store, String name) throws IOException {
    ShortBuffer file =
        ByteBuffer.wrap(store.read(picture(name))).order(ByteOrder.LITTLE_ENDIAN).asShortBuffer();
    if (!file.hasRemaining()) {
      throw new IOException("it is missing");
    }
    Size size = new Size(file.get(), file.get());
    short[] pixels = new short[size.area()];
    file.get(pixels);
    return new Bitmap(size, pixels);
  }

  /** Deletes every project, and nothing that a host has stored. */
  public static void erase(FlashStore store) throws IOException {
    try (Transaction transaction = store.begin()) {
      store.names("pages/").forEach(transaction::delete);
      transaction.commit();
    }
  }
}
