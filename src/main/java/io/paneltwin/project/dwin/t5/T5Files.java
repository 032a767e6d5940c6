package io.paneltwin.project.dwin.t5;

import static org.apiguardian.api.API.Status.INTERNAL;

import io.paneltwin.flash.DamagedStoreException;
import io.paneltwin.flash.DecodedIcons;
import io.paneltwin.flash.FlashStore;
import io.paneltwin.flash.Libraries;
import io.paneltwin.flash.Pictures;
import io.paneltwin.flash.Transaction;
import io.paneltwin.project.dwin.jpeg.IclFile;
import io.paneltwin.project.dwin.jpeg.JpegDecoder;
import io.paneltwin.project.dwin.jpeg.JpegVisitor;
import io.paneltwin.project.source.ProjectFile;
import io.paneltwin.raster.Bitmap;
import io.paneltwin.raster.Blits;
import io.paneltwin.raster.Canvas;
import io.paneltwin.raster.Pixels;
import io.paneltwin.raster.Size;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apiguardian.api.API;

/** Where the files of a T5UIC1 or TA project lie in flash, and how their JPEGs become pixels. */
@API(status = INTERNAL)
public final class T5Files {
  /** T5UIC1's font, which takes up no slot. */
  public static final String FONT = "library/font";

  static final String T5UIC1_CONFIG = "t5uic1-config";
  static final String TA_CONFIG = "ta-config";

  private static final String JPEGS = "jpeg/";

  /** Visits the pictures of one of the two kinds of library. */
  public interface Reader {
    void read(ProjectFile file, JpegVisitor visitor) throws IOException;
  }

  private T5Files() {}

  /** Returns the name of T5UIC1's picture as it came. A library may have the same slot. */
  public static String jpeg(int slot) {
    return JPEGS + slot;
  }

  /** Decodes a library's icons. The file's name is their origin. */
  public static void writeIcons(Transaction transaction, int slot, ProjectFile file, Reader reader)
      throws IOException {
    try (DecodedIcons.Writer icons = new DecodedIcons.Writer(transaction, slot, file.name())) {
      reader.read(file, (id, size, jpeg) -> icons.add(id, decode("icon " + id, jpeg)));
    }
  }

  /** Decodes an ICL's pictures, each cut or filled up to the screen's size. */
  public static void writePictures(Transaction transaction, ProjectFile icl, Size screen)
      throws IOException {
    IclFile.read(
        icl,
        (id, size, jpeg) ->
            Pictures.write(
                transaction, id, icl.name(), fitted(decode("picture " + id, jpeg), screen)));
  }

  /** Returns a picture's top left part of that size; what it lacks is black. */
  public static Pixels fitted(Bitmap picture, Size screen) {
    if (Size.of(picture).equals(screen)) {
      return picture;
    }
    Canvas fitted = new Canvas(screen);
    Blits.copy(fitted, picture, 0, 0, picture.width(), picture.height(), 0, 0);
    return fitted;
  }

  /**
   * Returns the files of these modules that a classic one has no name for, by their names in flash,
   * each with the name to export it under unless it has an origin.
   */
  public static Map<String, String> exportNames(FlashStore store) throws IOException {
    Map<String, String> names =
        new TreeMap<>(
            Map.of(FONT, "0T5UIC1.HZK", T5UIC1_CONFIG, "T5UIC1.CFG", TA_CONFIG, "T5LCFG.CFG"));
    for (int slot = 0; slot < TaConfig.SLOTS; slot++) {
      names.put(jpeg(slot), slot + ".jpg");
      if (isIcl(store, slot)) {
        names.put(Libraries.name(slot), slot + ".icl");
      } else if (store.length(DecodedIcons.name(slot)) > 0) {
        names.put(Libraries.name(slot), slot + ".ICO");
      } else if (slot >= Libraries.SLOTS) {
        names.put(Libraries.name(slot), slot + ".bin");
      }
    }
    names.keySet().removeIf(name -> store.length(name) <= 0);
    return names;
  }

  /**
   * Whether a picture was decoded from one of the {@link #exportNames}, which then stands for it.
   */
  public static boolean isDecoded(FlashStore store, int picture, Map<String, String> exported) {
    String origin = store.origin(Pictures.name(picture));
    return exported.entrySet().stream()
        .filter(file -> file.getKey().equals(jpeg(picture)) || file.getValue().endsWith(".icl"))
        .anyMatch(file -> store.origin(file.getKey()).equals(origin));
  }

  private static boolean isIcl(FlashStore store, int slot) throws IOException {
    byte[] head = new byte[IclFile.HEADER];
    try {
      store.read(Libraries.name(slot), 0, head, 0, head.length);
    } catch (DamagedStoreException e) {
      // Export names the file when it comes to copy it.
      return false;
    }
    long length = IclFile.statedLength(head);
    return length > 0 && length <= store.length(Libraries.name(slot));
  }

  private static Bitmap decode(String which, ProjectFile jpeg) throws IOException {
    try {
      return JpegDecoder.pixels(jpeg);
    } catch (IOException e) {
      throw new IOException(which + ": " + e.getMessage(), e);
    }
  }
}
