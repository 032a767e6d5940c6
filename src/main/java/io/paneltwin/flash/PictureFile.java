package io.paneltwin.flash;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** How a picture is stored: width, height and RGB565, all little-endian words. */
public final class PictureFile {
  private static final int HEADER = 4;

  private final FlashStore store;
  private final ByteBuffer header = ByteBuffer.allocate(HEADER).order(ByteOrder.LITTLE_ENDIAN);

  @API(status = INTERNAL)
  public PictureFile(FlashStore store) {
    this.store = store;
  }

  public static Bitmap read(FlashStore store, String name) throws IOException {
    return new PictureFile(store).read(name, null);
  }

  public static void write(OutputStream out, Pixels picture) throws IOException {
    ByteBuffer row =
        ByteBuffer.allocate(Math.max(2 * picture.width(), HEADER)).order(ByteOrder.LITTLE_ENDIAN);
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

  /** Reads into the pixels of {@code spare}, if it has the right number of them. */
  @API(status = INTERNAL)
  public Bitmap read(String name, @Nullable Bitmap spare) throws IOException {
    Bitmap picture = read(name, 0, spare);
    if (store.length(name) != HEADER + 2 * picture.pixels().length) {
      throw mismatch(name);
    }
    return picture;
  }

  /** The same, for a picture that starts at an even position in its file. */
  Bitmap read(String name, int position, @Nullable Bitmap spare) throws IOException {
    if (store.length(name) < 0) {
      throw new IOException("it is missing");
    }
    store.read(name, position, header.array(), 0, HEADER);
    int width = header.getChar(0);
    int height = header.getChar(2);
    if (Math.min(width, height) < 1
        || Math.max(width, height) > Size.MAX_SIDE
        || store.length(name) - position < HEADER + 2 * width * height) {
      throw mismatch(name);
    }
    int area = width * height;
    short[] pixels =
        spare != null && spare.pixels().length == area ? spare.pixels() : new short[area];
    store.readWords(name, position + HEADER, pixels);
    return new Bitmap(new Size(width, height), pixels);
  }

  private static IOException mismatch(String name) {
    return new DamagedStoreException(
        "the length of " + name + " does not match its width and height");
  }
}
